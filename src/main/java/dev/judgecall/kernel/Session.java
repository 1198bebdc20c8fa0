package dev.judgecall.kernel;

import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.kernel.fault.LimitException;
import dev.judgecall.kernel.memory.Seat;
import dev.judgecall.kernel.memory.WorkingMemory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.rule.Rule;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;

/** One game's working memory and agenda. Not thread-safe. */
public final class Session implements AutoCloseable {
    private static final Pick UNANSWERED = Pick.of(List.of(""));

    private final RuleBase rules;

    private final @Nullable HouseWatch house;
    private final Log log;
    private final Answers answers;
    private final LoopWatch loops = new LoopWatch();
    private final Work work = new Work(this);
    private final Hold holdAll = new Hold(true);
    private final Hold holdChecks = new Hold(false);
    private final List<RuleFinding> findings = new ArrayList<>();
    /** The answers that the current step has had, which it gets again when it is retried. */
    private final List<Pick> transcript = new ArrayList<>();

    private @Nullable WorkingMemory memory;
    private int runsUnfinished;
    private int replayed;
    private @Nullable Rule firing;
    private @Nullable Ask<?> question;
    private @Nullable Runnable suspended;
    private @Nullable Ending ending;

    public Session(RuleBase rules, Log log, Answers answers) {
        this.rules = rules;
        this.log = log;
        this.answers = answers;
        memory = rules.newMemory();
        KieSession drools = memory.drools();
        house = rules.houseRules().isEmpty() ? null : new HouseWatch(rules.houseRules(), drools);
        drools.getGlobals().set("priorities", rules.priorities());
        drools.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                if (event.getObject() instanceof RuleFinding finding) {
                    finding.seat = new Seat(finding, event.getFactHandle());
                    finding.foundIn(firing == null ? "" : RuleBase.category(firing));
                    findings.add(finding);
                }
            }
        });
    }

    public void global(String name, Object value) {
        // The session's own setter would also lock the shared rule base, to check the type.
        memory().drools().getGlobals().set(name, value);
    }

    /** Inserts the fact, or has the rules look at it again. */
    public void put(Fact fact) {
        if (fact.seat == null) {
            fact.seat = memory().insert(fact, fact instanceof RuleFinding);
        } else {
            memory().update(fact.seat);
        }
    }

    public void remove(Fact fact) {
        if (fact.seat != null) {
            memory().delete(fact.seat);
            fact.seat = null;
        }
    }

    private WorkingMemory memory() {
        if (memory == null) {
            throw new IllegalStateException("The session is closed");
        }
        return memory;
    }

    /** Fires rules until the agenda is empty, a question is open or the game is over. */
    public void run() {
        if (stopped()) {
            return;
        }
        if (holdChecks.inSession()) {
            put(holdChecks);
        }
        KieSession drools = memory().drools();
        runsUnfinished++;
        try {
            if (house == null) {
                drools.fireAllRules(this::mayFire);
            } else {
                house.watch(() -> drools.fireAllRules(this::mayFire));
            }
        } catch (RuntimeException failure) {
            throw unwrapped(failure);
        }
        runsUnfinished--;
    }

    private boolean mayFire(Match match) {
        LimitException.throwIfInterrupted();
        firing = match.getRule();
        return rules.mayFire(firing);
    }

    /** Drools wraps what a constraint or consequence throws; callers need the fault or the limit itself. */
    private static RuntimeException unwrapped(RuntimeException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof FaultException || cause instanceof LimitException) {
                return (RuntimeException) cause;
            }
        }
        return failure instanceof ConsequenceException && failure.getCause() instanceof RuntimeException cause
                ? cause
                : failure;
    }

    /** Switches the detecting band, and all below it, off or on. */
    public void holdChecks(boolean hold) {
        if (hold) {
            put(holdChecks);
        } else {
            remove(holdChecks);
        }
    }

    /** Removes this pass's findings from the session, and returns them by category, rule and order. */
    public List<RuleFinding> takeFindings() {
        List<RuleFinding> taken = new ArrayList<>(findings);
        findings.clear();
        taken.forEach(this::remove);
        taken.sort(this::compare);
        return taken;
    }

    private int compare(RuleFinding one, RuleFinding other) {
        if (!one.category().equals(other.category())) {
            int byCategory = Integer.compare(
                    rules.priorities().of(other.category()), rules.priorities().of(one.category()));
            if (byCategory != 0) {
                return byCategory;
            }
        }
        int byRule = one.rule().length() == other.rule().length()
                ? one.rule().compareTo(other.rule())
                : Integer.compare(one.rule().length(), other.rule().length());
        return byRule != 0 ? byRule : Long.compare(one.order(), other.order());
    }

    /**
     * Runs a step that may ask questions. A step asks all of them before it changes anything: at an unanswered one it
     * is abandoned, and it is run again from its start once the answer is there.
     */
    public void attempt(Runnable step) {
        replayed = 0;
        try {
            step.run();
            transcript.clear();
        } catch (Suspension unanswered) {
            suspended = step;
            put(holdAll);
        }
    }

    /** Says that a step of several parts has finished one, which it will not repeat when it is run again. */
    public void stepDone() {
        transcript.clear();
        replayed = 0;
    }

    /** Returns the answer, or abandons the current step. A question with one legal answer is not asked. */
    public <T> T ask(Ask<T> ask) {
        return answerTo(ask, false);
    }

    /** Like {@link #ask}, for a choice that changes nothing: with no answer given beforehand, it takes the default. */
    public <T> T askIfAnswered(Ask<T> ask) {
        return answerTo(ask, true);
    }

    /** Returns the answer only if one was given beforehand. Nobody is asked. */
    public <T> @Nullable T askOnlyIfAnswered(Ask<T> ask) {
        if (replayed == transcript.size()) {
            transcript.add(Objects.requireNonNullElse(answers.takeGiven(ask, false), UNANSWERED));
        }
        Pick pick = transcript.get(replayed++);
        return pick.equals(UNANSWERED) ? null : ask.read(pick);
    }

    private <T> T answerTo(Ask<T> ask, boolean indifferent) {
        if (replayed == transcript.size()) {
            transcript.add(choose(ask, indifferent));
        }
        return Objects.requireNonNull(ask.read(transcript.get(replayed++)));
    }

    private Pick choose(Ask<?> ask, boolean indifferent) {
        Pick only = ask.onlyAnswer();
        if (only != null) {
            return only;
        }
        Pick pick = answers.takeGiven(ask, indifferent);
        if (pick != null || ask.optional()) {
            loops.forget();
        }
        if (pick == null) {
            pick = answers.askAnswerer(ask, indifferent);
        }
        if (pick == null && indifferent) {
            pick = ask.answers().findFirst().orElseThrow();
        }
        if (pick == null) {
            question = ask;
            throw new Suspension();
        }
        if (!indifferent) {
            log.chose(ask, pick);
        }
        return pick;
    }

    /** Answers the open question and finishes the step that asked it; {@link #run} goes on from there. */
    public void answer(Pick pick) {
        Answers.requireLegal(Objects.requireNonNull(question), pick, "pick");
        Runnable step = Objects.requireNonNull(suspended);
        transcript.add(pick);
        log.chose(Objects.requireNonNull(question), pick);
        question = null;
        suspended = null;
        remove(holdAll);
        attempt(step);
    }

    public void end(List<String> winners) {
        ending = new Ending(List.copyOf(winners));
        put(holdAll);
    }

    /** Returns whether a question is open or the game is over. */
    public boolean stopped() {
        return question != null || ending != null;
    }

    public @Nullable Ask<?> question() {
        return question;
    }

    public @Nullable Ending ending() {
        return ending;
    }

    public Log log() {
        return log;
    }

    public LoopWatch loops() {
        return loops;
    }

    public Work work() {
        return work;
    }

    @Override
    public void close() {
        WorkingMemory used = memory;
        memory = null;
        if (used != null) {
            used.release(runsUnfinished == 0);
        }
    }

    private static final class Suspension extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Suspension() {
            super(null, null, false, false);
        }
    }
}
