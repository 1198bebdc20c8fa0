package dev.judgecall.skirmish.position;

import java.util.List;
import java.util.Map;
import org.immutables.value.Value;

/** A match of Skirmish at a moment when its effect queue is empty, with the actions that follow. */
@SkirmishStyle
@Value.Immutable
public interface SkirmishPosition {
    /** Returns how many rounds win the match. */
    @Value.Default
    default long roundsToWin() {
        return 2;
    }

    /** Returns the two players, the first player first. */
    List<SkirmishPlayer> players();

    /** Returns the slots from the left, each with its units by their player's name. */
    List<Map<String, Unit>> slots();

    /** Returns the ids of units that are in no slot, but that effects may still name. */
    List<String> gone();

    /** Returns what happens next, in order. */
    List<SkirmishAction> actions();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link SkirmishPosition}. */
    final class Builder extends ImmutableSkirmishPosition.Builder {}
}
