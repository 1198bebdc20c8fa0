package dev.judgecall.magic.choice;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be picked.
 *
 * @param aliases accepts the other references that mean it
 */
public record Option<T>(String id, Predicate<String> aliases, T value) {
    public static <E extends Entity> List<Option<E>> of(Collection<E> entities) {
        return entities.stream()
                .map(entity -> new Option<>(entity.id(), reference -> Prose.names(reference, entity), entity))
                .toList();
    }

    public static <T> Option<T> word(String word, T value) {
        return new Option<>(word, word::equalsIgnoreCase, value);
    }

    /** Returns the option with that id, or else the first that goes by that name, leaving out those already taken. */
    static <T> @Nullable Option<T> find(List<Option<T>> options, String reference, Collection<T> taken) {
        Option<T> byName = null;
        for (Option<T> option : options) {
            if (option.id.equals(reference) && !taken.contains(option.value)) {
                return option;
            }
        }
        for (int i = 0; i < options.size() && byName == null; i++) {
            Option<T> option = options.get(i);
            byName = option.aliases.test(reference) && !taken.contains(option.value) ? option : null;
        }
        return byName;
    }

    static boolean meansEntry(String reference, StackObject entry) {
        String numbered = "#" + entry.number();
        String source = reference.endsWith(numbered)
                ? reference.substring(0, reference.length() - numbered.length())
                : reference;
        return source.equals(entry.id()) || Prose.names(source, entry.source());
    }
}
