package dev.judgecall.magic.position;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A delayed triggered ability that waits for a step to begin (603.7). */
@PositionStyle
@Value.Immutable
public interface DelayedTrigger {
    /** Returns the step. */
    Step at();

    /** Returns the controller; by default the source's controller, or else the active player. */
    @Nullable
    String controller();

    /** Returns the source. */
    @Nullable
    String source();

    /** Returns what "it" means in the text. */
    List<String> objects();

    /** Returns what it does, such as {@code Sacrifice it.}. */
    String text();

    /** Returns the player in whose turn the step must be, if that matters. */
    @Nullable
    String turnOf();

    /** Returns the last known information of a source that has changed zones. */
    List<LastKnown> lastKnown();

    /** Returns whether the source has transformed since the ability was created (701.27f). */
    @Value.Default
    default boolean sourceTransformed() {
        return false;
    }

    /** Returns the number of the first turn in which it can trigger, if that matters. */
    @Nullable
    Long firstTurn();

    /** Returns the number of the last. */
    @Nullable
    Long lastTurn();

    /** Returns how many combat phases follow the one that it waits for or, at any other step, how many extra turns follow its extra turn. */
    @Nullable
    Long ahead();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link DelayedTrigger}. */
    final class Builder extends ImmutableDelayedTrigger.Builder {}
}
