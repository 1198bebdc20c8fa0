package dev.judgecall.magic.ability;

/** A number that an object or a player has. */
public enum Stat {
    POWER,
    TOUGHNESS,
    /** Before effects and counters that modify it without setting it (208.4b). */
    BASE_POWER,
    BASE_TOUGHNESS,
    MANA_VALUE,
    LIFE,
    STARTING_LIFE,
    SPEED,
    HAND_SIZE,
    LIBRARY_SIZE,
    COMMANDER_CASTS,
    /** In this turn. */
    LANDS_PLAYED,
    /** The X that was announced for a spell or ability. */
    ANNOUNCED_X
}
