package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.CONDITION;
import static dev.judgecall.magic.text.Grammar.COUNTER_KIND;
import static dev.judgecall.magic.text.Grammar.EVENT;
import static dev.judgecall.magic.text.Grammar.HAPPENING;
import static dev.judgecall.magic.text.Grammar.MOMENT;
import static dev.judgecall.magic.text.Grammar.PARTY;
import static dev.judgecall.magic.text.Grammar.PERIOD;
import static dev.judgecall.magic.text.Grammar.PLAYER;
import static dev.judgecall.magic.text.Grammar.STEP;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a trigger waits for and a replacement effect watches. */
final class Events {
    /** Events, and what must hold as they happen. */
    record Watch(List<EventPattern> patterns, Condition when) {
        static Watch of(EventPattern... patterns) {
            return new Watch(List.of(patterns), Fact.ALWAYS);
        }

        Watch during(Condition condition) {
            return new Watch(patterns, Build.both(when, condition));
        }

        Watch map(UnaryOperator<EventPattern> change) {
            return new Watch(patterns.stream().map(change).toList(), when);
        }
    }

    private Events() {}

    static void events(Phrase.Forms<Watch> f) {
        f.add(
                "<event> [(, <event>)* , or <event> | ([,] (or|and) (when|whenever|&at) <event> | [,] or <event>)*]",
                m -> either(m.all(EVENT)));
    }

    static Watch either(List<Watch> watches) {
        boolean alike = watches.stream().map(Watch::when).distinct().count() == 1;
        List<EventPattern> patterns = new ArrayList<>();
        for (Watch watch : watches) {
            for (EventPattern p : watch.patterns()) {
                // A condition on only one of the events becomes part of that event's subject.
                Subject subject = alike || watch.when() == Fact.ALWAYS
                        ? p.subject()
                        : new Subject.Where(p.subject(), watch.when());
                patterns.add(new EventPattern(
                        p.kind(), subject, p.other(), p.from(), p.to(), p.combat(), p.counter(), p.step(), p.once()));
            }
        }
        return new Watch(List.copyOf(patterns), alike ? watches.get(0).when() : Fact.ALWAYS);
    }

    static void event(Phrase.Forms<Watch> f) {
        f.add(
                "<party> [would] <happening> [(, <happening>)* , or <happening> | or <happening>] [during <period> | while <condition> | for the first time (each turn | during each of your turns)]",
                m -> {
                    Subject party = m.get(PARTY);
                    if (party == Ref.SELF) {
                        m.scope().mention(Ref.SELF, Scope.Sort.OBJECT, "");
                    }
                    Watch watch = either(m.all(HAPPENING).stream()
                            .map(happening -> happening.apply(party))
                            .toList());
                    watch = watch.during(m.or(PERIOD, Fact.ALWAYS)).during(m.or(CONDITION, Fact.ALWAYS));
                    if (m.says("first")) {
                        watch = watch.during(new Condition.Unread(m.text()));
                    }
                    return m.words(PARTY).contain("one or more")
                                    && !m.words(PARTY).contain("with one or more")
                            ? watch.map(EventPattern::oneOrMore)
                            : watch;
                });
        f.add(
                "(an? | one or more) [<counter-kind>] counters? (is|are|would be) put on <party>",
                m -> counters(m, EventKind.ADD_COUNTERS));
        f.add(
                "one or more [<counter-kind>] counters are removed from <party>",
                m -> counters(m, EventKind.REMOVE_COUNTERS));
        f.add(
                "the last <counter-kind> counter is removed from <party>",
                m -> counters(m, EventKind.LAST_COUNTER_REMOVED));
        f.add(
                "[combat | non combat] damage (is | would be) dealt to <party> [this turn] [by <party>]",
                m -> Watch.of(EventPattern.of(EventKind.DAMAGE, m.get(PARTY))
                        .withOther(m.count(PARTY) > 1 ? Happenings.source(m.get(PARTY, 1)) : Ref.ANY)
                        .inCombat(Happenings.combat(m))));
        f.put(
                "one or more tokens would be created under your control | an effect would create one or more tokens under your control",
                Watch.of(EventPattern.of(EventKind.CREATE_TOKENS, Ref.YOU)));
        f.put("one or more tokens would be created", Watch.of(EventPattern.of(EventKind.CREATE_TOKENS, Ref.PLAYERS)));
        f.add("at the beginning of <moment>", m -> m.get(MOMENT));
        f.put("at [the] end of combat", step(Ref.PLAYERS, Step.END_OF_COMBAT));
        f.put("at end of combat on your turn", step(Ref.YOU, Step.END_OF_COMBAT));
        f.add(
                "you're dealt [combat] damage",
                m -> Watch.of(EventPattern.of(EventKind.DAMAGE, Ref.YOU).inCombat(Happenings.combat(m))));
        f.add(
                "an effect would put one or more [<counter-kind>] counters on <party>",
                m -> counters(m, EventKind.ADD_COUNTERS).map(pattern -> pattern.withOther(Ref.EFFECT)));
        f.add(
                "an effect would create one or more tokens",
                m -> Watch.of(EventPattern.of(EventKind.CREATE_TOKENS, Ref.PLAYERS)));
        f.add("an opponent would draw a card except the first one they draw in each of their draw steps", m -> {
            // A position does not count the draws of a step.
            Condition ownDrawStep = Build.both(
                    new Condition.During(Set.of(Step.DRAW)),
                    new Condition.Matches(Ref.IT, new Filter.Among(Ref.ACTIVE_PLAYER)));
            return Watch.of(EventPattern.of(EventKind.DRAW, Ref.OPPONENTS))
                    .during(new Condition.AnyOf(
                            List.of(new Condition.Not(ownDrawStep), new Condition.Unread(m.text()))));
        });
        f.put("you move your venture marker into this room", Watch.of(Triggers.VENTURE));
    }

    private static Watch counters(Match m, EventKind kind) {
        // "A counter is put on" triggers once for each counter, which the model cannot say.
        NotUnderstood.require(m.says("more", "last"));
        return Watch.of(EventPattern.of(kind, m.get(PARTY)).ofCounter(m.orNull(COUNTER_KIND)));
    }

    static void moment(Phrase.Forms<Watch> f) {
        f.add("(your | each of your) <step>", m -> step(Ref.YOU, m.get(STEP)));
        f.add("[the | each | each player's] <step>", m -> step(Ref.PLAYERS, m.get(STEP)));
        f.add("each (opponent's | other player's) <step>", m -> step(Ref.OPPONENTS, m.get(STEP)));
        f.add("(<player> 's <step> | the <step> of <player>)", m -> step(m.get(PLAYER), m.get(STEP)));
        f.add(
                "[each] combat on (your | each opponent's | each player's) turn",
                m -> step(
                        m.says("your") ? Ref.YOU : m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS,
                        Step.BEGIN_COMBAT));
        f.put("each of your main phases", either(List.of(step(Ref.YOU, Step.MAIN1), step(Ref.YOU, Step.MAIN2))));
    }

    private static Watch step(Subject whose, Step step) {
        return Watch.of(EventPattern.of(EventKind.STEP, whose).at(step));
    }
}
