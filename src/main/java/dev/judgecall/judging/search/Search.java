package dev.judgecall.judging.search;

import dev.judgecall.Answerer;
import dev.judgecall.HouseRuleException;
import dev.judgecall.LimitExceededException;
import dev.judgecall.Question;
import dev.judgecall.document.BadInputException;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.search.Fork.Step;
import dev.judgecall.magic.position.Choice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search of a document's outcomes. Each ruling plays to the end; the next one changes a single answer of
 * the most promising outcome so far, and keeps the later answers where the same questions come again.
 *
 * @param <P> the type of the game's positions
 */
public final class Search<P> {
    /** After so many answers every option is declined at first, so that an optional loop comes to an end. */
    private static final int MOST_OPTIONS_TAKEN = 300;

    /** A long ruling counts as several, so that the limit also bounds the time. */
    private static final int EVENTS_PER_RULING = 250;

    /** A run that the engine had to stop has cost as much as many. */
    private static final int COST_OF_A_RUNAWAY = 500;

    private final Case<P> subject;
    private final Guide<P> guide;
    private final Set<List<Object>> expanded = new HashSet<>();

    private final Set<List<Object>> outlines = new HashSet<>();

    /** A key takes a ruling, so that of the first fork with an outline waits until a second has it too. */
    private final Map<List<Object>, Fork> unkeyed = new HashMap<>();

    private final PriorityQueue<Trail> trails = new PriorityQueue<>(
            Comparator.comparingLong((Trail trail) -> trail.lead().distance()).thenComparingLong(Trail::turn));
    private long rulingsLeft;
    private long turns;
    private boolean complete = true;
    private boolean ended;
    private boolean anyOutcome;
    private @Nullable BadInputException firstFailure;

    /** The way to one outcome, and its questions that may have more to try. */
    private record Trail(Guide.Lead lead, List<Step> steps, Deque<Fork> forks, long turn) {}

    /** A branch with no outcome says nothing of its questions, so all of their answers are tried, last. */
    private static final class Blind implements Guide.Lead {
        @Override
        public long distance() {
            return Long.MAX_VALUE;
        }

        @Override
        public Guide.Breadth breadth(Fork fork) {
            return Guide.Breadth.ALL;
        }
    }

    private Search(Case<P> subject, Guide<P> guide, long limit) {
        this.subject = subject;
        this.guide = guide;
        rulingsLeft = limit;
    }

    /**
     * Shows outcomes to the guide, in about {@code limit} rulings at most. Returns false if it had to leave some out.
     *
     * @throws BadInputException if no answers at all lead to an outcome
     */
    public static <P> boolean run(Case<P> subject, Guide<P> guide, long limit) {
        Search<P> search = new Search<>(subject, guide, limit);
        search.explore();
        if (!search.anyOutcome && search.firstFailure != null) {
            throw search.firstFailure;
        }
        return search.complete;
    }

    private void explore() {
        play(List.of(), List.of());
        while (!ended && !trails.isEmpty()) {
            Trail trail = trails.remove();
            Fork fork = trail.forks().remove();
            Choice answer = fork.next(trail.lead());
            if (rulingsLeft <= 0 && (answer != null || rulingsLeft < -COST_OF_A_RUNAWAY)) {
                complete = false;
                return;
            }
            if (answer != null) {
                List<Step> steps = fork.path();
                steps.add(new Step(fork, answer));
                play(steps, trail.steps().subList(steps.size(), trail.steps().size()));
                trail.forks().add(fork);
            }
            keep(trail.lead(), trail.steps(), trail.forks());
        }
    }

    private void keep(Guide.Lead lead, List<Step> steps, Deque<Fork> forks) {
        if (!forks.isEmpty()) {
            trails.add(new Trail(lead, steps, forks, turns++));
        }
    }

