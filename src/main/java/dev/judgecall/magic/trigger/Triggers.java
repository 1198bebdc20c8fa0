package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.DelayedAbility;
import dev.judgecall.magic.meaning.Recollection;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.text.RulesText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows events to the triggering rules, and turns their matches into abilities that wait for the stack. */
public final class Triggers {
    private final Session session;
    private final Board board;
    private final UnreadWatch unreadWatch;
    private final Chronicle chronicle;
    private final DerivedEvents derived;
    private final List<TriggerEvent> shown = new ArrayList<>();
    private final List<TriggerEvent> queued = new ArrayList<>();
    private Map<List<Object>, TriggerMatch> matches = new LinkedHashMap<>();

    public Triggers(Session session, Board board, UnreadWatch unreadWatch) {
        this.session = session;
        this.board = board;
        this.unreadWatch = unreadWatch;
        chronicle = new Chronicle(board);
        derived = new DerivedEvents(session, board, this::announce);
        board.deeds(derived);
    }

    public boolean watched(EventKind kind) {
        return board.watching().any(kind);
    }

    private boolean watched(TriggerEvent event) {
        Zone zone = event.lookBack() ? event.from() : event.to();
        return (event.kind() == EventKind.ZONE_CHANGE && zone != null)
                ? board.watching().anyMove(event.lookBack(), zone)
                : watched(event.kind());
    }

    /** Tells of an event. One that looks back is shown at once, and any other after the next refresh. */
    public void announce(TriggerEvent event) {
        if (event.kind() == EventKind.CAST) {
            // Storm counts the spells that were cast before this one (702.40a).
            event.amount(board.history().spellsCast(board.players(), false));
        }
        if (event.kind() == EventKind.CAST && event.subject().has("storm")) {
            Recollection.assumeKnown(board, event.subject(), false);
        }
        if (event.lookBack()) {
            show(event);
        } else {
            queued.add(event);
        }
        derived.follow(event);
        board.stale().mark();
    }

    /** Like {@link #announce}, for an event that changes nothing. If no ability waits for it either, it needs no refresh. */
    public void announceAlone(TriggerEvent event) {
        if (board.stale().marked() || watched(event.kind()) || session.log().explaining()) {
            announce(event);
        } else {
            unreadWatch.after(event);
            chronicle.record(event);
        }
    }

    /** An event becomes history once abilities have seen it, so that to them it can be the first of the turn. */
    private void show(TriggerEvent event) {
        session.log().show(event);
        if (watched(event)) {
            shown.add(event);
            session.put(event);
        } else {
            chronicle.record(event);
        }
    }

    /** Withdraws the events that were shown, before abilities change under them. */
    public void beforeRefresh() {
        if (!shown.isEmpty() && board.turn().combatPhase()) {
            chronicle.noteAlone(shown);
        }
        shown.forEach(session::remove);
        shown.forEach(chronicle::record);
        shown.clear();
    }

    public void afterRefresh() {
        if (!matches.isEmpty()) {
            for (TriggerMatch match : matches.values()) {
                match.ripen();
                if (match.inSession()) {
                    session.put(match);
                }
            }
            matches = new LinkedHashMap<>();
        }
        for (TriggerEvent event : queued) {
            unreadWatch.after(event);
            show(event);
        }
        queued.clear();
        if (!shown.isEmpty()) {
            board.stale().mark();
        }
    }

    public void match(TriggerCondition condition, TriggerEvent event) {
        match(
                        List.of(condition, condition.sharedBy(event)),
                        condition.trigger(),
                        event.lookBack() ? "603.10a" : "603.2")
                .add(event, condition.caused() ? board.resolving() : null);
    }

    public void matchChapter(TriggerCondition condition, TriggerEvent event, int chapter) {
        match(List.of(condition, chapter), condition.trigger(), "714.2b")
                .events()
                .add(event);
    }

    private TriggerMatch match(List<Object> key, WorkingTrigger trigger, String rule) {
        return matches.computeIfAbsent(key, unused -> {
            TriggerMatch match = new TriggerMatch(trigger, rule);
            session.put(match);
            return match;
        });
    }

    public void repeat(TriggerMatch match, TriggerModifier modifier) {
        match.repeatedBy().add(modifier.origin());
    }

    public void drop(TriggerMatch match) {
        session.remove(match);
    }

