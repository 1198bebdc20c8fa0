package dev.judgecall.judging.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.CardData;
import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.document.Documents;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.judging.OutcomeComparison;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.audit.Audit.Standing;
import dev.judgecall.judging.search.AllOutcomes;
import dev.judgecall.magic.position.Choice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the pruned and merged search against a plain walk through every answer, on seeded random boards. */
class SearchSoundnessTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final Auditor AUDITOR = new Auditor(REFEREE, CardData.none(), 100_000);
    private static final int BOARDS = Integer.getInteger("boards", 30);
    private static final int MOST_OUTCOMES = 60;
    private static final List<String> NAMES = List.of(
            "Cub", "Queen", "Queen", "Queen", "Lord", "Imp", "Imp", "Sage", "Leech", "Turtle", "Pit", "Pit", "Well");
    private static final List<String> ACTIONS = List.of(
            "",
            "",
            "resolve: top",
            "resolve: all",
            "destroy: [o0, o1]",
            "damage: {to: o0, amount: 1}, damage: {to: o0, amount: 1}",
            "resolve: top, destroy: o2");

    @Test
    void theSearchFindsWhatThePlainWalkFindsAndNothingElse() {
        Random random = new Random(5);
        int withChoices = 0;
        for (int i = 0; i < BOARDS; i++) {
            String record = board(random);
            Case<?> subject = Case.read(Documents.raw(record), REFEREE);
            List<List<String>> outcomes = walk(subject, true);
            if (outcomes.size() > 1 && outcomes.size() <= MOST_OUTCOMES) {
                withChoices++;
                checkClaims(record, Set.copyOf(outcomes), random);
                Set<List<String>> listed = new HashSet<>();
                AllOutcomes.forEach(subject, AllOutcomes.LIMIT, branch -> listed.add(statements(branch.ruling())));
                assertThat(endStates(listed)).as(record).isEqualTo(endStates(walk(subject, false)));
            }
        }
        assertThat(withChoices).isGreaterThan(BOARDS / 4);
    }

    /** Each claim takes some statements of one outcome and some of another, so it may or may not be legal. */
    private static void checkClaims(String record, Set<List<String>> legal, Random random) {
        List<List<String>> outcomes =
                legal.stream().sorted(Comparator.comparing(List::toString)).toList();
        for (int attempt = 0; attempt < 6; attempt++) {
            List<String> one = outcomes.get(random.nextInt(outcomes.size()));
            List<String> other = attempt < 2 ? one : outcomes.get(random.nextInt(outcomes.size()));
            List<String> claim = IntStream.range(0, one.size())
                    .filter(i -> i == 0 || random.nextInt(5) > 0)
                    .mapToObj(i -> (random.nextBoolean() ? one : other).get(i))
                    .toList();
            String objects = claim.stream().filter(it -> it.startsWith("o")).collect(Collectors.joining(", "));
            String rest = claim.stream().filter(it -> !it.startsWith("o")).collect(Collectors.joining(", "));
            String whole = record + "claim: {" + rest + ", objects: {" + objects + "}}";
            boolean isLegal = legal.stream().anyMatch(outcome -> outcome.containsAll(claim));
            assertThat(AUDITOR.audit(Documents.raw(whole)).standing())
                    .as(whole)
                    .isEqualTo(isLegal ? Standing.LEGAL : Standing.ILLEGAL);
        }
    }

    private static Set<List<String>> endStates(Collection<List<String>> outcomes) {
        return outcomes.stream()
                .map(outcome ->
                        outcome.stream().filter(it -> !it.startsWith("passes")).toList())
                .collect(Collectors.toSet());
    }

    private static String board(Random random) {
        List<String> objects = IntStream.range(0, 6)
                .mapToObj(i -> "{id: o%s, card: %s, damage: %s, commander: %s}"
                        .formatted(
                                i, NAMES.get(random.nextInt(NAMES.size())), random.nextInt(2), random.nextInt(8) == 0))
                .toList();
        return AuditTest.CARDS
                + """
                variants: [commander]
                players: [{name: Ann, battlefield: %s}, {name: Bob, battlefield: %s}]
                actions: [%s]
                """.formatted(
                        objects.subList(0, 4), objects.subList(4, 6), ACTIONS.get(random.nextInt(ACTIONS.size())));
    }

    private static List<String> statements(Ruling<?> ruling) {
        Outcome outcome = ruling.outcome();
        List<String> statements = new ArrayList<>();
        statements.add("players: {Ann: {life: %s}}".formatted(Difference.show(outcome.player("Ann", "life"))));
        statements.add(
                "stack: " + outcome.stack().stream().map(Outcome.Stacked::id).toList());
        statements.add("stackAnyOrder: "
                + outcome.stack().stream().map(Outcome.Stacked::id).sorted().toList());
        statements.add("passes: " + OutcomeComparison.passes(ruling.verdict()));
        for (int i = 0; i < 6; i++) {
            statements.add("o%s: {zone: %s}".formatted(i, Difference.show(outcome.object("o" + i, "zone"))));
        }
        return statements;
    }

    /** Counts through the answers as an odometer does, until there are too many. */
    private static List<List<String>> walk(Case<?> subject, boolean likeOrders) {
        List<List<String>> outcomes = new ArrayList<>();
        List<Deque<Choice>> digits = new ArrayList<>();
        do {
            outcomes.add(statements(subject.judge(new Answerer() {
                private int asked;

                @Override
                public Optional<Choice> answer(Question question) {
                    if (asked == digits.size()) {
                        digits.add(new ArrayDeque<>(
                                question.answers().limit(MOST_OUTCOMES + 1).toList()));
                    }
                    return Optional.of(digits.get(asked++).getFirst());
                }

                @Override
                public boolean ordersLikeTriggers() {
                    return likeOrders;
                }
            })));
            while (!digits.isEmpty() && digits.get(digits.size() - 1).size() == 1) {
                digits.remove(digits.size() - 1);
            }
            if (!digits.isEmpty()) {
                digits.get(digits.size() - 1).removeFirst();
            }
        } while (!digits.isEmpty() && outcomes.size() <= MOST_OUTCOMES);
        return outcomes;
    }
}
