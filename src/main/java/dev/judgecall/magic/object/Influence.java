package dev.judgecall.magic.object;

import org.jspecify.annotations.Nullable;

/**
 * One thing that shaped power and toughness, kept to explain them.
 *
 * @param source the source of the effect, or null for counters and for an effect with no source
 * @param counter the kind of counter, or null for an effect
 * @param sources how many like sources the numbers are the sum of; {@code source} is one of them
 */
public record Influence(
        Kind kind,
        long power,
        long toughness,
        @Nullable GameObject source,
        @Nullable String counter,
        int sources) {
    public Influence(Kind kind, long power, long toughness, @Nullable GameObject source, @Nullable String counter) {
        this(kind, power, toughness, source, counter, 1);
    }

    /** The sublayers of layer 7. */
    public enum Kind {
        SET,
        BOOST,
        SWITCH
    }
}
