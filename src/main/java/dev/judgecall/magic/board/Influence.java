package dev.judgecall.magic.board;

import org.jspecify.annotations.Nullable;

/**
 * One thing that shaped power and toughness, kept to explain them.
 *
 * @param source the source of the effect, or null for counters and for an effect with no source
 * @param counter the kind of counter, or null for an effect
 */
public record Influence(
        Kind kind,
        long power,
        long toughness,
        @Nullable GameObject source,
        @Nullable String counter) {
    /** The sublayers of layer 7. */
    public enum Kind {
        SET,
        BOOST,
        SWITCH
    }
}
