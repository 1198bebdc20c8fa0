package dev.judgecall.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds names from a part of them, whatever its case and punctuation. Thread-safe. */
public final class Completions {
    private final List<String> names;
    private final List<String> keys;

    /** How well a name fits, from the best. */
    private enum Fit {
        WHOLE,
        START,
        WORDS,
        ANYWHERE
    }

    /** Takes the names in the order in which those that fit alike are to be given. */
    public Completions(List<String> names) {
        this.names = names;
        keys = names.stream().map(Completions::words).toList();
    }

    /** Returns at most {@code limit} names, the best first. */
    public List<String> of(String typed, int limit) {
        String key = words(typed);
        String[] parts = key.split("(?= )", -1);
        Map<Fit, List<String>> found = new EnumMap<>(Fit.class);
        for (int i = 0; i < names.size(); i++) {
            Fit fit = fit(i, key, parts);
            if (fit != null) {
                found.computeIfAbsent(fit, none -> new ArrayList<>()).add(names.get(i));
            }
        }
        return found.values().stream()
                .flatMap(List::stream)
                .distinct()
                .limit(limit)
                .toList();
    }

    private @Nullable Fit fit(int index, String key, String[] parts) {
        String name = keys.get(index);
        if (name.startsWith(key)) {
            return name.equals(key) || words(Names.front(names.get(index))).equals(key) ? Fit.WHOLE : Fit.START;
        }
        for (String part : parts) {
            if (!name.contains(part)) {
                return name.contains(key.substring(1)) ? Fit.ANYWHERE : null;
            }
        }
        return Fit.WORDS;
    }

    /** Puts a space before each word, so that the start of a word can be searched for. */
    private static String words(String name) {
        return name.isBlank() ? " " : " " + Names.slug(name).replace('-', ' ');
    }
}
