package dev.judgecall.magic.position;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.immutables.value.Value;

/** A game at a moment when a player is about to receive priority, with the actions and answers that follow. */
@PositionStyle
@Value.Immutable
public interface Position {
    /** Returns the variants in play. */
    Set<Variant> variants();

    /** Returns the settings. */
    @Value.Default
    default Options options() {
        return Options.builder().build();
    }

    /** Returns card definitions by name; they win over loaded card data. */
    Map<String, CardDefinition> cards();

    /** Returns the players in turn order. */
    List<PlayerState> players();

    /** Returns where the turn stands. */
    @Value.Default
    default TurnState turn() {
        return TurnState.builder().build();
    }

    /** Returns the stack, top first. */
    List<StackEntry> stack();

    /** Returns the abilities that have triggered and wait to go on the stack. */
    List<StackEntry> triggers();

    /** Returns the continuous effects of spells and abilities that have resolved. */
    List<Effect> effects();

    /** Returns the delayed triggers. */
    List<DelayedTrigger> delayed();

    /** Returns the ids of objects that were in the game and are not any more, so that actions can still name them. */
    List<String> gone();

    /** Returns what happens next, in order. */
    List<Action> actions();

    /** Returns the answers to questions. */
    List<Choice> choices();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Position}. */
    final class Builder extends ImmutablePosition.Builder {}
}
