package dev.judgecall.magic.type;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/** Supertypes, card types and subtypes. Subtypes are singular and capitalised, as type lines print them. */
public record TypeLine(Set<Supertype> supertypes, Set<CardType> types, List<String> subtypes) {
    public static final TypeLine EMPTY = new TypeLine(Set.of(), Set.of(), List.of());

    private static final Map<Enum<?>, String> WORDS = new ConcurrentHashMap<>();

    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ");
        for (Set<? extends Enum<?>> some : List.of(supertypes, types)) {
            Enum<?>[] sorted = some.toArray(new Enum<?>[0]);
            Arrays.sort(sorted);
            for (Enum<?> constant : sorted) {
                words.add(word(constant));
            }
        }
        String head = words.toString();
        return subtypes.isEmpty() ? head : head + " — " + String.join(" ", subtypes);
    }

    private static String word(Enum<?> constant) {
        return WORDS.computeIfAbsent(
                constant, key -> key.name().charAt(0) + key.name().substring(1).toLowerCase(Locale.ROOT));
    }
}
