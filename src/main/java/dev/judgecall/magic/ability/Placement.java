package dev.judgecall.magic.ability;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How an object arrives in a zone.
 *
 * @param controller who controls it on the battlefield; null means its owner
 * @param counters the counters that it arrives with
 * @param attachedTo what it arrives attached to
 */
public record Placement(
        Set<Flag> flags,
        @Nullable Subject controller,
        Map<String, Amount> counters,
        @Nullable Subject attachedTo) {
    public static final Placement PLAIN = new Placement(Set.of(), null, Map.of(), null);

    /** Ways to arrive. Without {@code BOTTOM} or {@code SHUFFLED}, a card goes on top of a library. */
    public enum Flag {
        TAPPED,
        ATTACKING,
        TRANSFORMED,
        BOTTOM,
        SHUFFLED
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
