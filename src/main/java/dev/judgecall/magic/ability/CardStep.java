package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The instructions about hidden cards, choices and chance. */
public sealed interface CardStep {
    // Designations, and the keyword actions that abilities wait for.
    String RING_BEARER = "ring-bearer";
    String DUNGEON_COMPLETED = "completed a dungeon";
    String INITIATIVE = "initiative";
    String SUSPECTED = "suspected";

    /** Returns whether it gives {@code THOSE} a meaning; see {@code Introductions}. */
    default boolean introduces() {
        return this instanceof Take || this instanceof Search || this instanceof Dig || this instanceof TakePile;
    }

    /** The cards are shown to all players (701.20a). */
    record Reveal(Subject cards) implements CardStep {}

    /** The cards are looked at, or else revealed. They are {@code SEEN} from here on. */
    record Look(Subject player, Subject cards, boolean reveal) implements CardStep {}

    /** So many objects that fit a description; with {@code again}, perhaps one that was chosen for another. */
    record Want(Amount least, Amount most, Filter filter, boolean again) {
        public Want(Amount least, Amount most, Filter filter) {
            this(least, most, filter, false);
        }
    }

    /**
     * Each of the players chooses among some objects. The chosen are {@code THOSE}, and the rest are {@code SEEN}.
     *
     * @param together what must hold of those that one player chooses, as {@code IT}
     */
    record Take(Subject players, Subject among, List<Want> wants, Condition together, boolean atRandom)
            implements CardStep {}

    /**
     * Each of the players searches (701.23). What they find is {@code THOSE}.
     *
     * @param any the player chooses which of the zones to search, and {@code TALLY} is 1 if the library is among them
     */
    record Search(Subject players, Subject owner, List<Zone> zones, boolean any, List<Want> wants, Condition together)
            implements CardStep {}

    /** Reveals or exiles cards from the top until those that fit, each as {@code IT}, are worth that number. Those that fit are {@code THOSE}, and the rest are {@code SEEN}. */
    record Dig(Subject players, Amount number, Filter filter, Amount worth, boolean exile) implements CardStep {}

    /** The player chooses between two piles, {@code THOSE} and {@code SEEN}. The chosen one is then {@code THOSE}. */
    record TakePile(Subject player) implements CardStep {}

    /** An end of a library. */
    enum End {
        TOP,
        BOTTOM,
        EITHER,
        /** Either, card by card. */
        EACH_EITHER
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

    /** 701.30. {@code TALLY} is then 1 if you won, and -1 if the opponent did, who can be remembered as the chosen player. */
    record Clash(Subject opponents, boolean remembered) implements CardStep {}

    /** The part of learning that reaches outside the game, where a position has no cards (701.48a). */
    record NoLesson() implements CardStep {}

    /**
     * The player chooses a value, which the source then has among its {@code chosen}.
     *
     * @param what color, type, name, player, number or mode
     * @param options the legal values, or none if they are players or can't be listed
     * @param bound the players who can be chosen, or the objects whose names can't be
     */
    record Name(Subject player, String what, List<String> options, Subject bound, boolean atRandom)
            implements CardStep {}

    /** Has the repetition that it stands in begin once more: "repeat this process". */
    record Again() implements CardStep {}

    /** 701.56a. */
    record TimeTravel() implements CardStep {}

    /** The player ventures into a dungeon, which must be of that subtype if it is a new one (701.49). */
    record Venture(Subject player, @Nullable String quality) implements CardStep {
        /** The action that a room's ability waits for. */
        public static String entering(String room) {
            return "enter " + room.toLowerCase(Locale.ROOT);
        }
    }

    /** The Ring tempts the player (701.54). */
    record Tempt(Subject player) implements CardStep {}

    /** Flips coins (705). {@code TALLY} is how many were won or, if they are not {@code called}, came up heads. */
    record Flip(Subject player, Amount coins, boolean called, boolean untilLost) implements CardStep {}

    /** Rolls a die (706). {@code TALLY} is the result, with what is added. */
    record Roll(Subject player, int sides, Amount added) implements CardStep {}

    /** Each player votes, starting with you (701.38a). {@code TALLY} is the votes for the first word. */
    record Vote(String first, String second) implements CardStep {}
}
