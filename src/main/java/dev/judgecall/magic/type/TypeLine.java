package dev.judgecall.magic.type;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** Supertypes, card types and subtypes. Subtypes are singular and capitalised, as type lines print them. */
public record TypeLine(Set<Supertype> supertypes, Set<CardType> types, List<String> subtypes) {
    public static final TypeLine EMPTY = new TypeLine(Set.of(), Set.of(), List.of());

    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" ");
        for (Supertype supertype : Supertype.values()) {
            if (supertypes.contains(supertype)) {
                words.add(word(supertype));
            }
        }
        for (CardType type : CardType.values()) {
            if (types.contains(type)) {
                words.add(word(type));
            }
        }
        String head = words.toString();
        return subtypes.isEmpty() ? head : head + " — " + String.join(" ", subtypes);
    }

    private static String word(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }
}
