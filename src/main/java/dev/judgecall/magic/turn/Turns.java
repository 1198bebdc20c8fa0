package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Course;
import dev.judgecall.magic.board.Turn;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The mechanics of moving through a turn and of handing priority on. */
public final class Turns {
    /** Among what the active player skips: all up to the cleanup step. */
    private static final String REST = "rest of turn";

    private final Session session;
    private final Board board;
    private final Turn turn;
    private final Triggers triggers;
    private final UnreadWatch unreadWatch;
    private long stepsBegun;

    public Turns(Session session, Board board, Triggers triggers, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
        this.unreadWatch = unreadWatch;
        turn = board.turn();
    }

    public Player activeOrNext() {
        return turn.activeOrNext();
    }

    public void reach(TurnMoment.Kind kind, Player player) {
        session.put(new TurnMoment(kind, board, player, player, session.log().passes(), false));
    }

    /** A host's action is like a resolution. The rules need not hear of one that finds a new round of priority begun. */
    public void reachAfterHostAction() {
        if (turn.priority() != turn.active()
                || !turn.passed().isEmpty()
                || board.settings().autoPass()) {
            reach(TurnMoment.Kind.RESOLVED, turn.active());
        }
    }

    /** Takes up a step whose turn-based actions a question interrupted. */
    public void resume() {
        session.put(new TurnMoment(TurnMoment.Kind.STEP_BEGINS, board, turn.active(), turn.active(), 0, true));
    }

    public void replace(TurnMoment moment, TurnMoment.Kind next) {
        session.remove(moment);
        turn.actionsPending(false);
        reach(next, turn.active());
    }

    /** The player will be next to receive priority, and nobody has passed. */
    public void givePriority(TurnMoment moment, Player player) {
        session.remove(moment);
        startRound(player);
    }

    public void startRound(Player player) {
        turn.priority(player);
        turn.passed().clear();
        session.put(turn);
    }

    /** Like {@link #givePriority}, where the rules did not expect to give any. */
    public void givePriority(TurnMoment moment, Player player, String rule, String why) {
        session.log().add("priority", rule, player.id(), why);
        givePriority(moment, player);
    }

    public void pass(Player player, String how) {
        session.log().context(Entry.NO_CAUSE);
        session.log().add("pass", "117.3d", player.id(), player.id() + " passes" + how + ".");
        reach(TurnMoment.Kind.PASSED, player);
    }

    public void passTo(TurnMoment pass, Player next) {
        session.remove(pass);
        turn.passed().addAll(pass.player().side());
        turn.priority(next);
        session.put(turn);
    }

    public void endStep() {
        session.log().origin(Origin.TURN_BASED_ACTION);
        reach(TurnMoment.Kind.STEP_ENDS, turn.active());
    }

    public void beginNextStep(TurnMoment ending) {
        begin(ending, takeNext(ending), "500.1", "");
    }

    private Step takeNext(TurnMoment ending) {
        Step next = ending.next();
        List<Step> ahead = turn.course().phasesAhead();
        if (!ahead.isEmpty() && ahead.get(0) == next) {
            ahead.remove(0);
        }
        return next;
    }

    /** The next step, or the combat phase, is passed over as if it had just ended. */
    public void skipNext(TurnMoment ending) {
        Step next = takeNext(ending);
        session.remove(ending);
        turn.course().skipped(turn.active(), next.toString());
        session.log()
                .add(
                        "step",
                        "500.11",
                        turn.active().id(),
                        turn.active().id() + " skips the " + (next == Step.BEGIN_COMBAT ? "combat phase" : name(next))
                                + ".");
        turn.step(next == Step.BEGIN_COMBAT ? Step.END_OF_COMBAT : next);
        reach(TurnMoment.Kind.STEP_ENDS, turn.active());
    }

    /** The turn began with the untap step all the same, but none of that step's actions were taken. */
    public void skipUntap(TurnMoment moment) {
        turn.course().skipped(turn.active(), Step.UNTAP.toString());
        session.log().add("step", "500.11", turn.active().id(), turn.active().id() + " skips the untap step.");
        replace(moment, TurnMoment.Kind.STEP_ENDS);
    }

    /** Extra turns come first (500.7), and a turn that is skipped does not begin (614.10). */
    public void beginNextTurn(TurnMoment ending) {
        Course course = turn.course();
        Player regular = Objects.requireNonNullElse(course.regular(), turn.active());
        while (true) {
            boolean extra = !course.extraTurns().isEmpty();
            Player next = extra ? course.extraTurns().remove() : turn.after(regular);
            regular = extra ? regular : next;
            if (course.skipped(next, "turn")) {
                session.log().add("step", "614.10", next.id(), next.id() + " skips a turn.");
            } else if (extra && next.sideUnder(RuleChange.SKIPS_EXTRA_TURNS)) {
                session.log().add("step", "614.10", next.id(), next.id() + " skips an extra turn.");
            } else if (!next.lost() || !extra) {
                course.regular(extra ? regular : null);
                beginTurn(ending, next);
                return;
            }
        }
    }

