package dev.judgecall.judging.conform;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Document;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.SyntaxException;
import dev.judgecall.judging.AnswerCheck;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.Selection;
import dev.judgecall.judging.conform.Mark.Grade;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts scenarios to an engine one at a time. After a crash, a hang or a line that is no answer, it starts a new copy. */
public final class Examiner implements AutoCloseable {
    /** What a shell exits with when it cannot run a command, or cannot find it. */
    private static final Set<Integer> NOT_STARTED = Set.of(126, 127);

    private static final int QUOTED = 80;

    private final String command;
    private final Duration limit;
    private final CardData cards;
    private final Referee referee;
    private @Nullable EngineProcess engine;
    private boolean everReplied;

    /** The command cannot be run at all, so there is nothing to score. */
    public static final class NoEngineException extends Exception {
        private static final long serialVersionUID = 1L;

        NoEngineException(String reason) {
            super("the engine could not be started (" + reason + "); check the command");
        }
    }

    private record Grading(Grade grade, List<String> details) {}

    /** Takes a shell command, the time that it has for each case, and the cards and referee that read the scenarios. */
    public Examiner(String command, Duration limit, CardData cards, Referee referee) {
        this.command = command;
        this.limit = limit;
        this.cards = cards;
        this.referee = referee;
    }

    /** Returns how the engine does. A scenario that is itself faulty throws a {@link BadInputException}. */
    public <P> Mark examine(Case<P> scenario) throws NoEngineException, InterruptedException {
        // This finds the scenario's own faults, and the names of the tokens that it makes.
        Ruling<?> ours = scenario.test().ruling();
        String handout = Handout.line(scenario, referee, cards);
        long start = System.nanoTime();
        EngineProcess.Reply reply = ask(handout);
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        Grading grading = reply instanceof EngineProcess.Line line ? grade(ours, line.text()) : broken(describe(reply));
        Document<P> document = scenario.document();
        return new Mark(
                document.name(),
                document.file(),
                document.line(),
                Selection.rulesOf(document),
                grading.grade(),
                grading.details(),
                time);
    }

    private EngineProcess.Reply ask(String handout) throws NoEngineException, InterruptedException {
        if (engine != null && engine.outOfStep()) {
            dismiss();
        }
        boolean fresh = engine == null;
        EngineProcess running = running();
        EngineProcess.Reply reply = running.ask(handout, limit);
        if (reply instanceof EngineProcess.Ended ended && ended.exit() != null) {
            if (!everReplied && NOT_STARTED.contains(ended.exit())) {
                throw new NoEngineException(running.lastErrors());
            }
            if (!fresh && ended.exit() == 0) {
                // It was done after the last case, as a program is that answers one line a run.
                dismiss();
                return ask(handout);
            }
        }
        everReplied |= reply instanceof EngineProcess.Line;
        return reply;
    }

    private EngineProcess running() throws NoEngineException {
        if (engine == null) {
            try {
                engine = new EngineProcess(command);
            } catch (IOException e) {
                throw new NoEngineException(String.valueOf(e.getMessage()));
            }
        }
        return engine;
    }

    private <P> Grading grade(Ruling<P> ours, String line) {
        Expectation answer;
        try {
            Node tree = Json.parse(line, 1);
            if (!(tree instanceof Node.Mapping mapping)) {
                return garbage(line, "it is not a JSON object");
            }
            Node skip = mapping.get("skip");
            if (skip != null) {
                return new Grading(Grade.SKIPPED, List.of(shortened(Difference.show(skip))));
            }
            answer = ours.of().game().format().readClaim("answer", tree);
        } catch (SyntaxException e) {
            return garbage(line, "it is not JSON; write logs to standard error");
        } catch (BadInputException e) {
            Problem first = e.problems().get(0);
            return garbage(line, first.path() + ": " + first.message());
        }
        AnswerCheck check = ours.of().check(answer, ours.verdict());
        List<String> details = new ArrayList<>();
        check.wrong()
                .forEach(wrong -> details.add(wrong.label() + ": expected " + Difference.show(wrong.expected())
                        + ", answered " + Difference.show(wrong.actual())));
        if (!check.unanswered().isEmpty()) {
            details.add("not answered: " + String.join(", ", check.unanswered()));
        }
        return new Grading(
                !check.wrong().isEmpty() ? Grade.FAILED : details.isEmpty() ? Grade.PASSED : Grade.UNANSWERED, details);
    }

    private String describe(EngineProcess.Reply reply) {
        if (reply instanceof EngineProcess.Ended ended) {
            return ended.exit() == null
                    ? "the engine closed its output"
                    : "the engine ended with exit code " + ended.exit();
        }
        return reply == EngineProcess.Fault.SILENT
                ? "no answer within " + limit.toMillis() / 1000.0 + " s; flush after each line, or raise --timeout"
                : "the engine wrote a line of over 16 MB";
    }

    private Grading garbage(String line, String reason) {
        return broken("this line is no answer (" + reason + "): " + shortened(line));
    }

    /** What it writes next may belong to this case, so only a new copy is sure to be in step. */
    private Grading broken(String reason) {
        String errors = engine == null ? "" : engine.lastErrors();
        dismiss();
        return new Grading(
                Grade.FAILED, errors.isEmpty() ? List.of(reason) : List.of(reason, "standard error: " + errors));
    }

    private static String shortened(String text) {
        return text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text;
    }

    private void dismiss() {
        if (engine != null) {
            engine.kill();
        }
        close();
    }

    @Override
    public void close() {
        if (engine != null) {
            engine.close();
            engine = null;
        }
    }
}
