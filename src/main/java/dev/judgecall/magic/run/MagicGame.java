package dev.judgecall.magic.run;

import dev.judgecall.kernel.Answers;
import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Log;
import dev.judgecall.kernel.Pick;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Turn;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.explain.Explainer;
import dev.judgecall.magic.explain.LayerAccount;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.play.LegalPlays;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.report.Assumptions;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.report.UnreadText;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.setup.Validation;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.turn.IllegalDeclaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A game of Magic in progress. Not thread-safe.
 *
 * <p>To take an action back, the game is rebuilt: from its last checkpoint, a stored position, by doing again what has
 * been done since.
 */
public final class MagicGame implements AutoCloseable {
    /** A checkpoint takes time in proportion to the board, so there is one for every few changes per object. */
    private static final int CHANGES_PER_OBJECT = 4;

    private final RuleBase rules;
    private final CardSource cardData;
    private final ValidPosition start;
    private final Answers answers;
    private final boolean scripted;
    private final boolean explains;
    private final Log log = new Log();
    private final UnreadText unread = new UnreadText();
    private final Assumptions assumed = new Assumptions();
    private final List<Runnable> sinceCheckpoint = new ArrayList<>();
    private ValidPosition checkpoint;
    private boolean automaticAtCheckpoint = true;
    private boolean automatic = true;
    private Table table;
    private Attempt.@Nullable Refusal refusal;

    private @Nullable Moment actionStart;

    private record Moment(Log.Mark log, Answers.Mark answers, int changes) {}

    private record Table(Mechanics mechanics, LiveReferences references, HostActions host, PlayerActions players) {}

    /**
     * Sets the position up. Nothing is checked until {@link #begin}.
     *
     * @param scripted it will take only its position's own actions, and be dropped if one of them fails
     * @param explains the log gets explanations beside its entries
     */
    public MagicGame(
            RuleBase rules,
            CardSource cardData,
            ValidPosition position,
            Answers answers,
            boolean scripted,
            boolean explains) {
        this.explains = explains;
        if (explains) {
            unread.reports().clock(log::size);
            assumed.reports().clock(log::size);
        }
        this.rules = rules;
        this.cardData = cardData;
        this.answers = answers;
        start = position;
        checkpoint = position;
        this.scripted = scripted;
        table = setUp(position, true);
    }

    /** Sets up a game that gives no explanations. */
    public MagicGame(RuleBase rules, CardSource cardData, ValidPosition position, Answers answers, boolean scripted) {
        this(rules, cardData, position, answers, scripted, false);
    }

    private Table setUp(ValidPosition position, boolean first) {
        Session session = new Session(rules, log, answers);
        Mechanics mechanics = new Mechanics(
                session,
                Seating.board(session, position, unread, assumed),
                object -> Validation.cardOf(object, start.position().cards(), cardData));
        if (explains) {
            Explainer explainer = new Explainer(session, mechanics.board, mechanics.layers);
            log.witness(explainer);
            session.put(explainer);
        }
        LiveReferences references = new LiveReferences(mechanics.board, start.cards()::containsKey);
        new Loader(mechanics, position, references, first).load();
        session.holdChecks(!automatic);
        return new Table(
                mechanics,
                references,
                new HostActions(mechanics, references, this::creation),
                new PlayerActions(mechanics, references, reason -> refusal = reason));
    }

    /** Runs the procedure of 117.5 on the position as it was given, unless checks are to be off. */
    public void begin(boolean automaticChecks) {
        automatic = automaticChecks;
        automaticAtCheckpoint = automaticChecks;
        session().holdChecks(!automatic);
        log.origin(Origin.MANUAL);
        run();
    }

    /** Returns whether the position was stored in the middle of a declaration of this kind. */
    public boolean awaits(Action action) {
        Turn turn = table.mechanics().board.turn();
        return turn.actionsPending()
                && (action instanceof Action.Attack
                        ? turn.step() == Step.DECLARE_ATTACKERS
                        : action instanceof Action.Block && turn.step() == Step.DECLARE_BLOCKERS);
    }

    /** Begins with a declaration that the position {@link #awaits}, and returns its refusal if it was illegal. */
    public Attempt.@Nullable Refusal beginWith(Action declaration, String path) {
        automatic = true;
        automaticAtCheckpoint = true;
        return attempt(() -> {
            log.origin(Origin.PRIORITY_ACTION);
            table.references().at(path);
            table.players().plan(declaration);
            runWithChecks();
        });
    }

    private void run() {
        session().loops().restart(table.mechanics().board.size());
        session().run();
    }

    /**
     * Takes an action, and returns its refusal if it was illegal. If it throws, the game is as it was.
     *
     * @param path the action's field, for errors
     * @param origin where a host's action comes from; see {@link Origin}
     */
    public Attempt.@Nullable Refusal act(Action action, String path, String origin) {
        boolean declares = action instanceof Action.Attack || action instanceof Action.Block;
        if (declares
                || (!scripted
                        && sinceCheckpoint.size()
                                > CHANGES_PER_OBJECT * (table.mechanics().board.size() + CHANGES_PER_OBJECT))) {
            takeCheckpoint();
        }
        return attempt(() -> {
            log.nextCheck();
            log.context(Entry.NO_CAUSE);
            table.references().at(path);
            if (action instanceof Action.Host host) {
                log.origin(origin);
                table.mechanics().turns.reachAfterHostAction();
                table.host().perform(host);
                run();
            } else {
                log.origin(Origin.PRIORITY_ACTION);
                session().work().first(() -> table.players().perform(action));
                runWithChecks();
            }
        });
    }

