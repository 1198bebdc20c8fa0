package dev.judgecall.magic.position;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A spell or ability on the stack, or a triggered ability that waits to go there. */
@PositionStyle
@Value.Immutable
public interface StackEntry {
    /** Returns the spell, or null for an ability; a document writes its keys in the entry itself. */
    @Nullable
    ObjectState spell();

    /** Returns the source of an ability. */
    @Nullable
    String source();

    /** Returns the controller; by default the spell's owner or the source's controller. */
    @Nullable
    String controller();

    /** Returns the kind of an ability. */
    @Value.Default
    default Kind kind() {
        return Kind.TRIGGERED;
    }

    /** Returns the text of an ability; by default the source's only ability of that kind. */
    @Nullable
    String text();

    /** Returns which of the source's abilities of that kind it is, counted from 1. */
    @Nullable
    Integer ability();

    /** Returns the targets, in the order of the text. */
    List<String> targets();

    /** Returns how many of the targets belong to each "target" of the text, where that is not plain. */
    List<Integer> targetCounts();

    /** Returns the places in {@code targets}, from 1, whose object has since changed zones. */
    List<Integer> goneTargets();

    /** Returns the chosen modes, counted from 1. */
    List<Integer> modes();

    /** Returns the amounts of what is divided, in the order of the targets that share it. */
    List<Long> divide();

    /** Returns how often the instruction under way has been begun, where it is to be repeated. */
    @Value.Default
    default long repeats() {
        return 0;
    }

    /** Returns the value of X. */
    @Nullable
    Long x();

    /** Returns what "it" means: the objects of the event that triggered the ability. */
    List<String> objects();

    /** Returns the other party to that event, such as a source of damage. */
    @Nullable
    String other();

    /** Returns who "that player" is. */
    @Nullable
    String player();

    /** Returns how much "that much" is. */
    @Nullable
    Long amount();

    /** Returns the last known information of objects that the entry refers to. */
    List<LastKnown> lastKnown();

    /** Returns how many of its instructions are done, when a question interrupts its resolution. */
    @Value.Default
    default int resolved() {
        return 0;
    }

    /** Returns the objects that the last of those instructions made or moved. */
    List<String> results();

    /** Returns how much the last of those instructions did. */
    @Nullable
    Long resultAmount();

    /** Returns what an earlier instruction made, chose or described, where that is not {@code results}. */
    @Nullable
    List<String> those();

    /** Returns what "the noted object" means in a delayed ability. */
    List<String> about();

    /** Returns how many cards each player has yet to draw, when a question comes between two draws. */
    Map<String, Long> drawsLeft();

    /** Returns the known cards that it has looked at or revealed, and that are "the rest". */
    List<String> seen();

    /** Returns how many unknown cards from the top of each player's library are among those. */
    Map<String, Long> seenUnknown();

    /** Returns those that a "for each" has yet to finish with, the one whose turn it is first. */
    List<String> members();

    /** Returns what the earlier turns of that "for each" made or chose. */
    List<String> gathered();

    /** Returns what its last coins, dice, clash or vote came to. */
    @Nullable
    Long tally();

    /** Returns which it is, from 1, of the abilities that one keyword stands for. */
    @Value.Default
    default int part() {
        return 1;
    }

    /** Returns the place on the stack, from 1 at the bottom, of the ability that is the event's other party. */
    @Nullable
    Integer otherEntry();

    /** Returns whether the source has transformed since the ability was put on the stack (701.27f). */
    @Value.Default
    default boolean sourceTransformed() {
        return false;
    }

    /** Returns whether the source has untapped since the ability was activated or triggered (611.2b). */
    @Value.Default
    default boolean sourceUntapped() {
        return false;
    }

    /** Returns whether its controller has lost control of the source since then (611.2b). */
    @Value.Default
    default boolean sourceLost() {
        return false;
    }

    /** The kinds of ability that use the stack. */
    enum Kind {
        TRIGGERED,
        ACTIVATED;

        /** Returns the name that documents use. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link StackEntry}. */
    final class Builder extends ImmutableStackEntry.Builder {}
}
