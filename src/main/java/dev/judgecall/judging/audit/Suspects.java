package dev.judgecall.judging.audit;

import dev.judgecall.Question;
import dev.judgecall.magic.position.Choice;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Guesses which answers the other engine gave: where a claim differs from an outcome, it likely picked otherwise. */
final class Suspects {
    private static final int MOST_SCANNED = 1_000;
    private static final int MOST_TRIED = 8;

    private Suspects() {}

    /** Returns the likeliest answers first. This only changes the order of the search. */
    static List<Choice> among(Question question, Choice tried, Set<String> wrongSubjects) {
        if (question.options().stream().noneMatch(wrongSubjects::contains)) {
            return List.of();
        }
        Collection<String> before = picks(tried);
        return question.answers()
                .limit(MOST_SCANNED)
                .map(answer -> new Guess(answer, fit(answer, before, wrongSubjects)))
                .filter(guess -> guess.fit() > 0)
                .sorted(Comparator.comparingInt(guess -> -guess.fit()))
                .limit(MOST_TRIED)
                .map(Guess::answer)
                .toList();
    }

    private record Guess(Choice answer, int fit) {}

    /** A pick is likely if it was right before, or was left out and is wrong. That counts for more than an unlikely one costs. */
    private static int fit(Choice answer, Collection<String> before, Set<String> wrongSubjects) {
        int fit = 0;
        for (String picked : picks(answer)) {
            fit += wrongSubjects.contains(picked) != before.contains(picked) ? 2 : -1;
        }
        return fit;
    }

    private static Collection<String> picks(Choice answer) {
        return answer.amounts().isEmpty() ? answer.pick() : answer.amounts().keySet();
    }
}
