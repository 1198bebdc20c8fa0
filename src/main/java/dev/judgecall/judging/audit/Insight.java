package dev.judgecall.judging.audit;

import dev.judgecall.Question;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.search.Fork;
import dev.judgecall.judging.search.Guide;
import dev.judgecall.judging.search.Guide.Breadth;
import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.function.Function;

/** What knowing a game adds to the audit of one claim. With the defaults an audit is still right, only slower and less often sure. */
interface Insight {
    /** Returns the answer that fits the claim best. */
    default Choice first(Question question) {
        return question.answers().findFirst().orElseThrow();
    }

    /** Returns those of an outcome's differences that its unread text cannot explain. */
    default List<Difference> unexplained(Ruling<?> outcome, List<Difference> differences) {
        return outcome.verdict().unread().isEmpty() ? differences : List.of();
    }

    /** Returns which other answers could remove an outcome's unexplained differences. */
    default Guide.Lead lead(
            Ruling<?> outcome, List<Difference> differences, List<Difference> unexplained, long distance) {
        return new Guide.Lead() {
            @Override
            public long distance() {
                return distance;
            }

            @Override
            public Breadth breadth(Fork fork) {
                return Breadth.ALL;
            }
        };
    }

    /** Returns what gives the rule behind each of an outcome's differences that no event accounts for. */
    Function<Difference, Blame.Reason> nearMisses(Ruling<?> outcome);
}
