package dev.judgecall.magic.ability;

import java.util.List;

/** The instructions that copy spells, abilities and cards, that pay a cost, and that tie a card to a permanent. */
public sealed interface PlayStep {
    /** What a copy of an epic spell remembers among its costs, since it lacks that ability (702.50a). */
    String NOT_EPIC = "without epic";

    /** The designation of a card with cipher in exile. */
    String ENCODED = "encoded";

    /** With the id of a spell, marks a creature that convoked it (702.51c). */
    String CONVOKED = "convoked";

    // What a player or permanent does, for the few abilities that wait for it.
    String PAY_LIFE = "pay life";
    String COLLECT_EVIDENCE = "collect evidence";
    String PERMIT = "permit a play";
    String PRODUCE = "resolve a mana ability";
    String TEAM_UP = "tap for teamwork";
    String MUTATE = "mutate";

    /** What a permanent remembers among its costs, once for each time that it has mutated. */
    String MUTATED = "mutated";

    /** The text of the ability that an epic spell leaves behind. */
    String EPIC_COPY = "Copy it except for its epic ability. You may choose new targets for the copy.";

    /**
     * Each of the players copies the spells or abilities (707.10). The copies are the {@code RESULT}.
     *
     * @param at what {@code aim} speaks of
     */
    record Copy(Subject players, Subject original, List<Modification> except, Aim aim, Subject at)
            implements PlayStep {}

    /** What a copy targets. */
    enum Aim {
        SAME,
        /** 707.10c. */
        NEW,
        /** There is a copy for each other one that it could target (707.10d). */
        EACH,
        /** There is one copy, for the player's choice of those. */
        ANY_OTHER,
        /** 707.10e. */
        GIVEN
    }

    /** Makes copies of the cards, or of just the first, in their zones (707.12). They are the {@code RESULT}. */
    record CopyCards(Subject player, Subject cards, Amount times, boolean one) implements PlayStep {}

    /** Makes a copy of the card with one of the names that has not been chosen for the source (707.13). */
    record CopyNamed(List<String> names) implements PlayStep {}

    /** Does nothing. The amount was worked out as the ability went on the stack, and is its {@code THAT_MUCH}. */
    record Noted(Amount amount) implements PlayStep {}

    /** The player pays a cost that takes objects of their choice. */
    record Pay(Subject player, Cost cost, String text) implements PlayStep {}

    /** Exiles the source, encoded on the permanent, which has the abilities while it stays there (702.99a). */
    record Encode(Subject host, List<Modification> gains) implements PlayStep {}

    /** Makes the exiled cards those that were exiled with the permanent (607.2). */
    record Link(Subject cards, Subject permanent) implements PlayStep {}

    /** Puts the two exiled cards onto the battlefield as the card of that name (701.42). */
    record Meld(Subject cards, String name) implements PlayStep {}
}