    /** It becomes day or night (731.1). */
    public void become(String time, String rule) {
        boolean changes = turn.time() != null;
        turn.course().time(time);
        session.put(turn);
        board.stale().gameAltered();
        int entry = session.log().add("change", rule, "", "It becomes " + time + ".");
        if (changes) {
            triggers.announce(
                    new TriggerEvent(EventKind.KEYWORD_ACTION, turn.active(), null, entry).naming("dusk or dawn"));
        }
    }

    /** The stack has been exiled, and the game goes to the cleanup step (724.1d). */
    public void endTurn() {
        TurnMoment resolved = new TurnMoment(TurnMoment.Kind.RESOLVED, board, turn.active(), turn.active(), 0, false);
        board.combat().combatants().forEach(board.combat()::withdraw);
        turn.attacked(false);
        turn.course().skipped(turn.active(), REST);
        turn.course().phasesAhead().clear();
        begin(resolved, Step.CLEANUP, "724.1d", "The turn is ended");
    }

    /** Begins a step of this turn; {@code why} opens the sentence that says so. */
    public void begin(TurnMoment ending, Step step, String rule, String why) {
        String which = step == turn.step() && step == Step.CLEANUP ? "another " : "the ";
        begin(
                ending,
                step,
                turn.active(),
                rule,
                Prose.sentence(why + (why.isEmpty() ? "" : ", so ") + which + name(step) + " begins"));
    }

    private void beginTurn(TurnMoment ending, Player player) {
        board.history().nextTurn();
        turn.course().phasesAhead().clear();
        Player previous = turn.active();
        turn.begin(player);
        board.delayed().forEach(delayed -> delayed.turnBegins(turn));
        board.objectsIn(null).forEach(GameObject::forgetUses);
        board.battlefield().forEach(GameObject::forgetUses);
        if (board.history().read()) {
            board.permanents().forEach(board.stale()::altered);
        }
        begin(
                ending,
                Step.UNTAP,
                previous,
                "500.1",
                "Turn " + turn.number() + " begins, and it is " + player.id() + "'s.");
    }

    private void begin(TurnMoment ending, Step step, Player previous, String rule, String text) {
        session.remove(ending);
        session.loops().count();
        session.log().nextCheck();
        stepsBegun++;
        turn.step(step);
        turn.course().begin(step);
        turn.actionsPending(true);
        startRound(turn.active());
        board.stale().gameAltered();
        int entry = session.log().add("step", rule, turn.active().id(), text);
        session.log().context(entry);
        unreadWatch.ariseForAll(UnreadTopic.STEP);
        for (Player player : turn.active().side()) {
            triggers.announce(new TriggerEvent(EventKind.STEP, player, null, entry));
        }
        session.put(new TurnMoment(
                TurnMoment.Kind.STEP_BEGINS,
                board,
                turn.active(),
                previous,
                session.log().passes(),
                false));
    }

    private static String name(Step step) {
        return switch (step) {
            case MAIN1 -> "precombat main phase";
            case MAIN2 -> "postcombat main phase";
            case BEGIN_COMBAT -> "beginning of combat step";
            default -> step.toString().replace('-', ' ') + " step";
        };
    }

    /** Returns whether a state-based action was performed since the moment came about, or a trigger went on the stack. */
    public boolean eventfulSince(TurnMoment moment) {
        return session.log().passes() > moment.passesBefore() || !board.stack().isEmpty();
    }

    /** Has everyone pass until the object has left the stack or, with null, until the stack is empty. */
    public void passUntilResolved(@Nullable StackObject entry) {
        session.put(new PassingGoal(() -> entry == null ? board.stack().isEmpty() : entry.gone(), () -> {}));
    }

    /** Has everyone pass until a player has priority in the step, or in the first one after it if it gives none. */
    public void passUntil(long turnNumber, Step step, Runnable onArrival) {
        long start = stepsBegun;
        session.put(new PassingGoal(() -> stepsBegun > start && compare(turnNumber, step) >= 0, onArrival));
    }

    /** Returns a positive number if the game is past that step of that turn, and 0 if it is in it. */
    public int compare(long turnNumber, Step step) {
        return turn.number() != turnNumber
                ? Long.compare(turn.number(), turnNumber)
                : turn.step().compareTo(step) > 0 && turn.course().ahead(step)
                        ? -1
                        : turn.step().compareTo(step);
    }

    /** Returns the number of the turn in which the step next begins. One cleanup step can follow another. */
    public long nextTurnWith(Step step) {
        return turn.number()
                + (turn.step().compareTo(step) < 0
                                || step == Step.CLEANUP
                                || turn.course().ahead(step)
                        ? 0
                        : 1);
    }

    public void pursue(PassingGoal goal) {
        if (goal.reached()) {
            session.remove(goal);
            goal.arrive();
        } else {
            pass(turn.priority(), "");
        }
    }
}