    /** The ability triggers. */
    public void confirm(TriggerMatch match) {
        session.remove(match);
        WorkingTrigger trigger = match.trigger();
        if (trigger.ability().oncePerTurn()) {
            if (match.spent()) {
                return;
            }
            trigger.source().use(match.nextUse());
        }
        if (!trigger.take().getAsBoolean()) {
            return;
        }
        int cause = match.events().isEmpty()
                ? Entry.NO_CAUSE
                : match.events().get(0).cause();
        boolean perCounter = !match.events().isEmpty()
                && match.events().get(0).amount() != 1
                && !trigger.ability().oncePerTurn()
                && trigger.ability().events().stream().anyMatch(EventPattern::perCounter);
        long times = perCounter ? match.events().get(0).amount() : 1;
        if (perCounter) {
            ObjectLimit.requireRoom(Numbers.add(board.size(), times));
        }
        for (long i = 0; i < times; i++) {
            announceOwn(await(trigger, match.scope().bindings(), match.rule(), " triggers: ", cause), match);
            for (String origin : trigger.ability().oncePerTurn() ? List.<String>of() : match.repeatedBy()) {
                announceOwn(
                        await(
                                trigger,
                                match.scope().bindings(),
                                "603.2d",
                                " triggers an additional time, because of " + origin + ": ",
                                cause),
                        match);
            }
        }
    }

    public void confirm(StateTrigger condition) {
        confirm(new TriggerMatch(condition.trigger(), "603.8"));
    }

    public void confirm(DelayedAbility delayed) {
        forget(delayed);
        Scope scope = new Scope(board, delayed.source(), delayed.controller(), new Bindings());
        scope.bindings().it = delayed.objects();
        scope.bindings().sourceTransformed = delayed.sourceTransformed();
        Ability.Triggered ability =
                bare(RulesText.script(delayed.source().printedName(), delayed.text()), List.of(), delayed.text());
        await(
                new WorkingTrigger(delayed.source(), ability, 0, scope),
                scope.bindings(),
                "603.7b",
                " has a delayed ability that triggers: ",
                Entry.NO_CAUSE);
    }

    /** A reflexive ability triggers. */
    public void reflexive(GameObject source, Player controller, Bindings bindings, String text, int cause) {
        Scope scope = new Scope(board, source, controller, bindings);
        Ability.Triggered ability = bare(RulesText.script(source.printedName(), text), List.of(), text);
        await(
                new WorkingTrigger(source, ability, 0, scope),
                scope.bindings(),
                "603.12",
                " has a reflexive ability that triggers: ",
                cause);
    }

    /** Returns a triggered ability of which only the instructions are known. */
    public static Ability.Triggered bare(Script script, List<Integer> chapters, String text) {
        return new Ability.Triggered(
                List.of(), Condition.Fact.ALWAYS, Condition.Fact.ALWAYS, script, chapters, false, Set.of(), text);
    }

    public void delay(DelayedAbility delayed) {
        board.delayed().add(delayed);
        session.put(delayed);
    }

    public void forget(DelayedAbility delayed) {
        board.delayed().remove(delayed);
        session.remove(delayed);
    }

    private void announceOwn(StackObject entry, TriggerMatch match) {
        if (!watched(EventKind.TRIGGER)) {
            return;
        }
        match.events().stream()
                .filter(event -> event.subject() == entry.source()
                        && (event.kind() == EventKind.ATTACKS || event.to() == Zone.BATTLEFIELD))
                .findFirst()
                .ifPresent(
                        event -> announce(new TriggerEvent(EventKind.TRIGGER, entry, entry.controller(), entry.cause())
                                .naming(event.kind() == EventKind.ATTACKS ? "attacking" : "entering")));
    }

    private StackObject await(WorkingTrigger trigger, Bindings bindings, String rule, String words, int cause) {
        StackObject entry = new StackObject(trigger.source(), trigger.scope().you(), trigger.ability(), bindings);
        entry.number(trigger.number());
        entry.waiting(true);
        String text =
                trigger.source().label() + words + "\"" + trigger.ability().text() + "\"";
        entry.cause(session.log().add("trigger", rule, entry.id(), Prose.sentence(text), cause));
        unreadWatch.arise(UnreadTopic.TRIGGERING, trigger.source());
        board.await(entry);
        return entry;
    }
}
