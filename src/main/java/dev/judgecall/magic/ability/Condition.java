package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Set;

/** What follows "if", "unless" or "as long as". */
public sealed interface Condition {
    enum Fact implements Condition {
        ALWAYS,
        YOUR_TURN,
        DAY,
        NIGHT,
        /** It is the first combat phase of the turn. */
        FIRST_COMBAT,
        /** It is the second main phase of the turn, and no later one (505.1b). */
        SECOND_MAIN,
        /** A turn came before this one. */
        AFTER_FIRST_TURN,
        /** The turn-based action of the draw step is under way. */
        DRAWING_FOR_TURN,
        /** "If you do": the previous instruction was chosen and did something. */
        DONE
    }

    record Compare(Amount left, Comparison comparison, Amount right) implements Condition {}

    /** The subject is not empty, and all of it matches. */
    record Matches(Subject subject, Filter filter) implements Condition {}

    record InZone(Subject subject, Zone zone) implements Condition {}

    /** One of the players has a designation such as "monarch"; see {@code PlayerState.designations}. */
    record Designated(Subject players, String designation) implements Condition {}

    /** That value was chosen for the source, such as the "mode" Khans. */
    record Chose(String what, String value) implements Condition {}

    record During(Set<Step> steps) implements Condition {}

    /** A condition that holds by default, which is an assumption unless the game saw its source cast. */
    record Assuming(Condition condition, String rule, String text) implements Condition {}

    /** The player picked that alternative, counted from 1, in the last decision; or with 0, none. */
    record Decided(Subject player, int alternative) implements Condition {}

    record All(List<Condition> parts) implements Condition {}

    record AnyOf(List<Condition> parts) implements Condition {}

    record Not(Condition condition) implements Condition {}

    /** Words that are not understood, or history that a position does not state. Testing it reports them. */
    record Unread(String text) implements Condition {}
}
