package dev.judgecall.magic.type;

/** The supertypes (205.4a). */
public enum Supertype {
    BASIC,
    LEGENDARY,
    ONGOING,
    SNOW,
    WORLD
}
