package dev.judgecall.magic.ability;

import java.util.List;

/** Which card type a subtype belongs to (205.3). */
public final class Subtypes {
    public static final List<String> BASIC_LAND = List.of("Plains", "Island", "Swamp", "Mountain", "Forest");

    private Subtypes() {}

    /** Returns the card type of a subtype. One that no list knows is a creature type, since each set adds some. */
    public static CardType family(String subtype) {
        return BASIC_LAND.contains(subtype) ? CardType.LAND : CardType.CREATURE;
    }
}
