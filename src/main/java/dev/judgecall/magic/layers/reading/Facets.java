package dev.judgecall.magic.layers.reading;

import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.type.TypeLine;
import java.util.Objects;

/** The parts of an object that can be read and changed apart from each other, as bits in the order of the layers. */
public final class Facets {
    /** All that no layer after the first sets: being there at all, copiable values, status, counters, combat. */
    public static final int STATE = 1;

    public static final int CONTROLLER = 1 << 1;
    /** Card types and supertypes. */
    public static final int CARD_TYPES = 1 << 2;

    public static final int SUBTYPES = 1 << 3;
    public static final int COLORS = 1 << 4;
    public static final int ABILITIES = 1 << 5;
    /** Power and toughness. */
    public static final int SIZE = 1 << 6;

    public static final int RULES = 1 << 7;

    public static final int TYPES = CARD_TYPES | SUBTYPES;
    public static final int COUNT = 8;
    public static final int ALL = (1 << COUNT) - 1;

    private Facets() {}

    /** Returns the facet with all those that later layers set. */
    public static int from(int facet) {
        return ALL & -facet;
    }

    @SuppressWarnings("ReferenceEquality") // Like cards share one face.
    public static int differing(Characteristics old, Characteristics now) {
        if (old == now) {
            return 0;
        }
        if (old.face() != now.face()) {
            return ALL;
        }
        return differing(old.type(), now.type())
                | (old.everyCreatureType() == now.everyCreatureType() ? 0 : SUBTYPES)
                | (Objects.equals(old.colors(), now.colors()) ? 0 : COLORS)
                | (Objects.equals(old.abilities(), now.abilities()) ? 0 : ABILITIES)
                | (old.power() == now.power() && old.toughness() == now.toughness() ? 0 : SIZE)
                | (Objects.equals(old.rules(), now.rules()) ? 0 : RULES);
    }

    @SuppressWarnings("ReferenceEquality") // Most objects keep the line that they have.
    private static int differing(TypeLine old, TypeLine now) {
        return old == now
                ? 0
                : (old.types().equals(now.types()) && old.supertypes().equals(now.supertypes()) ? 0 : CARD_TYPES)
                        | (old.subtypes().equals(now.subtypes()) ? 0 : SUBTYPES);
    }
}
