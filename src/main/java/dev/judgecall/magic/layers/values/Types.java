package dev.judgecall.magic.layers.values;

import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Layer 4's arithmetic on type lines (205.1a, 205.1b). */
public final class Types {
    private Types() {}

    public static void add(Characteristics draft, TypeLine more) {
        TypeLine old = draft.type();
        Set<CardType> types = union(old.types(), more.types());
        List<String> subtypes = new ArrayList<>(old.subtypes());
        for (String subtype : more.subtypes()) {
            if (fits(subtype, types) && !subtypes.contains(subtype)) {
                subtypes.add(subtype);
            }
        }
        draft.type(new TypeLine(union(old.supertypes(), more.supertypes()), types, List.copyOf(subtypes)));
    }

    public static void remove(Characteristics draft, TypeLine fewer) {
        TypeLine old = draft.type();
        draft.type(new TypeLine(
                without(old.supertypes(), fewer.supertypes()),
                old.types(),
                old.subtypes().stream()
                        .filter(subtype -> !fewer.subtypes().contains(subtype))
                        .toList()));
        setCardTypes(draft, without(old.types(), fewer.types()));
    }

    public static void setCardTypes(Characteristics draft, Set<CardType> types) {
        TypeLine old = draft.type();
        List<String> kept = old.subtypes().stream()
                .filter(subtype -> fits(subtype, types) || !fits(subtype, old.types()))
                .toList();
        draft.type(new TypeLine(old.supertypes(), types, kept));
        draft.everyCreatureType(draft.everyCreatureType() && holds(CardType.CREATURE, types));
    }

    public static void setSubtypes(Characteristics draft, CardType family, List<String> subtypes) {
        TypeLine old = draft.type();
        draft.type(new TypeLine(
                old.supertypes(),
                old.types(),
                old.subtypes().stream()
                        .filter(subtype -> Subtypes.family(subtype) != family)
                        .toList()));
        add(draft, new TypeLine(Set.of(), Set.of(), subtypes));
        draft.everyCreatureType(draft.everyCreatureType() && family != CardType.CREATURE);
    }

    /** An object can have only the subtypes of its card types (205.3d). */
    private static boolean fits(String subtype, Set<CardType> types) {
        return holds(Subtypes.family(subtype), types);
    }

    public static boolean holds(CardType family, Set<CardType> types) {
        return types.contains(family) || (family == CardType.CREATURE && types.contains(CardType.KINDRED));
    }

    public static <T> Set<T> union(Set<T> first, Set<T> second) {
        if (first.containsAll(second)) {
            return first;
        }
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return Set.copyOf(both);
    }

    private static <T> Set<T> without(Set<T> all, Set<T> some) {
        return all.stream().filter(item -> !some.contains(item)).collect(Collectors.toUnmodifiableSet());
    }
}
