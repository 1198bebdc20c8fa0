package dev.judgecall.magic.check;

import dev.judgecall.kernel.Ask;
import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Log;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.instruction.Decks;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.UnreadWatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Carries out one pass: the choices first, against the unchanged state, and then all actions as one event (704.3). */
public final class Check {
    private final Session session;
    private final Board board;
    private final Events events;
    private final UnreadWatch unreadWatch;
    private final Decks decks;
    private final List<Runnable> notes = new ArrayList<>();

    public Check(Session session, Board board, Events events, UnreadWatch unreadWatch, Decks decks) {
        this.session = session;
        this.board = board;
        this.events = events;
        this.unreadWatch = unreadWatch;
        this.decks = decks;
    }

    public void performPass() {
        List<StateAction> actions = new ArrayList<>();
        session.takeFindings().forEach(finding -> actions.add((StateAction) finding));
        session.attempt(() -> carryOut(actions, decide(actions)));
    }

    /** Players choose in APNAP order (101.4). The categories have no say in that order. */
    private Map<StateAction, List<StateAction.Outcome>> decide(List<StateAction> actions) {
        notes.clear();
        Map<StateAction, List<StateAction.Outcome>> outcomes = new HashMap<>();
        List<StateAction> chosen = new ArrayList<>(actions);
        chosen.removeIf(action -> action.chooser() == null);
        if (chosen.size() > 1) {
            chosen.sort(Comparator.comparing(StateAction::choosesLate)
                    .thenComparingInt(action -> board.turn().rank(Objects.requireNonNull(action.chooser())))
                    .thenComparing(StateAction::rule)
                    .thenComparingLong(StateAction::order));
        }
        chosen.forEach(action -> outcomes.put(action, action.decide(this)));
        actions.forEach(action -> outcomes.computeIfAbsent(action, plain -> plain.decide(this)));
        return outcomes;
    }

    private void carryOut(List<StateAction> actions, Map<StateAction, List<StateAction.Outcome>> outcomes) {
        Log log = session.log();
        log.context(Entry.NO_CAUSE);
        boolean any = false;
        for (List<StateAction.Outcome> some : outcomes.values()) {
            any |= !some.isEmpty();
        }
        if (any && Loops.detect(session, board)) {
            actions.stream()
                    .filter(action ->
                            !Objects.requireNonNull(outcomes.get(action)).isEmpty())
                    .forEach(StateAction::foundInALoop);
            return;
        }
        notes.forEach(Runnable::run);
        if (any) {
            log.nextPass();
        }
        for (StateAction action : actions) {
            for (StateAction.Outcome outcome : Objects.requireNonNull(outcomes.get(action))) {
                Entity subject = outcome.change().subject();
                if (outcome.because().isEmpty()) {
                    events.propose(outcome.change());
                } else {
                    events.propose(outcome.change(), action, outcome.because(), cause(subject));
                }
            }
        }
        // This waits for the commit: a game stored at a replacement's question must find the same actions again.
        events.propose(ProposedEvent.always(board.turn().active(), () -> {
            for (StateAction action : actions) {
                action.finish(board);
                // An action that was replaced is found again if it still applies.
                Objects.requireNonNull(outcomes.get(action))
                        .forEach(outcome ->
                                board.stale().changed(outcome.change().subject()));
            }
        }));
    }

    private int cause(Entity subject) {
        Entity host = subject instanceof Permanent permanent ? permanent.attachedTo() : null;
        int ofHost = session.log().causeOf(host);
        return ofHost != Entry.NO_CAUSE
                        && (host == null || host.gone() || session.log().causeOf(subject) == Entry.NO_CAUSE)
                ? ofHost
                : session.log().causeOf(subject);
    }

    <T> T ask(Ask<T> ask) {
        return session.ask(ask);
    }

    Decks decks() {
        return decks;
    }

    void arise(UnreadTopic topic, Entity involved) {
        unreadWatch.arise(topic, involved);
    }

    void leaveCombat(Permanent permanent) {
        board.combat().remove(permanent);
    }

    /** Returns an outcome that sets something on the subject; {@code result} follows "and so". */
    StateAction.Outcome setting(String rule, Entity subject, String because, String result, Runnable action) {
        ProposedEvent change = ProposedEvent.records(subject, () -> {
            action.run();
            board.stale().altered(subject);
        });
        return new StateAction.Outcome(change.told(rule, result), because);
    }

    /** Explains why nothing is done, and returns no outcomes. */
    List<StateAction.Outcome> note(String rule, Entity subject, String text) {
        notes.add(() -> session.log().addOnce("note", rule, subject.id(), Prose.sentence(text)));
        return List.of();
    }
}
