package dev.judgecall.magic.layers.count;

import dev.judgecall.kernel.Memo;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** An object's colors, types or name, as the keys under which a tally files it. */
final class Traits {
    static final Object EVERY_CREATURE_TYPE = new Object();

    private static final Memo<TypeLine, Set<String>> CREATURE_TYPES =
            new Memo<>(line -> subtypes(line, subtype -> Subtypes.family(subtype) == CardType.CREATURE));

    private Traits() {}

    static boolean canFile(Aspect aspect) {
        return switch (aspect) {
            case COLOR, CARD_TYPE, CREATURE_TYPE, BASIC_LAND_TYPE, NAME, MANA_VALUE -> true;
            default -> false;
        };
    }

    static Set<?> of(Aspect aspect, GameObject object) {
        Characteristics is = object.characteristics();
        return switch (aspect) {
            case COLOR -> is.colors();
            case CARD_TYPE -> is.type().types();
            case CREATURE_TYPE -> is.everyCreatureType() ? Set.of(EVERY_CREATURE_TYPE) : CREATURE_TYPES.of(is.type());
            case BASIC_LAND_TYPE -> subtypes(is.type(), Subtypes.BASIC_LAND::contains);
            case NAME -> object.name().isEmpty() ? Set.of() : Set.of(object.name());
            case MANA_VALUE -> Set.of(object.manaValue());
            default -> throw new IllegalArgumentException("No tally files objects by " + aspect);
        };
    }

    private static Set<String> subtypes(TypeLine line, Predicate<String> wanted) {
        Set<String> subtypes = new HashSet<>(4);
        for (String subtype : line.subtypes()) {
            if (wanted.test(subtype)) {
                subtypes.add(subtype);
            }
        }
        return Set.copyOf(subtypes);
    }

    static boolean overlap(Object[] first, Object[] second) {
        for (Object one : first) {
            for (Object other : second) {
                if (one.equals(other) || one == EVERY_CREATURE_TYPE || other == EVERY_CREATURE_TYPE) {
                    return true;
                }
            }
        }
        return false;
    }
}
