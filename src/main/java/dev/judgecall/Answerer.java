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
}
