package dev.judgecall.skirmish;

import dev.judgecall.kernel.Answers;
import dev.judgecall.kernel.Log;
import dev.judgecall.kernel.Priorities;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.kernel.Session;
import dev.judgecall.skirmish.position.SkirmishAction;
import dev.judgecall.skirmish.position.SkirmishPosition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A match of Skirmish in progress. Not thread-safe. */
public final class SkirmishGame implements AutoCloseable {
    /** What one check finds joins the queue in this order (S1). It decides outcomes, so no embedder can change it. */
    public static final Priorities PRIORITIES = new Priorities(List.of("unit-death", "round-end", "match-end"));

    private final Session session;
    private final Table table;

    /** Why an action was illegal. */
    public record Refusal(String rule, String text) {}

    /** Sets up a position that {@link SkirmishValidation} has passed. Nothing is checked until {@link #begin}. */
    public SkirmishGame(RuleBase rules, SkirmishPosition position) {
        session = new Session(rules, new Log(), new Answers(List.of(), (ask, indifferent) -> null));
        EffectQueue queue = new EffectQueue(session);
        table = new Table(session, queue, position);
        session.global("queue", queue);
        session.global("table", table);
        session.global("scoring", new Scoring(session, queue, table));
        session.put(new MatchGoal(position.roundsToWin()));
    }

    /** Checks the position as it was given, and empties the queue. */
    public void begin() {
        session.run();
    }

    /** Takes an action, whose field is {@code path}, and returns its refusal if it was illegal. */
    public @Nullable Refusal act(SkirmishAction action, String path) {
        session.log().nextCheck();
        return table.act(action, path);
    }

    /** Returns the position as it is now. It can still be read after the game is closed. */
    public SkirmishPosition state() {
        return table.state();
    }

    public Session session() {
        return session;
    }

    @Override
    public void close() {
        session.close();
    }
}
