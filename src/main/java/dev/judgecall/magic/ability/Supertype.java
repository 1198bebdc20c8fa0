package dev.judgecall.magic.ability;

/** The supertypes (205.4a). */
public enum Supertype {
    BASIC,
    LEGENDARY,
    ONGOING,
    SNOW,
    WORLD
}
