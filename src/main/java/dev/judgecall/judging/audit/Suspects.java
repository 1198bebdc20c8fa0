package dev.judgecall.judging.audit;

import dev.judgecall.Question;
import dev.judgecall.magic.position.Choice;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Guesses which answers the other engine gave: what a claim has otherwise than the referee was likely picked. */
final class Suspects {
    private static final int MOST_SCANNED = 1_000;
    private static final int MOST_TRIED = 8;

    private Suspects() {}

    /** Returns the likeliest answers first. This only changes the order of the search. */
    static List<Choice> among(Question question, Set<String> wrongSubjects) {
        if (question.options().stream().noneMatch(wrongSubjects::contains)) {
            return List.of();
        }
        return question.answers()
                .limit(MOST_SCANNED)
                .filter(answer -> fit(answer, wrongSubjects) > 0)
                .sorted(Comparator.comparingInt(answer -> -fit(answer, wrongSubjects)))
                .limit(MOST_TRIED)
                .toList();
    }

    /** A pick that the claim leaves as it is counts against an answer, though less than a changed one counts for it. */
    private static int fit(Choice answer, Set<String> wrongSubjects) {
        int fit = 0;
        for (String picked :
                answer.amounts().isEmpty() ? answer.pick() : answer.amounts().keySet()) {
            fit += wrongSubjects.contains(picked) ? 2 : -1;
        }
        return fit;
    }
}
