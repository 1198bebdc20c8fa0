package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The colors, types, names and so on that objects have, for counting and comparing them. */
final class Aspects {
    /** Stands for all creature types at once. */
    static final Object EVERY_CREATURE_TYPE = new Object();

    private Aspects() {}

    static Set<Object> of(Aspect aspect, GameObject object, Scope scope) {
        Characteristics is = object.characteristics();
        if (object.unknown()) {
            scope.unknown(object);
            return Set.of();
        }
        if (aspect == Aspect.NAME) {
            reportOpenNames(object, scope);
        }
        return switch (aspect) {
            case COLOR -> Set.copyOf(is.colors());
            case CARD_TYPE -> Set.copyOf(is.type().types());
            case PERMANENT_TYPE ->
                is.type().types().stream().filter(CardType::permanent).collect(Collectors.toSet());
            case CREATURE_TYPE ->
                is.everyCreatureType()
                        ? Set.of(EVERY_CREATURE_TYPE)
                        : subtypes(is, subtype -> Subtypes.family(subtype) == CardType.CREATURE);
            case BASIC_LAND_TYPE -> subtypes(is, Subtypes.BASIC_LAND::contains);
            case NAME -> names(object.name());
            case MANA_VALUE -> Set.of(object.manaValue());
            case POWER -> Set.of(Amounts.stat(Stat.POWER, object, scope));
            case COLOR_IDENTITY ->
                Set.copyOf(Qualities.colorIdentity(object.identity().card()).toList());
            case COUNTER_KIND -> Set.copyOf(object.counters().keySet());
        };
    }

    /** A split card has two names (709.4a). */
    private static Set<Object> names(String name) {
        if (name.indexOf('/') >= 0) {
            return Set.copyOf(List.of((Object[]) name.split(" // ", -1)));
        }
        return name.isEmpty() ? Set.of() : Set.of(name);
    }

    /** Which names there are is a question about all cards. */
    static void reportOpenNames(GameObject object, Scope scope) {
        if (object.under(RuleChange.ALL_CREATURE_NAMES)) {
            scope.unread("which names " + object.label() + " has");
        }
    }

    private static Set<Object> subtypes(Characteristics is, Predicate<String> wanted) {
        return is.type().subtypes().stream().filter(wanted).collect(Collectors.toSet());
    }

    /** Returns whether any of the others has one of the object's colors, types or the like. */
    static boolean shared(Aspect aspect, GameObject object, Subject others, Scope scope) {
        Set<Object> own = of(aspect, object, scope);
        for (Entity other : Subjects.narrowed(others, with -> mayShare(aspect, object, with), scope)) {
            if (other instanceof GameObject with && overlap(own, of(aspect, with, scope))) {
                return true;
            }
        }
        return false;
    }

    /** Rules out most pairs of names, without making a set of each. */
    private static boolean mayShare(Aspect aspect, GameObject one, GameObject other) {
        return aspect != Aspect.NAME || other.unknown() || one.characteristics().mayShareName(other.characteristics());
    }

    static boolean overlap(Set<Object> first, Set<Object> second) {
        boolean every = first.contains(EVERY_CREATURE_TYPE) || second.contains(EVERY_CREATURE_TYPE);
        return every ? !first.isEmpty() && !second.isEmpty() : !Collections.disjoint(first, second);
    }
}
