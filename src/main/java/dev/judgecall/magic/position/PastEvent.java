package dev.judgecall.magic.position;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** Something that happened earlier in this turn, or in the last. */
@PositionStyle
@Value.Immutable
public interface PastEvent {

    /** Returns what happened, such as {@code cast}, {@code died} or {@code gained-life}. */
    String event();

    /** Returns who did it or had it happen to them, or who controlled the object. */
    String player();

    /** Returns the object as it was then; with only an id, it is as that object is now. */
    @Nullable
    ObjectState object();

    /** Returns the player who was attacked, or who controlled the other object. */
    @Nullable
    String otherPlayer();

    /** Returns the source of damage, or the permanent that was attacked. */
    @Nullable
    ObjectState other();

    /** Returns the zone that a moved object left. */
    @Nullable
    Zone origin();

    /** Returns the zone that it went to. */
    @Nullable
    Zone to();

    /** Returns the kind of counter, or the keyword action. */
    @Nullable
    String kind();

    /** Returns whether damage was combat damage. */
    @Value.Default
    default boolean combat() {
        return false;
    }

    /** Returns how often it happened. */
    @Value.Default
    default long times() {
        return 1;
    }

    /** Returns how much life or damage, or how many counters or tokens, that came to in all; by default 1 a time. */
    @Nullable
    Long amount();

    /** Returns whether it was in the turn before this one. */
    @Value.Default
    default boolean lastTurn() {
        return false;
    }

    /** Returns whether it is what text counts in the whole game, this turn included. */
    @Value.Default
    default boolean thisGame() {
        return false;
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link PastEvent}. */
    final class Builder extends ImmutablePastEvent.Builder {}
}