    private void play(List<Step> given, List<Step> preferred) {
        Map<List<Object>, Deque<Choice>> earlierAnswers = new HashMap<>();
        for (Step step : preferred) {
            // Whether a division of damage is legal depends on more than the question shows.
            if (step.answer().amounts().isEmpty()) {
                earlierAnswers
                        .computeIfAbsent(wording(step.fork().question()), first -> new ArrayDeque<>())
                        .add(step.answer());
            }
        }
        List<Step> steps = new ArrayList<>(given);
        Answerer onwards = question -> {
            Deque<Choice> earlier = earlierAnswers.isEmpty() ? null : earlierAnswers.get(wording(question));
            Choice answer = steps.size() >= MOST_OPTIONS_TAKEN && question.ask().equals("may")
                    ? question.pick("false")
                    : earlier == null || earlier.isEmpty() ? guide.first(question) : earlier.remove();
            steps.add(new Step(
                    new Fork(this, steps.isEmpty() ? null : steps.get(steps.size() - 1), question, answer), answer));
            return Optional.of(answer);
        };
        Guide.Lead lead;
        try {
            lead = guide.visit(
                    rule(given, onwards), steps.stream().map(Step::answer).toList());
            anyOutcome = true;
        } catch (BadInputException e) {
            lead = failed(e);
        }
        if (lead == null) {
            ended = true;
        } else {
            keep(
                    lead,
                    steps,
                    steps.stream()
                            .map(Step::fork)
                            .filter(fork -> !fork.spent())
                            .collect(Collectors.toCollection(ArrayDeque::new)));
        }
    }

    /** A stated choice or a reference can fit some branches only, and one branch can run away while others end. */
    private Guide.Lead failed(BadInputException failure) {
        if (Thread.currentThread().isInterrupted() || failure.getCause() instanceof HouseRuleException) {
            throw failure;
        }
        firstFailure = firstFailure == null ? failure : firstFailure;
        if (failure.getCause() instanceof LimitExceededException) {
            complete = false;
            rulingsLeft -= COST_OF_A_RUNAWAY;
        }
        return new Blind();
    }

    private static List<Object> wording(Question question) {
        return List.of(question.ask(), question.about(), question.text(), question.options());
    }

    /** Rules on the document with these answers first. */
    private Ruling<P> rule(List<Step> given, Answerer onwards) {
        Iterator<Step> steps = given.iterator();
        rulingsLeft--;
        Ruling<P> ruling = subject.judge(new Answerer() {
            @Override
            public Optional<Choice> answer(Question question) {
                return steps.hasNext() ? Optional.of(steps.next().answer()) : onwards.answer(question);
            }

            @Override
            public boolean ordersLikeTriggers() {
                return guide.ordersLikeTriggers();
            }
        });
        rulingsLeft -= ruling.verdict().events().size() / EVENTS_PER_RULING;
        return ruling;
    }

    Fork.Moment momentOf(Fork fork) {
        try {
            int[] leftOpen = {0};
            Ruling<P> stopped = rule(fork.path(), question -> {
                leftOpen[0]++;
                return Optional.empty();
            });
            // The referee does not stop at an order of like triggers.
            if (leftOpen[0] == 1 && stopped.verdict().question().isPresent()) {
                return new Fork.Moment(Digests.state(stopped), Digests.history(stopped.verdict()));
            }
        } catch (BadInputException e) {
            failed(e);
        }
        return new Fork.Moment(null, "");
    }

    /** Returns whether no fork from which the game goes on in the same way has been expanded yet. */
    boolean isFirstOfItsKind(Fork fork) {
        List<Object> outline = fork.outline();
        if (outlines.add(outline)) {
            unkeyed.put(outline, fork);
            return true;
        }
        Fork earlier = unkeyed.remove(outline);
        if (earlier != null) {
            isFirstWith(earlier.key());
        }
        return isFirstWith(fork.key());
    }

    /** A null key equals no other. */
    private boolean isFirstWith(@Nullable List<Object> key) {
        return key == null || expanded.add(key);
    }

    void markIncomplete() {
        complete = false;
    }
}
