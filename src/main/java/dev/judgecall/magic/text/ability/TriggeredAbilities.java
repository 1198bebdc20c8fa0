package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.CAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.EVENTS;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PREMISE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.AbilityZones;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.event.EventParties;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.unread.UnreadTriggers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Triggered abilities (603). */
public final class TriggeredAbilities {

    private static final String DONE_ONCE = "did it once";
    private static final Condition NOT_YET_DONE =
            new Condition.Not(new Condition.Matches(Ref.SELF, new Filter.Marked(DONE_ONCE, null)));

    private TriggeredAbilities() {}

    public static void trigger(Phrase.Forms<Ability> f) {
        f.add(
                "[when|whenever] <events> (" + UnreadTriggers.END_OF_CLAUSE
                        + " | , &(<subtype> (, <subtype>)* , and <subtype> you control <verb>)) [if <premise> ,] <rest>",
                m -> {
                    NotUnderstood.require(!m.words(EVENTS).has("would"));
                    TextContext.Saved start = m.context().save();
                    EventClause watch = m.get(EVENTS);
                    return m.context()
                            .inside(
                                    EventParties.ofTrigger(watch.patterns(), start, m.context()),
                                    () -> triggered(watch, m));
                });
        f.add("(when|whenever) <condition> " + UnreadTriggers.END_OF_CLAUSE + " [if <premise> ,] <rest>", m -> {
            // These are events in the passive, not states (603.8).
            NotUnderstood.require(!m.words(CONDITION).contain("(is|are) (exiled | blocked | tapped | transformed)"));
            return triggered(new EventClause(List.of(), m.get(CONDITION)), m);
        });
    }

    private static Ability triggered(EventClause watch, Match m) {
        TextContext context = m.context();
        Condition intervening = m.or(PREMISE, Fact.ALWAYS);
        context.mentions().nextClause();
        Words effect = m.get(REST);
        List<Words> sentences = effect.sentences();
        Words last = sentences.isEmpty() ? effect : sentences.get(sentences.size() - 1);
        boolean once = sentences.size() > 1 && last.begin("this ability triggers only (once|twice) each turn $");
        boolean limited = sentences.size() > 1 && last.begin("do this only once each turn $");
        if (once) {
            effect = effect.slice(0, effect.list().indexOf(last.list().get(0)));
        } else if (limited) {
            effect = effect.slice(0, effect.list().indexOf(last.list().get(0)));
        } else if (effect.contain("this ability triggers | do this only once")) {
            intervening = Build.both(intervening, new Condition.Unread(last.text()));
        }
        Words text = effect;
        Script script = context.inside(new Frame.Tested(intervening), () -> ScriptReader.read(text, context));
        if (limited) {
            script = doneOnce(script, last.text());
            watch = watch.during(NOT_YET_DONE);
        }
        if (m.has(PREMISE)
                && m.words(PREMISE).contain("you attacked with ... this combat | it _ the <ordinal> ... this turn")) {
            // What happened stays so, whatever happens next.
            watch = watch.during(intervening);
            intervening = Fact.ALWAYS;
        }
        return new Ability.Triggered(
                watch.patterns(), watch.when(), intervening, script, List.of(), once, zones(watch, m), m.text());
    }

    /** 603.2h. */
    private static Script doneOnce(Script script, String limit) {
        List<Instruction> steps = new ArrayList<>(script.instructions());
        if (steps.get(0) instanceof Instruction.May may) {
            Instruction marking = new Instruction.May(
                    may.player(), Build.join(may.instructions(), List.of(new Instruction.Mark(Ref.SELF, DONE_ONCE))));
            steps.set(0, new Instruction.If(NOT_YET_DONE, List.of(marking), List.of()));
        } else {
            steps.add(0, new Instruction.Unread(limit));
        }
        return new Script(script.targets(), steps);
    }

