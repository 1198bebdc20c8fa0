package dev.judgecall;

import java.util.List;
import java.util.Optional;

/** What one call on a {@link Game} or a {@link Referee} came to. Immutable. A {@link Verdict} adds the position. */
public interface Update {
    /** Returns why the referee stopped. */
    Verdict.Status status();

    /** Returns how the game stands. */
    Verdict.Result result();

    /** Returns the names of the players who won. */
    List<String> winners();

    /** Returns what happened in this call, in order. */
    List<Event> events();

    /** Returns the open question, if the status is {@link Verdict.Status#WAITING}. */
    Optional<Question> question();

    /** Returns the actions of this call that were illegal, and so changed nothing. */
    List<Verdict.Refusal> refused();

    /** Returns the rules text that was not understood and could have changed the game so far. Empty means that the referee stands behind it. */
    List<Verdict.Unread> unread();

    /** Returns what the position does not state and the game so far hangs on, with what was assumed in its place. */
    List<Verdict.Assumption> assumed();

    /** Returns the explanations of this call, in order. There are none unless the referee is {@link Referee#explaining}. */
    List<Verdict.Explanation> explanations();
}
