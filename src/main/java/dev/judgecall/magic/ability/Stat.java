package dev.judgecall.magic.ability;

/** A number that an object or a player has. */
public enum Stat {
    POWER,
    TOUGHNESS,
    MANA_VALUE,
    LIFE,
    STARTING_LIFE,
    SPEED,
    HAND_SIZE,
    LIBRARY_SIZE,
    COMMANDER_CASTS
}
