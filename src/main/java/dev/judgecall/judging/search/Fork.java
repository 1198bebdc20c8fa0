package dev.judgecall.judging.search;

import dev.judgecall.Question;
import dev.judgecall.judging.search.Guide.Breadth;
import dev.judgecall.kernel.Timed;
import dev.judgecall.magic.position.Choice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A question that some answers lead to, with its own answers that have been tried and that are still to try. */
public final class Fork {
    /** How many answers a guide may look through to pick a few. */
    private static final int MOST_SCANNED = 100_000;

    private static final int FIRST_BATCH = 8;

    private final Search<?> search;
    private final @Nullable Step before;
    private final Question question;
    private final Choice first;
    private final Set<Choice> offered = new HashSet<>();
    private final Deque<Choice> untried = new ArrayDeque<>(2);
    private Breadth opened = Breadth.NONE;
    private long listed;
    private boolean allListed;
    private boolean merged;
    private @Nullable Moment moment;

    /** One answer on a path from the first question. */
    record Step(Fork fork, Choice answer) {}

    /**
     * The game as a question is asked.
     *
     * @param state a digest of the state; null if the referee cannot be stopped there
     * @param history a digest of what has happened, in any order
     */
    record Moment(@Nullable String state, String history) {}

    Fork(Search<?> search, @Nullable Step before, Question question, Choice first) {
        this.search = search;
        this.before = before;
        this.question = question;
        this.first = first;
        offered.add(first);
    }

    public Question question() {
        return question;
    }

    /** Returns the answer that was tried first. */
    public Choice first() {
        return first;
    }

    /** Returns how many events come before the question. */
    public int eventsBefore() {
        return ((Timed) question).entriesBefore();
    }

    /** Returns the first answer of each kind. If there are too many to look through, the search is incomplete. */
    public List<Choice> oneOfEach(Function<Choice, Object> kind) {
        Map<Object, Choice> kinds = new LinkedHashMap<>();
        int[] scanned = {0};
        question.answers().limit(MOST_SCANNED).forEachOrdered(answer -> {
            scanned[0]++;
            kinds.putIfAbsent(kind.apply(answer), answer);
        });
        if (scanned[0] == MOST_SCANNED) {
            search.markIncomplete();
        }
        return List.copyOf(kinds.values());
    }

    /** Returns the answers that lead here, in order. */
    List<Step> path() {
        Deque<Step> steps = new ArrayDeque<>();
        for (Step step = before; step != null; step = step.fork().before) {
            steps.addFirst(step);
        }
        return new ArrayList<>(steps);
    }

    /** Returns whether no outcome can make more of its answers worth trying. */
    boolean spent() {
        return merged || (allListed && untried.isEmpty());
    }

    /** Returns another answer that is worth trying by this lead, or null. */
    @Nullable
    Choice next(Guide.Lead lead) {
        Breadth wanted = spent() ? Breadth.NONE : lead.breadth(this);
        if (wanted == Breadth.NONE) {
            return null;
        }
        if (wanted.compareTo(opened) > 0) {
            // Only a fork that tries every answer can stand in for an equal one.
            merged = wanted == Breadth.ALL && before != null && !search.isFirstOfItsKind(this);
            if (merged) {
                return null;
            }
            opened = wanted;
            offer(lead.few(this));
        }
        while (untried.isEmpty() && opened == Breadth.ALL && !allListed) {
            // There can be billions of answers, so they are listed in growing batches.
            long size = Math.max(FIRST_BATCH, listed);
            List<Choice> batch = question.answers().skip(listed).limit(size).toList();
            listed += batch.size();
            allListed = batch.size() < size;
            offer(batch);
        }
        return untried.poll();
    }

    private void offer(List<Choice> answers) {
        answers.stream().filter(offered::add).forEach(untried::add);
    }

    private Moment moment() {
        if (moment == null) {
            // With no event since the last question, the game is told as well by that moment and the answer to it.
            Moment last = before != null && before.fork().eventsBefore() == eventsBefore()
                    ? before.fork().moment()
                    : null;
            moment = last != null && last.state() != null ? last : search.momentOf(this);
        }
        return moment;
    }

    /** Returns what forks with the same {@link #key} share, and takes no ruling to know. */
    List<Object> outline() {
        return List.of(eventsBefore(), question.text(), question.options());
    }

    /** Returns all that decides how the game goes on from here, or null if that is not known. */
    @Nullable
    List<Object> key() {
        String state = moment().state();
        if (state == null) {
            return null;
        }
        List<Object> key = new ArrayList<>(List.of(state, moment().history(), question.text(), question.options()));
        // A state shows neither the answers given since it last changed, nor the order of triggers that still wait.
        boolean stacking = isStacking(question);
        boolean unchanged = true;
        for (Step step = before; step != null && (stacking || unchanged); step = step.fork().before) {
            Fork earlier = step.fork();
            stacking &= isStacking(earlier.question);
            unchanged = unchanged
                    && state.equals(Objects.requireNonNullElse(earlier.moment().state(), state));
            if (unchanged || (stacking && earlier.question.ask().equals("order"))) {
                key.add(step.answer());
            }
        }
        return key;
    }

    /** Returns whether it is a question of putting triggered abilities on the stack. */
    public static boolean isStacking(Question question) {
        return question.ask().equals("order") || question.ask().equals("targets");
    }
}
