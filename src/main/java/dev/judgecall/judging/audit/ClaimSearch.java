package dev.judgecall.judging.audit;

import dev.judgecall.Answerer;
import dev.judgecall.Question;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.audit.Audit.Standing;
import dev.judgecall.judging.search.AllOutcomes.Branch;
import dev.judgecall.judging.search.Guide;
import dev.judgecall.judging.search.Search;
import dev.judgecall.magic.position.Choice;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Looks for answers that lead to a claim, and keeps the outcome that comes nearest.
 *
 * @param <P> the type of the game's positions
 */
final class ClaimSearch<P> implements Guide<P> {
    /** One difference that nothing explains weighs more than any number that unread text or an assumption could. */
    private static final long UNEXPLAINED = 1L << 32;

    /** And one difference weighs more than how far off the life totals are. */
    private static final long DIFFERENCE = 1L << 8;

    private final Case<P> subject;
    private final Expectation claim;
    private final Insight insight;
    private @Nullable Candidate nearest;

    private record Candidate(
            Branch branch, List<Difference> differences, List<Difference> unexplained, long distance) {}

    ClaimSearch(Case<P> subject, Expectation claim, Insight insight) {
        this.subject = subject;
        this.claim = claim;
        this.insight = insight;
    }

    Audit run(long limit) {
        boolean complete = (claimsAQuestion() && visit(subject.judge(Answerer.NONE), List.of()) == null)
                || Search.run(subject, this, limit);
        Candidate best = Objects.requireNonNull(nearest);
        if (best.differences().isEmpty()) {
            return new Audit(Standing.LEGAL, List.of(), best.branch(), false);
        }
        boolean explained = best.unexplained().isEmpty();
        return new Audit(
                explained || !complete ? Standing.UNSURE : Standing.ILLEGAL,
                new Blame(best.branch().ruling(), insight)
                        .violations(explained ? best.differences() : best.unexplained()),
                best.branch(),
                !explained && !complete);
    }

    /** An engine that stops to ask is right if the referee stops at the same question. */
    private boolean claimsAQuestion() {
        Node status = claim.stated().get("status");
        return claim.stated().get("question") != null
                || (status != null && Difference.show(status).equals("waiting"));
    }

    @Override
    public boolean ordersLikeTriggers() {
        return true;
    }

    @Override
    public Choice first(Question question) {
        return insight.first(question);
    }

    @Override
    public @Nullable Lead visit(Ruling<P> outcome, List<Choice> answers) {
        List<Difference> differences = Differences.of(outcome, claim);
        List<Difference> unexplained = differences.isEmpty() ? List.of() : insight.unexplained(outcome, differences);
        long distance = UNEXPLAINED * Differences.size(unexplained)
                + DIFFERENCE * Differences.size(differences)
                + Math.min(DIFFERENCE - 1, Differences.lifeGap(differences));
        if (nearest == null || distance < nearest.distance()) {
            nearest = new Candidate(new Branch(outcome, answers), differences, unexplained, distance);
        }
        return differences.isEmpty() ? null : insight.lead(outcome, differences, unexplained, distance);
    }
}
