package dev.judgecall.magic.position;

import java.util.List;
import java.util.Map;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** Where the turn stands. */
@PositionStyle
@Value.Immutable
public interface TurnState {
    /** Returns the number of the turn. */
    @Value.Default
    default long number() {
        return 1;
    }

    /** Returns the active player; by default the first. */
    @Nullable
    String active();

    /** Returns the current step. */
    @Value.Default
    default Step step() {
        return Step.MAIN1;
    }

    /** Returns who is about to receive priority; by default the active player. */
    @Nullable
    String priority();

    /** Returns the players who have passed in succession. */
    List<String> passed();

    /** Returns how many lands were played this turn. */
    @Value.Default
    default long landsPlayed() {
        return 0;
    }

    /** Returns whether the step's turn-based actions are still to come, as when one waits on a question. */
    @Value.Default
    default boolean actionsPending() {
        return false;
    }

    /** Returns whether attackers were declared in this combat, though none may be left (508.8). */
    @Value.Default
    default boolean attacked() {
        return false;
    }

    /** Returns how many random draws the game has made from its seed. */
    @Value.Default
    default long shuffles() {
        return 0;
    }

    /** Returns the latest timestamp given out. A verdict states it, so that a continued game counts on from there. */
    @Nullable
    Long clock();

    /** Returns what has happened in this turn and the last. */
    List<PastEvent> history();

    /** Returns {@code day} or {@code night}, once it is either (731). */
    @Nullable
    String time();

    /** Returns who takes the extra turns that are due, the next first (500.7). */
    List<String> extraTurns();

    /** Returns, during an extra turn, who took the last regular one. */
    @Nullable
    String regularTurnOf();

    /** Returns the phases that are left, each by its first step, once some have been added (500.8). */
    List<Step> phasesAhead();

    /** Returns how many main phases have begun in this turn; by default as in an ordinary turn (505.1b). */
    @Nullable
    Long mainPhases();

    /** Returns how many combat phases have begun in this turn; by default as in an ordinary turn. */
    @Nullable
    Long combatPhases();

    /** Returns, by player, the next turns and steps that they skip. */
    Map<String, List<String>> skips();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link TurnState}. */
    final class Builder extends ImmutableTurnState.Builder {}
}
