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
        return find(
                options,
                option -> option.id.equals(reference),
                option -> option.aliases.test(reference),
                option -> taken.contains(option.value));
    }

    /** Like {@link #find}, among entities. */
    static @Nullable Entity findEntity(List<Entity> entities, String reference, Predicate<Entity> taken) {
        return find(entities, entity -> entity.id().equals(reference), entity -> Prose.names(reference, entity), taken);
    }

    private static <E> @Nullable E find(List<E> all, Predicate<E> byId, Predicate<E> byName, Predicate<E> taken) {
        for (E one : all) {
            if (byId.test(one) && !taken.test(one)) {
                return one;
            }
        }
        for (E one : all) {
            if (byName.test(one) && !taken.test(one)) {
                return one;
            }
        }
        return null;
    }

    static boolean meansEntry(String reference, StackObject entry) {
        String numbered = "#" + entry.number();
        String source = reference.endsWith(numbered)
                ? reference.substring(0, reference.length() - numbered.length())
                : reference;
        return source.equals(entry.id()) || Prose.names(source, entry.source());
    }
}
