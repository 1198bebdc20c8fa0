package dev.judgecall.judging;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.document.GameFormat;
import java.util.List;

/**
 * All that judging documents needs to know of one game. A new game is one of these, listed in {@link JudgedGames}.
 *
 * @param <P> the type of the game's positions
 */
public interface JudgedGame<P> {
    GameFormat<P> format();

    /** Returns the same game for the use of one document, so that it can keep what it has learnt of its position. */
    default JudgedGame<P> forOneDocument() {
        return this;
    }

    /** Returns a position in normal form, or throws an {@link InvalidPositionException}. */
    P validate(Referee referee, P position);

    /** Rules on a position, or throws an {@link InvalidPositionException}. */
    Verdict<P> judge(Referee referee, P position, Answerer answerer);

    /** Returns what a position names, its actions included, or throws an {@link InvalidPositionException}. */
    Roster check(Referee referee, P position);

    /** Returns the resulting state as {@code expect} and {@code claim} see it. */
    Outcome outcome(Verdict<P> verdict);

    /** Returns a state in a few lines for people. */
    List<String> describe(Verdict<P> verdict);
}
