package dev.judgecall;

import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.OptionalInt;

/**
 * A ruling: what happened, why, and the position that it left. Immutable.
 *
 * @param <S> the type of the game's positions
 */
public interface Verdict<S> extends Update {
    /** Returns the resulting position, from which the game can be continued. */
    S state();

    /** Returns the position's choices that no question took. */
    List<Choice> unusedChoices();

    /** Why the referee stopped. */
    enum Status {
        /** The actions are used up and a player has priority. */
        SETTLED,
        /** A question needs an answer. */
        WAITING,
        /** The game has ended. */
        OVER
    }

    /** How the game stands. */
    enum Result {
        ONGOING,
        WIN,
        DRAW
    }

    /** An illegal action. */
    interface Refusal {
        /** Returns which action it was, counted from 1. */
        int action();

        /** Returns the number of the rule that forbids it. */
        String rule();

        /** Returns the reason as a sentence. */
        String text();
    }

    /** Rules text that the referee does not understand. */
    interface Unread {
        /** Returns the id of the object that has the text. */
        String object();

        /** Returns that object's name. */
        String card();

        /** Returns the text. */
        String text();
    }

    /** Something that the position does not state, and on which the outcome hangs. */
    interface Assumption {
        /** Returns the id of the object, or the name of the player, that it is about. */
        String subject();

        /** Returns the number of the rule that makes it matter. */
        String rule();

        /** Returns what was assumed, and how to state it, as sentences. */
        String text();
    }

    /** Something that a player would expect and that did not happen, a choice that was made, or the reason for a value. */
    interface Explanation {
        /** Returns the id of the object, or the name of the player, that it is about. */
        String subject();

        /** Returns the number of the rule that decides it. */
        String rule();

        /** Returns the explanation, as one or more sentences. */
        String text();

        /** Returns the index, in the same verdict, of the event that it follows; empty if it comes before them all. */
        OptionalInt after();
    }
}
