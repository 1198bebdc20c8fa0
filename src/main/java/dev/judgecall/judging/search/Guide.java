package dev.judgecall.judging.search;

import dev.judgecall.Question;
import dev.judgecall.judging.Ruling;
import dev.judgecall.magic.position.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a {@link Search} which answers are worth trying, and when to stop.
 *
 * @param <P> the type of the game's positions
 */
public interface Guide<P> {
    /** How many of a question's answers could matter. */
    enum Breadth {
        NONE,
        /** Those of {@link Lead#few}. */
        FEW,
        ALL
    }

    /** What one outcome says about where to look next. It is kept for long, so it should not hold the verdict. */
    interface Lead {
        /** Returns how far the outcome is from what is sought; the nearest is varied first. */
        long distance();

        /** Returns which other answers to a question on the way to this outcome could matter. */
        Breadth breadth(Fork fork);

        /** Returns the likeliest answers. They are tried first, even where all are tried. */
        default List<Choice> few(Fork fork) {
            return List.of();
        }
    }

    /** Returns whether to be asked about orders that a player never is; see {@link Answerer#ordersLikeTriggers}. */
    boolean ordersLikeTriggers();

    /** Returns the answer to try first. */
    Choice first(Question question);

    /** Looks at an outcome and the answers that led to it. Returns null to end the search. */
    @Nullable
    Lead visit(Ruling<P> outcome, List<Choice> answers);
}
