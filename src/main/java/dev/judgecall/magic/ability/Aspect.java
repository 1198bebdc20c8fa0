package dev.judgecall.magic.ability;

/** Something of which an object can have several, and which objects can share. */
public enum Aspect {
    COLOR,
    CARD_TYPE,
    PERMANENT_TYPE,
    CREATURE_TYPE,
    BASIC_LAND_TYPE,
    NAME,
    MANA_VALUE,
    POWER,
    COUNTER_KIND,
    /** 903.4. */
    COLOR_IDENTITY
}
