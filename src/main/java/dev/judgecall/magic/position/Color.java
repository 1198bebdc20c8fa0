package dev.judgecall.magic.position;

/** The five colors, by their letters. */
public enum Color {
    W,
    U,
    B,
    R,
    G
}
