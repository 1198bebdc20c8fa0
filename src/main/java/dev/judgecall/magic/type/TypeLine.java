package dev.judgecall.magic.type;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Supertypes, card types and subtypes. Subtypes are singular and capitalised, as type lines print them. */
public record TypeLine(Set<Supertype> supertypes, Set<CardType> types, List<String> subtypes) {
    public static final TypeLine EMPTY = new TypeLine(Set.of(), Set.of(), List.of());

    @Override
    public String toString() {
        String head = Stream.concat(supertypes.stream().sorted(), types.stream().sorted())
                .map(word -> word.name().charAt(0) + word.name().substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        return subtypes.isEmpty() ? head : head + " — " + String.join(" ", subtypes);
    }
}
