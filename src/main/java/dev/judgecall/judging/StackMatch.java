package dev.judgecall.judging;

import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares a stated stack with the actual one. */
final class StackMatch {
    static final Pattern NUMBERED = Pattern.compile("(?s)(.+?) ?#(\\d{1,9})");

    /**
     * What one stated entry allows.
     *
     * @param ability 0 for any
     */
    private record Wanted(Set<String> ids, int ability) {
        long vagueness() {
            return (ability == 0 ? Integer.MAX_VALUE : 0L) + ids.size();
        }

        boolean allows(Outcome.Stacked entry) {
            return ids.contains(entry.id()) && (ability == 0 || ability == entry.ability());
        }
    }

    private final List<Wanted> wanted = new ArrayList<>();
    private final List<Outcome.Stacked> actual;

    StackMatch(List<String> stated, List<Outcome.Stacked> actual, ClaimReferences references, String path) {
        this.actual = actual;

        Map<String, Long> times = new HashMap<>();
        stated.forEach(typed -> times.merge(typed, 1L, Long::sum));
        Map<String, Set<String>> sets = new HashMap<>();
        for (String typed : stated) {
            Matcher numbered = NUMBERED.matcher(typed);
            boolean hasNumber = typed.contains("#") && numbered.matches() && !references.isId(typed);
            List<String> ids = references.anything(hasNumber ? numbered.group(1) : typed, path);
            int ability = hasNumber ? Integer.parseInt(numbered.group(2)) : 0;
            // The bare id of several alike stands for all of them, unless it is itself listed once for each entry.
            if (ids.size() > 1 && times.getOrDefault(typed, 0L) == 1) {
                int room = Math.max(0, actual.size() + 1 - wanted.size());
                wanted.addAll(Collections.nCopies(Math.min(ids.size(), room), new Wanted(Set.copyOf(ids), ability)));
            } else {
                wanted.add(new Wanted(sets.computeIfAbsent(typed, first -> Set.copyOf(ids)), ability));
            }
        }
    }

    boolean inOrder() {
        return wanted.size() == actual.size()
                && IntStream.range(0, actual.size()).allMatch(i -> wanted.get(i).allows(actual.get(i)));
    }

    /** The most particular statements take their entries first. */
    boolean inAnyOrder() {
        if (wanted.size() != actual.size()) {
            return false;
        }
        Map<String, List<Outcome.Stacked>> left = new HashMap<>();
        for (Outcome.Stacked entry : actual) {
            left.computeIfAbsent(entry.id(), id -> new ArrayList<>(2)).add(entry);
        }
        List<Wanted> particularFirst = new ArrayList<>(wanted);
        particularFirst.sort((one, other) -> Long.compare(one.vagueness(), other.vagueness()));
        for (Wanted each : particularFirst) {
            if (!take(each, left)) {
                return false;
            }
        }
        return true;
    }

    private static boolean take(Wanted one, Map<String, List<Outcome.Stacked>> left) {
        for (String id : one.ids()) {
            List<Outcome.Stacked> entries = left.getOrDefault(id, List.of());
            for (int i = entries.size() - 1; i >= 0; i--) {
                if (one.allows(entries.get(i))) {
                    entries.remove(i);
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the actual stack, with the abilities' numbers if the stated one has any. */
    Node actual() {
        boolean numbers = wanted.stream().anyMatch(each -> each.ability() > 0);
        return Node.list(
                actual,
                entry -> Node.of(numbers && entry.ability() > 0 ? entry.id() + "#" + entry.ability() : entry.id()));
    }
}
