package dev.judgecall.judging.search;

import dev.judgecall.Question;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Ruling;
import dev.judgecall.magic.position.Choice;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Every distinct legal outcome of a document.
 *
 * @param <P> the type of the game's positions
 */
public final class AllOutcomes<P> implements Guide<P>, Guide.Lead {
    /** How many rulings one document may take, unless the caller says otherwise. */
    public static final int LIMIT = 10_000;

    private final Set<String> seen = new HashSet<>();
    private final Consumer<Branch> each;

    /** An outcome, with the answers that lead to it after the document's own. */
    public record Branch(Ruling<?> ruling, List<Choice> answers) {
        /** Returns the verdict, with those answers under {@code choices}. */
        public Node.Mapping toJson() {
            return ruling.toJson().put("choices", Node.list(answers, MagicFormat::write));
        }
    }

    private AllOutcomes(Consumer<Branch> each) {
        this.each = each;
    }

    /**
     * Passes on each outcome as it is found.
     *
     * @throws BadInputException after the last one found, if the limit kept it from finding all
     */
    public static <P> void forEach(Case<P> subject, long limit, Consumer<Branch> each) {
        AllOutcomes<P> outcomes = new AllOutcomes<>(each);
        if (!Search.run(subject, outcomes, limit)) {
            throw new BadInputException(subject.document()
                    .overLimit(
                            "choices",
                            String.format(
                                    Locale.ROOT,
                                    "the search reached its limit of %,d rulings after %,d outcomes, and there may be more; "
                                            + "answer some of the questions under `choices`",
                                    limit,
                                    outcomes.seen.size())));
        }
    }

    @Override
    public boolean ordersLikeTriggers() {
        return false;
    }

    @Override
    public Choice first(Question question) {
        return question.answers().findFirst().orElseThrow();
    }

    @Override
    public Lead visit(Ruling<P> outcome, List<Choice> answers) {
        if (seen.add(Digests.outcome(outcome))) {
            each.accept(new Branch(outcome, answers));
        }
        return this;
    }

    @Override
    public long distance() {
        return 0;
    }

    @Override
    public Breadth breadth(Fork fork) {
        return Breadth.ALL;
    }
}
