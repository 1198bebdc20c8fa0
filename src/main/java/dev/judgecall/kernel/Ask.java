package dev.judgecall.kernel;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question for a player.
 *
 * @param <T> what an answer means to the game
 */
public interface Ask<T> {
    String kind();

    String about();

    /** Returns whether an answer that says it is about {@code name} is meant for this question. */
    boolean isAbout(String name);

    String player();

    List<String> options();

    String text();

    /** Returns every legal answer, lazily, the default first. */
    Stream<Pick> answers();

    /** Returns the answer if there is exactly one, which makes the question needless. */
    default @Nullable Pick onlyAnswer() {
        List<Pick> firstTwo = answers().limit(2).toList();
        return firstTwo.size() == 1 ? firstTwo.get(0) : null;
    }

    /** Returns what the answer means, or null if it is not legal. */
    @Nullable
    T read(Pick pick);

    /** Returns whether one answer is to decline, so that a loop through this question is not mandatory. */
    default boolean optional() {
        return false;
    }
}
