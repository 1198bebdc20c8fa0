package dev.judgecall;

import dev.judgecall.magic.position.Choice;
import java.util.Optional;

/** Answers the questions that a position's own choices leave open. */
@FunctionalInterface
public interface Answerer {
    /** Leaves every question open. */
    Answerer NONE = question -> Optional.empty();

    /** Takes each question's first answer. */
    Answerer FIRST = question -> question.answers().findFirst();

    /** Returns the answer, or nothing to leave the referee waiting. */
    Optional<Choice> answer(Question question);

    /**
     * Returns whether this is also asked what a player never is: the order of triggers that all have the same text, and
     * of replacement effects that all do the same. Left open, such a question takes its first answer.
     */
    default boolean ordersLikeTriggers() {
        return false;
    }
}
