package dev.judgecall.magic.ability;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How an object arrives in a zone.
 *
 * @param controller who controls it on the battlefield; null means its owner
 * @param counters the counters that it arrives with
 * @param attachedTo what it arrives attached to
 * @param as what it is from the moment that it enters (611.2e)
 */
public record Placement(
        Set<Flag> flags,
        @Nullable Subject controller,
        Map<String, Amount> counters,
        @Nullable Subject attachedTo,
        List<Modification> as) {
    public static final Placement PLAIN = new Placement(Set.of(), null, Map.of(), null);

    public Placement(
            Set<Flag> flags, @Nullable Subject controller, Map<String, Amount> counters, @Nullable Subject attachedTo) {
        this(flags, controller, counters, attachedTo, List.of());
    }

    public Placement as(List<Modification> more) {
        return new Placement(
                flags,
                controller,
                counters,
                attachedTo,
                Stream.concat(as.stream(), more.stream()).toList());
    }

    /** Ways to arrive. Without {@code BOTTOM} or {@code SHUFFLED}, a card goes on top of a library. */
    public enum Flag {
        TAPPED,
        ATTACKING,
        TRANSFORMED,
        BOTTOM,
        SHUFFLED,
        /** Several cards that go to the bottom of a library do so in a random order. */
        RANDOM,
        FACE_DOWN,
        MANIFESTED,
        CLOAKED,
        /** Each token is created by investigating (701.16a). */
        INVESTIGATED,
        /** It attacks what the creature that was returned for it did (702.49c). */
        IN_PLACE,
        /** It attacks the player that is {@code IT}, or else a planeswalker of theirs. */
        AGAINST_IT,
        /** It must attack the player that is {@code IT} this turn. */
        PURSUING_IT
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