    /** Checks now, even if automatic checks are off. */
    public void check() {
        if (!automatic) {
            attempt(() -> {
                log.nextCheck();
                runWithChecks();
            });
        } else {
            session().run();
        }
    }

    /** Checks stay on until the run is through, which may be after some questions. */
    private void runWithChecks() {
        session().holdChecks(false);
        run();
        restoreHold();
    }

    private void restoreHold() {
        if (!automatic && session().question() == null) {
            session().holdChecks(true);
        }
    }

    public void automaticChecks(boolean on) {
        attempt(() -> {
            automatic = on;
            log.nextCheck();
            session().holdChecks(!on);
            run();
        });
    }

    /** Answers the open question and goes on. Returns the refusal of a declaration that turned out to be illegal. */
    public Attempt.@Nullable Refusal answer(Pick pick) {
        Answers.requireLegal(Objects.requireNonNull(session().question()), pick, "pick");
        return attempt(() -> {
            session().answer(pick);
            session().run();
            restoreHold();
        });
    }

    private Attempt.@Nullable Refusal attempt(Runnable change) {
        Moment before = new Moment(log.mark(), answers.mark(), sinceCheckpoint.size());
        int unreadBefore = unread.size();
        int assumedBefore = assumed.size();
        if (session().question() == null) {
            actionStart = before;
        }
        refusal = null;
        try {
            change.run();
            sinceCheckpoint.add(change);
            return refusal;
        } catch (IllegalDeclaration illegal) {
            goBack(Objects.requireNonNull(actionStart));
            return illegal.refusal();
        } catch (RuntimeException failure) {
            if (!scripted) {
                goBack(before);
                unread.rewind(unreadBefore);
                assumed.rewind(assumedBefore);
            }
            throw failure;
        }
    }

    private void takeCheckpoint() {
        checkpoint = exporter().valid();
        automaticAtCheckpoint = automatic;
        sinceCheckpoint.clear();
        answers.forget();
    }

    private void goBack(Moment moment) {
        // A rebuild must finish even when an interrupt is what ended the action.
        boolean interrupted = Thread.interrupted();
        session().close();
        sinceCheckpoint.subList(moment.changes(), sinceCheckpoint.size()).clear();
        answers.replayUpTo(moment.answers());
        automatic = automaticAtCheckpoint;
        table = setUp(checkpoint, false);
        run();
        sinceCheckpoint.forEach(Runnable::run);
        log.rewind(moment.log());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** A position's own {@code create} actions were validated with it; one that comes later is validated now. */
    private HostActions.ValidCreation creation(Action.Create create) {
        if (scripted) {
            return new HostActions.ValidCreation(List.of(create.object()), start.cards());
        }
        return Creations.validate(
                create, table.mechanics().board, start.position().cards(), cardData);
    }

    /** What the player with priority can do, and the text that might add to that or take from it. */
    public record Plays(LegalPlays.Found found, List<UnreadText.Item> unread) {}

    /** Lists the legal actions. With a question open, or the game over, there are none. The game stays as it is. */
    public Plays plays() {
        List<LegalPlays.Found> found = new ArrayList<>(List.of(new LegalPlays.Found(List.of(), true)));
        if (session().stopped()) {
            return new Plays(found.get(0), List.of());
        }
        Mechanics mechanics = table.mechanics();
        int unreadBefore = unread.size();
        int assumedBefore = assumed.size();
        mechanics.unreadWatch.keeping(true);
        try {
            mechanics.legalPlays.all(mechanics.board.turn().priority(), all -> found.set(0, all));
            session().run();
            return new Plays(found.get(0), unread.items());
        } catch (RuntimeException failure) {
            goBack(new Moment(log.mark(), answers.mark(), sinceCheckpoint.size()));
            throw failure;
        } finally {
            mechanics.unreadWatch.keeping(false);
            unread.rewind(unreadBefore);
            assumed.rewind(assumedBefore);
        }
    }

    public Exporter exporter() {
        return new Exporter(table.mechanics().board, start.position().cards(), table.mechanics().resolution::underWay);
    }

    /** Returns the position as it is now. It can still be read after the game is closed. */
    public Position state() {
        return exporter().position();
    }

    public @Nullable ObjectState object(String id) {
        return table.references().existing(id) instanceof GameObject object ? ObjectExporter.of(object) : null;
    }

    /** Returns how the object came by its values, or throws a {@link FaultException} if there is none of that name. */
    public LayerAccount explain(String reference) {
        table.references().at("");
        GameObject object = table.references().object(reference);
        if (object == null) {
            throw table.references()
                    .fault("\"" + reference + "\" is no card or token in the position reached. Name one that is.");
        }
        return new LayerAccount(object, table.mechanics().layers.trace(object));
    }

    public long life(String player) {
        table.references().at("player");
        return table.references().player(player).life();
    }

    public Board board() {
        return table.mechanics().board;
    }

    public Session session() {
        return table.mechanics().session;
    }

    public List<UnreadText.Item> unread() {
        return unread.items();
    }

    public List<Assumptions.Item> assumed() {
        return assumed.items();
    }

    @Override
    public void close() {
        session().close();
    }
}
