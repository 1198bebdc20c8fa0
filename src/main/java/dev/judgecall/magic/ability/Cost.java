package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Zone;

/** One part of the cost of an activated ability, or an additional cost of a spell. */
public sealed interface Cost {
    enum Simple implements Cost {
        /** Counts as paid. */
        MANA,
        TAP,
        UNTAP,
        SACRIFICE_SELF,
        DISCARD_SELF,
        EXILE_SELF,
        RETURN_SELF_TO_HAND,
        DISCARD_HAND
    }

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

    /** Words that are not understood. They are reported when someone tries to pay. */
    record Unread(String text) implements Cost {}
}
