package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Zone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a cost (118). */
public sealed interface Cost {
    enum Simple implements Cost {
        /** The mana cost of the card itself, as a granted flashback has it. */
        OWN_MANA_COST,
        /** The opponent who is promised a gift (702.174a). */
        CHOOSE_OPPONENT,
        TAP,
        UNTAP,
        SACRIFICE_SELF,
        DISCARD_SELF,
        EXILE_SELF,
        RETURN_SELF_TO_HAND,
        DISCARD_HAND
    }

    /** Mana symbols in braces. */
    record Mana(String symbols) implements Cost {}

    /** Any one of the options, of the player's choice. */
    record Either(List<Cost> options, String text) implements Cost {}

    /** A cost that also reduces the total by the stat of what pays it or, with null, by its mana cost. With mana in {@code each}, any number pay it (unless it is optional, at least its own), and each takes that off. */
    record Reducing(Cost chosen, @Nullable Stat by, boolean optional, String each) implements Cost {
        public Reducing(Cost chosen, @Nullable Stat by, boolean optional) {
            this(chosen, by, optional, "");
        }
    }

    /** Shows or points out that many objects, which stay where they are. */
    record Reveal(Amount amount, Subject among) implements Cost {}

    /** Instructions that are followed as a cost, and that can always be followed if the condition holds. */
    record Performed(List<Instruction> instructions, Condition possible, String text) implements Cost {}

    record Loyalty(Amount change) implements Cost {}

    record PayLife(Amount amount) implements Cost {}

    record Sacrifice(Amount amount, Filter filter) implements Cost {}

    record Discard(Amount amount, Filter filter) implements Cost {}

    /** Taps that many untapped permanents of the player's choice. */
    record TapChosen(Amount amount, Subject among) implements Cost {}

    /** Taps any number of untapped creatures with at least this much power in all (702.122a). */
    record TapPower(Amount power, Subject among) implements Cost {}

    /** Exiles, or returns to hand, that many objects of the player's choice. */
    record MoveChosen(Amount amount, Subject among, Zone to) implements Cost {}

    /** Removes counters from {@code SELF}, or from {@code YOU} for energy. */
    record RemoveCounters(Subject from, String kind, Amount amount) implements Cost {}

    record AddCounters(String kind, Amount amount) implements Cost {}

    /** Several costs that one phrase names. */
    record All(List<Cost> parts) implements Cost {}

    record UntapChosen(Amount amount, Subject among) implements Cost {}

    /** Puts the counters on one permanent of the player's choice, as blight does (701.68a). */
    record CountersOnChosen(String kind, Amount amount, Subject among) implements Cost {}

    /** Removes that many counters in all, of the kind or of any, from objects of the player's choice. */
    record RemoveChosen(@Nullable String kind, Amount amount, Subject among) implements Cost {}

    /** Exiles cards from the player's graveyard with at least this mana value in all (701.59a), or this many card types. */
    record Evidence(Amount least, boolean cardTypes) implements Cost {}

    /** Lets artifacts and creatures be tapped for the generic part of mana that is due beside it (701.67a). */
    record Waterbend(String symbols) implements Cost {}

    /** Returns the costs that this one stands for. */
    default List<Cost> flat() {
        return this instanceof All all
                ? all.parts().stream().flatMap(part -> part.flat().stream()).toList()
                : List.of(this);
    }

    /** Words that are not understood. They are reported when someone tries to pay. */
    record Unread(String text) implements Cost {}
}