    /** A trigger works where its event leaves its card, if that cannot be the battlefield (113.6k). */
    private static Set<Zone> zones(EventClause watch, Match m) {
        Set<Zone> zones = EnumSet.noneOf(Zone.class);
        for (EventPattern pattern : watch.patterns()) {
            Subject subject = pattern.subject() instanceof Subject.Where where ? where.among() : pattern.subject();
            boolean own = subject == Ref.SELF;
            if (own && pattern.kind() == EventKind.CAST) {
                zones.add(Zone.STACK);
            } else if (own
                    && ("plotted".equals(pattern.counter()) || m.words(EVENTS).contain("while it's exiled"))) {
                zones.add(Zone.EXILE);
            } else if (own && "cycle".equals(pattern.counter())) {
                zones.addAll(Set.of(Zone.GRAVEYARD, Zone.EXILE));
            } else if (own && (pattern.kind() == EventKind.DISCARD || pattern.kind() == EventKind.MILL)) {
                zones.add(Zone.GRAVEYARD);
            } else if (own && pattern.kind() == EventKind.ZONE_CHANGE) {
                zones.addAll(
                        pattern.from().equals(Build.IN_PLAY)
                                        || pattern.to().isEmpty()
                                        || (pattern.from().equals(Set.of(Zone.GRAVEYARD))
                                                && !pattern.to().contains(Zone.BATTLEFIELD))
                                ? pattern.from()
                                : pattern.to());
            } else if (m.words(EVENTS).has("haunts") && !own) {
                zones.add(Zone.EXILE);
            } else if (subject == Ref.ATTACHED || own) {
                zones.addAll(m.context().source.home());
            } else {
                zones.addAll(AbilityZones.of(m.words(), m.context().source));
            }
        }
        return zones.isEmpty() ? AbilityZones.of(m.words(), m.context().source) : Set.copyOf(zones);
    }

    /** Abilities that make others trigger again, or not at all (603.2d). */
    static void changes(Phrase.Forms<List<Ability>> f) {
        String again = " , (that ability | it) triggers an additional time";
        f.add("if <cause> causes (a triggered | an) ability of <party> to trigger" + again, m -> {
            List<EventPattern> causes = m.get(CAUSE);
            return changed(causes, m.get(PARTY), false, m);
        });
        f.add(
                "if (a triggered | an) ability of <party> triggers" + again,
                m -> List.of(new Ability.TriggerChange(null, m.get(PARTY), Fact.ALWAYS, false, m.text())));
        f.add(
                "<cause> don't cause abilities [of <things>] to trigger",
                m -> changed(m.get(CAUSE), m.or(THINGS, Ref.ANY), true, m));
    }

    private static List<Ability> changed(List<EventPattern> causes, Subject sources, boolean stops, Match m) {
        return causes.stream()
                .<Ability>map(cause -> new Ability.TriggerChange(cause, sources, Fact.ALWAYS, stops, m.text()))
                .toList();
    }

    public static void cause(Phrase.Forms<List<EventPattern>> f) {
        f.add(
                "(<party> | <noun>) (dying | attacking | entering [the battlefield] [or (dying | leaving the battlefield)] | being dealt damage | casting or copying <party> | dealing combat damage to a player)",
                m -> {
                    if (m.says("casting")) {
                        Subject player = m.get(PARTY, 0);
                        Subject spell = m.get(PARTY, 1);
                        return List.of(
                                EventPattern.of(EventKind.CAST, spell).withOther(player),
                                EventPattern.of(EventKind.COPY, spell).withOther(player));
                    }
                    if (m.says("dealing")) {
                        return List.of(EventPattern.of(EventKind.DEALS_DAMAGE, m.get(PARTY))
                                .withOther(Ref.PLAYERS)
                                .inCombat(true));
                    }
                    Subject subject = m.has(PARTY) ? m.get(PARTY) : m.get(NOUN).subject();
                    EventPattern moving = EventPattern.of(EventKind.ZONE_CHANGE, subject);
                    List<EventPattern> causes = new ArrayList<>();
                    if (m.says("entering")) {
                        causes.add(moving.moving(Set.of(), Build.IN_PLAY));
                    }
                    if (m.says("dying", "leaving")) {
                        causes.add(moving.moving(Build.IN_PLAY, m.says("dying") ? Set.of(Zone.GRAVEYARD) : Set.of()));
                    }
                    if (m.says("attacking", "damage")) {
                        causes.add(EventPattern.of(m.says("damage") ? EventKind.DAMAGE : EventKind.ATTACKS, subject));
                    }
                    return causes;
                });
    }
}
