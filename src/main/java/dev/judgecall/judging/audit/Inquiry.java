package dev.judgecall.judging.audit;

import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.audit.Audit.Violation;
import dev.judgecall.magic.position.Choice;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rules on variations of an illegal record, to learn what its first violation hangs on. Not thread-safe. */
final class Inquiry {
    /** How many of a question's answers are looked through for the one that was given before. */
    private static final int MOST_SCANNED = 1_000;

    private final Audit audit;
    private final Referee referee;
    private final Sketch sketch;
    private long rulingsLeft;

    Inquiry(Audit audit, Referee referee, long limit) {
        this.audit = audit;
        this.referee = referee;
        sketch = new Sketch(written(audit.nearest().ruling().of()));
        rulingsLeft = limit;
    }

    private static <P> Node.Mapping written(Case<P> subject) {
        return subject.game().format().write(subject.normalPosition());
    }

    Sketch sketch() {
        return sketch;
    }

    /** Allows so many more rulings. */
    void allow(long limit) {
        rulingsLeft = limit;
    }

    boolean spent() {
        return rulingsLeft <= 0;
    }

    /** Rules on a variation with the record's answers where they still fit. Returns null if it is no position. */
    @Nullable
    Ruling<?> rule(Node position) {
        rulingsLeft--;
        List<Choice> earlier = new ArrayList<>(audit.nearest().answers());
        try {
            return Case.read(RawDocument.of(audit.document().file(), position), referee)
                    .judge(question -> again(question, earlier));
        } catch (BadInputException e) {
            return null;
        }
    }

    private static Optional<Choice> again(Question question, List<Choice> earlier) {
        for (int i = 0; i < earlier.size(); i++) {
            Choice answer = earlier.get(i);
            if (question.ask().equals(answer.ask())
                    && question.about().equals(answer.about())
                    && (question.ask().equals("order")
                            ? answer.pick().stream()
                                    .sorted()
                                    .toList()
                                    .equals(question.options().stream().sorted().toList())
                            : question.answers().limit(MOST_SCANNED).anyMatch(answer::equals))) {
                return Optional.of(earlier.remove(i));
            }
        }
        return question.answers().findFirst();
    }

    /**
     * Returns the oversight that mends the first violation and leaves the least else wrong, or null.
     *
     * @param most how much else it may leave wrong
     */
    @Nullable
    Oversight likeliest(List<Oversight> oversights, long most) {
        Oversight best = null;
        long allowed = most;
        for (int i = 0; i < oversights.size() && allowed >= 0 && !spent(); i++) {
            Oversight oversight = oversights.get(i);
            Ruling<?> ruling = rule(oversight.applyTo(sketch, Sketch.noParts()));
            if (ruling != null && fits(ruling, audit.violations().get(0))) {
                long wrong = stillWrong(ruling, oversight.absent());
                if (wrong <= allowed) {
                    best = oversight;
                    allowed = wrong - 1;
                }
            }
        }
        return best;
    }

    /** Counts the violations that stay, and the objects whose fate or triggers were right and no longer are. */
    private long stillWrong(Ruling<?> ruling, Set<String> absent) {
        Outcome before = audit.nearest().ruling().outcome();
        Outcome after = ruling.outcome();
        Map<String, Long> stackBefore = Differences.counts(before.stack());
        Map<String, Long> stackAfter = Differences.counts(after.stack());
        Set<String> violated =
                audit.violations().stream().map(Violation::subject).collect(Collectors.toSet());
        return audit.violations().stream()
                        .filter(violation -> !fits(ruling, violation))
                        .count()
                + sketch.ids().stream()
                        .filter(id -> !absent.contains(id) && !violated.contains(id))
                        .filter(id -> !before.object(id, "zone").equals(after.object(id, "zone"))
                                || !Objects.equals(stackBefore.get(id), stackAfter.get(id)))
                        .count();
    }

    private boolean fits(Ruling<?> ruling, Violation violation) {
        return same(value(ruling, violation), violation.claimed());
    }

    static boolean same(@Nullable Node one, Node other) {
        return one != null && Difference.show(one).equals(Difference.show(other));
    }

    /** Returns 1 for a number that is too high, -1 for one too low, and 0 for other values. */
    static int direction(Node right, Node wrong) {
        return right instanceof Node.Scalar one
                        && one.kind() == Node.Kind.NUMBER
                        && wrong instanceof Node.Scalar other
                        && other.kind() == Node.Kind.NUMBER
                ? new BigDecimal(other.text()).compareTo(new BigDecimal(one.text()))
                : 0;
    }

    /** Returns what a ruling gives where the claim is wrong: the claimed value if it fits, null if the subject is not there. */
    @Nullable
    Node value(Ruling<?> ruling, Violation violation) {
        if (violation.key().equals(Differences.ON_STACK)) {
            return Node.of(Differences.counts(ruling.outcome().stack()).getOrDefault(violation.subject(), 0L));
        }
        try {
            List<Difference> differences =
                    compare(ruling, new Expectation("claim", statement(violation, violation.claimed())));
            return differences.isEmpty()
                    ? violation.claimed()
                    : differences.get(0).actual();
        } catch (BadInputException e) {
            return null;
        }
    }

    private static <P> List<Difference> compare(Ruling<P> ruling, Expectation claim) {
        return ruling.of().compare(claim, ruling.verdict());
    }

    /** Returns a claim of one value, in the place of a violation. */
    Node.Mapping statement(Violation violation, Node value) {
        Node.Mapping stated = Node.mapping().put(violation.key(), value);
        if (violation.subject().isEmpty()) {
            return claim().get(violation.key()) != null
                    ? stated
                    : Node.mapping().put("question", stated);
        }
        return Node.mapping()
                .put(
                        sketch.players().contains(violation.subject()) ? "players" : "objects",
                        Node.mapping().put(violation.subject(), stated));
    }

    Node.Mapping claim() {
        return Objects.requireNonNull(audit.document().claim()).stated();
    }
}
