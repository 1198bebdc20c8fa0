package dev.judgecall.skirmish.position;

import org.immutables.value.Value;

/** One of the two players of a match. */
@SkirmishStyle
@Value.Immutable
public interface SkirmishPlayer {
    /** Returns the name, by which slots and actions refer to the player. */
    String name();

    /** Returns whether the player has passed in this round. */
    @Value.Default
    default boolean passed() {
        return false;
    }

    /** Returns how many rounds the player has won. */
    @Value.Default
    default long roundsWon() {
        return 0;
    }

    /** Returns a player who has neither passed nor won a round. */
    static SkirmishPlayer named(String name) {
        return builder().name(name).build();
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SkirmishPlayer}. */
    final class Builder extends ImmutableSkirmishPlayer.Builder {}
}
