package dev.judgecall;

import java.util.List;

/**
 * Hears what happens in a {@link Game}. Calls come once the referee has stopped, on the thread that moved the game on,
 * so a listener may read the game and answer its question. What a listener throws reaches that thread; the change stands.
 */
public interface GameListener {
    /** Hears each event, in order. */
    default void onEvent(Event event) {}

    /** Hears of each check that did something, once, after its events. */
    default void onCheck(StateCheck check) {}

    /** Hears that the game waits for {@link Game#answer}. */
    default void onQuestion(Question question) {}

    /** Hears that the game is over. */
    default void onEnd(Verdict.Result result, List<String> winners) {}
}
