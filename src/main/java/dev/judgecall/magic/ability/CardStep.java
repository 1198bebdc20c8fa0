package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Zone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instructions about hidden cards, choices and chance. */
public sealed interface CardStep {
    /** Returns whether it gives {@code THOSE} a meaning; see {@link Introductions}. */
    default boolean introduces() {
        return this instanceof Reveal
                || this instanceof Take
                || this instanceof Search
                || this instanceof Dig
                || this instanceof TakePile
                || this instanceof Discard;
    }

    /** The cards are shown to all players (701.20a). */
    record Reveal(Subject cards) implements CardStep {}

    /** The cards are looked at, or else revealed. They are {@code SEEN} from here on. */
    record Look(Subject player, Subject cards, boolean reveal) implements CardStep {}

    /** So many objects that fit a description. */
    record Want(Amount least, Amount most, Filter filter) {}

    /**
     * Each of the players chooses among some objects. The chosen are {@code THOSE}, and the rest are {@code SEEN}.
     *
     * @param different no two of them may be alike in this
     */
    record Take(
            Subject players,
            Subject among,
            List<Want> wants,
            @Nullable Aspect different,
            boolean atRandom) implements CardStep {}

    /**
     * Each of the players searches (701.23). What they find is both {@code THOSE} and {@code SEEN}.
     *
     * @param any the player chooses which of the zones to search, and {@code TALLY} is 1 if the library is among them
     */
    record Search(
            Subject players,
            Subject owner,
            List<Zone> zones,
            boolean any,
            List<Want> wants,
            @Nullable Aspect different) implements CardStep {}

    /** Reveals or exiles cards from the top until so many fit. Those that fit are {@code THOSE}, and all are {@code SEEN}. */
    record Dig(Subject players, Amount number, Filter filter, boolean exile) implements CardStep {}

    /** The player chooses between two piles, {@code THOSE} and {@code SEEN}. The chosen one is then {@code THOSE}. */
    record TakePile(Subject player) implements CardStep {}

    /** The player discards from {@code least} to {@code most} cards. */
    record Discard(Subject players, Amount least, Amount most) implements CardStep {}

    /** An end of a library. */
    enum End {
        TOP,
        BOTTOM,
        EITHER
    }

    /**
     * Puts objects into their owners' libraries, or elsewhere within them.
     *
     * @param player who chooses the order and the end; null for each owner (401.4)
     * @param under how many cards stay above them, if they go on top (401.7)
     */
    record Arrange(Subject cards, @Nullable Subject player, End end, Amount under, boolean atRandom)
            implements CardStep {}

    /** Scry or surveil. */
    record Sift(Subject players, Amount cards, boolean surveil) implements CardStep {}

    /** 701.44. */
    record Explore(Subject permanent) implements CardStep {}

    /** Says that a keyword action is complete, for the abilities that wait for it. */
    record Announce(String action, Subject subject) implements CardStep {}

    /** 701.30. {@code TALLY} is then 1 if you won, and -1 if the opponent did. */
    record Clash(Subject opponents) implements CardStep {}

    /** The part of learning that reaches outside the game, where a position has no cards (701.48a). */
    record NoLesson() implements CardStep {}

    /**
     * The player chooses a value, which the source then has among its {@code chosen}.
     *
     * @param what color, type, name, player, number or mode
     * @param options the legal values, or none if they are players or can't be listed
     * @param players who can be chosen as a player
     */
    record Name(Subject player, String what, List<String> options, Subject players, boolean atRandom)
            implements CardStep {}

    /** Flips coins (705). {@code TALLY} is how many were won or, if they are not {@code called}, came up heads. */
    record Flip(Subject player, Amount coins, boolean called, boolean untilLost) implements CardStep {}

    /** Rolls dice (706). {@code TALLY} is their total, with what is added. */
    record Roll(Subject player, Amount dice, int sides, Amount added) implements CardStep {}

    /** Each player votes, starting with you (701.38a). {@code TALLY} is the votes for the first word. */
    record Vote(String first, String second) implements CardStep {}
}
