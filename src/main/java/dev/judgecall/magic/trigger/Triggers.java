package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Occasion;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.board.Bindings;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Delayed;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.StackObject;
import dev.judgecall.magic.board.Words;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.text.RulesText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows events to the triggering rules, and turns their matches into abilities that wait for the stack. */
public final class Triggers {
    private final Session session;
    private final Board board;
    private final Gaps gaps;
    private final Map<EventKind, Integer> watching = new EnumMap<>(EventKind.class);
    private final List<Happening> shown = new ArrayList<>();
    private final List<Happening> queued = new ArrayList<>();
    private Map<List<Object>, Sighting> sightings = new LinkedHashMap<>();

    public Triggers(Session session, Board board, Gaps gaps) {
        this.session = session;
        this.board = board;
        this.gaps = gaps;
    }

    /** Counts the watchers of a kind of event, so that events which nothing watches need not become facts. */
    public void watch(EventKind kind, int change) {
        watching.merge(kind, change, Integer::sum);
    }

    /** Tells of an event. One that looks back is shown at once, and any other after the next refresh. */
    public void announce(Happening happening) {
        if (happening.lookBack()) {
            show(happening);
        } else {
            queued.add(happening);
        }
        board.stale().mark();
    }

    private void show(Happening happening) {
        if (watching.getOrDefault(happening.kind(), 0) > 0) {
            shown.add(happening);
            session.put(happening);
        }
    }

    /** Withdraws the events that were shown, before abilities change under them. */
    public void beforeRefresh() {
        shown.forEach(session::remove);
        shown.clear();
    }

    public void afterRefresh() {
        if (!sightings.isEmpty()) {
            for (Sighting sighting : sightings.values()) {
                sighting.ripen();
                if (sighting.inSession()) {
                    session.put(sighting);
                }
            }
            sightings = new LinkedHashMap<>();
        }
        for (Happening happening : queued) {
            gaps.after(happening);
            show(happening);
        }
        queued.clear();
        if (!shown.isEmpty()) {
            board.stale().mark();
        }
    }

    public void sight(Watcher watcher, Happening happening) {
        sight(
                        List.of(watcher, watcher.occasion(happening)),
                        watcher.armed(),
                        happening.lookBack() ? "603.10a" : "603.2")
                .happenings()
                .add(happening);
    }

    public void sightChapter(Watcher watcher, Happening happening, int chapter) {
        sight(List.of(watcher, chapter), watcher.armed(), "714.2b").happenings().add(happening);
    }

    private Sighting sight(List<Object> key, Armed armed, String rule) {
        return sightings.computeIfAbsent(key, unused -> {
            Sighting sighting = new Sighting(armed, rule);
            session.put(sighting);
            return sighting;
        });
    }

    public void repeat(Sighting sighting, TriggerShift shift) {
        sighting.repeatedBy().add(shift.origin());
    }

    public void drop(Sighting sighting) {
        session.remove(sighting);
    }

    /** The ability triggers. */
    public void confirm(Sighting sighting) {
        session.remove(sighting);
        Armed armed = sighting.armed();
        if (armed.ability().oncePerTurn()) {
            if (sighting.spent()) {
                return;
            }
            armed.source().use(armed.ability().text());
        }
        int cause = sighting.happenings().isEmpty()
                ? Entry.NO_CAUSE
                : sighting.happenings().get(0).cause();
        await(armed, sighting.scope().bindings(), sighting.rule(), " triggers: ", cause);
        for (String origin : armed.ability().oncePerTurn() ? List.<String>of() : sighting.repeatedBy()) {
            await(
                    armed,
                    sighting.scope().bindings(),
                    "603.2d",
                    " triggers an additional time, because of " + origin + ": ",
                    cause);
        }
    }

    public void confirm(StateWatcher watcher) {
        confirm(new Sighting(watcher.armed(), "603.8"));
    }

    public void confirm(Delayed delayed) {
        forget(delayed);
        Scope scope = new Scope(board, delayed.source(), delayed.controller(), new Bindings());
        scope.bindings().it = delayed.objects();
        Ability.Triggered ability =
                bare(RulesText.script(delayed.source().printedName(), delayed.text()), List.of(), delayed.text());
        await(
                new Armed(delayed.source(), ability, 0, scope),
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
                new Armed(source, ability, 0, scope),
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

    public void delay(Delayed delayed) {
        board.delayed().add(delayed);
        session.put(delayed);
    }

    public void forget(Delayed delayed) {
        board.delayed().remove(delayed);
        session.remove(delayed);
    }

    private void await(Armed armed, Bindings bindings, String rule, String words, int cause) {
        StackObject trigger = new StackObject(armed.source(), armed.scope().you(), armed.ability(), bindings);
        trigger.number(armed.number());
        trigger.waiting(true);
        String text = armed.source().label() + words + "\"" + armed.ability().text() + "\"";
        trigger.cause(session.log().add("trigger", rule, trigger.id(), Words.sentence(text), cause));
        gaps.arise(Occasion.TRIGGERING, armed.source());
        board.add(trigger, false);
    }
}
