package dev.judgecall.magic.text.event;

import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.MOMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STEP;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.Past;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.EventClause;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What a trigger waits for and a replacement effect watches. */
public final class EventForms {

    /** What a room ability waits for (309.4c). It never happens here, as venturing is reported as unread. */
    public static final EventPattern VENTURE = EventPattern.of(EventKind.OTHER, Ref.SELF);

    /** Stands for the designation of the half that a text is on, until the halves are put together. */
    public static final String THIS_DOOR = "this door";

    private EventForms() {}

    public static void events(Phrase.Forms<EventClause> f) {
        f.add(
                "<event> [(, <event>)* , or <event> | ([,] (or|and) (when|whenever|&at) <event> | [,] or <event>)*]",
                m -> either(m.all(EVENT)));
    }

    static EventClause either(List<EventClause> watches) {
        boolean alike = watches.stream().map(EventClause::when).distinct().count() == 1;
        List<EventPattern> patterns = new ArrayList<>();
        for (EventClause watch : watches) {
            for (EventPattern p : watch.patterns()) {
                // A condition on only one of the events becomes part of that event's subject.
                Subject subject = alike || watch.when() == Fact.ALWAYS
                        ? p.subject()
                        : new Subject.Where(p.subject(), watch.when());
                patterns.add(p.withSubject(subject));
            }
        }
        return new EventClause(List.copyOf(patterns), alike ? watches.get(0).when() : Fact.ALWAYS);
    }

    public static void event(Phrase.Forms<EventClause> f) {
        f.add(
                "<party> [would] <event-verb> [(, <event-verb>)* , or <event-verb> | or <event-verb>] [during <period> | while <condition> | for the first time (each turn | during each of (your|their) turns)]",
                m -> {
                    Subject party = m.get(PARTY);
                    if (party == Ref.SELF) {
                        m.context().mention(Ref.SELF);
                    }
                    EventClause watch = either(m.all(EVENT_VERB).stream()
                            .map(eventVerb -> eventVerb.apply(party))
                            .toList());
                    watch = watch.during(m.or(PERIOD, Fact.ALWAYS)).during(m.or(CONDITION, Fact.ALWAYS));
                    if (m.says("first")) {
                        watch = firstTime(
                                EventVerbForms.several(m.words(PARTY)) ? watch.map(EventPattern::oneOrMore) : watch, m);
                    }
                    if (!EventVerbForms.several(m.words(PARTY))) {
                        return watch;
                    }
                    return watch.map(pattern ->
                            pattern.other().equals(party) && !pattern.subject().equals(party)
                                    ? pattern.oneOrMoreOthers()
                                    : pattern.oneOrMore());
                });
        f.add(
                "(an? | one or more) [<counter-kind>] counters? (is|are|would be) put on <party> [for the first time each turn]",
                m -> m.says("first")
                        ? firstTime(counters(m, EventKind.ADD_COUNTERS), m)
                        : counters(m, EventKind.ADD_COUNTERS));
        f.add("the _ <counter-kind> counter is put on <self>", m -> {
            int nth = List.of("first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
                                    .split(" ", -1))
                            .indexOf(m.words().key(1))
                    + 1;
            NotUnderstood.require(nth > 0);
            String kind = m.get(COUNTER_KIND);
            Amount now = new Amount.Counters(kind, m.get(SELF));
            Condition fewerBefore = new Condition.Not(
                    Build.atLeast(new Amount.Sum(now, Build.times(-1, Amount.Variable.THAT_MUCH)), nth));
            return EventClause.of(
                            EventPattern.of(EventKind.ADD_COUNTERS, Ref.SELF).ofCounter(kind))
                    .during(Build.both(Build.atLeast(now, nth), fewerBefore));
        });
        f.add(
                "(an? | one or more) [<counter-kind>] counters? (is|are) removed from <party> [while it's exiled]",
                m -> counters(m, EventKind.REMOVE_COUNTERS));
        f.add(
                "the last <counter-kind> counter is removed from <party> [while it's exiled]",
                m -> counters(m, EventKind.LAST_COUNTER_REMOVED));
        f.add(
                "[combat | non combat] damage (is | would be) dealt to <party> [this turn] [by <party>] [while it has <feature>]",
                m -> EventClause.of(EventPattern.of(EventKind.DAMAGE, m.get(PARTY))
                                .withOther(m.count(PARTY) > 1 ? EventVerbForms.source(m.get(PARTY, 1)) : Ref.ANY)
                                .inCombat(EventVerbForms.combat(m)))
                        .during(m.has(FEATURE) ? new Condition.Matches(Ref.IT, m.get(FEATURE)) : Fact.ALWAYS));
        f.put(
                "one or more tokens would be created under your control | an effect would create one or more tokens under your control",
                EventClause.of(EventPattern.of(EventKind.CREATE_TOKENS, Ref.YOU)));
        f.put(
                "one or more tokens would be created",
                EventClause.of(EventPattern.of(EventKind.CREATE_TOKENS, Ref.PLAYERS)));
        f.add("at the beginning of <moment>", m -> m.get(MOMENT));
        f.put("at [the] end of combat", step(Ref.PLAYERS, Step.END_OF_COMBAT));
        f.put("at end of combat on your turn", step(Ref.YOU, Step.END_OF_COMBAT));
        f.add(
                "you're dealt [combat] damage",
                m -> EventClause.of(EventPattern.of(EventKind.DAMAGE, Ref.YOU).inCombat(EventVerbForms.combat(m))));
        f.add(
                "an effect would put one or more [<counter-kind>] counters on <party>",
                m -> counters(m, EventKind.ADD_COUNTERS).map(pattern -> pattern.withOther(Ref.EFFECT)));
        f.add(
                "an effect would create one or more tokens",
                m -> EventClause.of(EventPattern.of(EventKind.CREATE_TOKENS, Ref.PLAYERS)));
        f.put(
                "an opponent (would draw | draws) a card except the first one they draw in each of their draw steps",
                notTheFirstDraw(Ref.OPPONENTS));
        f.put(
                "you would draw a card except the first one you draw in each of your draw steps",
                notTheFirstDraw(Ref.YOU));
        f.add(
                "you unlock this door",
                m -> EventClause.of(
                        EventPattern.of(EventKind.DESIGNATE, Ref.SELF).ofCounter(THIS_DOOR)));
        f.add(
                "you fully unlock a room",
                m -> EventClause.of(EventPattern.of(
                        EventKind.DESIGNATE,
                        Build.permanents(
                                Build.YOURS,
                                new Filter.Designated("left half unlocked"),
                                new Filter.Designated("right half unlocked")))));
        f.put("you move your venture marker into this room", EventClause.of(VENTURE));
    }

    /** Abilities see an event before it is history. Of simultaneous events, one is the first. */
    private static EventClause firstTime(EventClause watch, Match m) {
        EventPattern event = watch.patterns().get(0);
        NotUnderstood.require(!m.words().contain("shuffles? | phases? | untapped"));
        String mark =
                Map.of(EventKind.ATTACKS, "attacked", EventKind.TAP, "tapped").get(event.kind());
        if (event.kind() == EventKind.KEYWORD_ACTION && event.subject() == Ref.SELF) {
            mark = "did " + event.counter();
        } else if (event.kind() == EventKind.ADD_COUNTERS
                && (event.counter() == null || "+1/+1".equals(event.counter()))
                && event.other() == Ref.ANY) {
            mark = event.counter() == null ? "got counters" : "got +1/+1 counters";
        } else if (event.kind() == EventKind.DEALS_DAMAGE
                && event.subject() == Ref.SELF
                && Boolean.TRUE.equals(event.combat())
                && event.other() == Ref.PLAYERS) {
            return watch.during(new Condition.Not(
                    new Condition.Matches(Ref.IT, new Filter.Marked("dealt combat damage to", Ref.PLAYERS))));
        } else if (watch.patterns().size() == 1
                && event.once()
                && event.from().isEmpty()
                && event.to().equals(Set.of(Zone.GRAVEYARD))
                && !m.says("turns")) {
            // What comes from the battlefield is history by the time that it arrives, so that is watched as it leaves.
            return EventClause.of(
                            event.moving(Build.IN_PLAY, event.to()),
                            event.moving(Set.copyOf(EnumSet.complementOf(EnumSet.of(Zone.BATTLEFIELD))), event.to()))
                    .during(Build.both(new Condition.InZone(Ref.SELF, Zone.BATTLEFIELD), Past.never(event)));
        } else if (event.kind() == EventKind.DESIGNATE && "saddled".equals(event.counter())) {
            // Only a new designation is an event, and this one lasts for the turn.
            return watch;
        } else if (watch.patterns().size() == 1
                && event.other() == Ref.YOU
                && !m.says("turns")
                && (event.kind() == EventKind.DISCARD || "cycle".equals(event.counter()))
                && !Understanding.mentions(event, Ref.SELF)) {
            return watch.during(Past.never(event));
        }
        if (event.kind() == EventKind.TARGETED && Understanding.mentions(event.other(), Build.YOURS)) {
            mark = "targeted by its controller";
        } else if (event.kind() == EventKind.TARGETED
                && !Understanding.mentions(event.other(), Ref.OPPONENTS)
                && m.words().contain("spell or ability")) {
            mark = "targeted";
        }
        boolean ofPlayer = Set.of(EventKind.GAIN_LIFE, EventKind.LOSE_LIFE, EventKind.KEYWORD_ACTION)
                        .contains(event.kind())
                && m.context().sortOf(event.subject()).players();
        Condition never = watch.patterns().size() > 1 || (mark == null && !ofPlayer)
                ? new Condition.Unread(m.text())
                : ofPlayer
                        ? new Condition.Not(
                                Build.atLeast(new Amount.Happened(event.withSubject(Ref.IT), false, false), 1))
                        : new Condition.Not(
                                new Condition.Matches(Ref.IT, new Filter.Marked(Objects.requireNonNull(mark), null)));
        return watch.during(
                        m.says("turns")
                                ? Build.both(
                                        m.says("their")
                                                ? new Condition.Matches(
                                                        Ref.THAT_PLAYER, new Filter.Among(Ref.ACTIVE_PLAYER))
                                                : Fact.YOUR_TURN,
                                        never)
                                : never)
                .map(pattern -> ofPlayer && pattern.subject() == Ref.YOU ? pattern.oneOrMore() : pattern);
    }

    /** The first card of a draw step is that of its turn-based action. */
    private static EventClause notTheFirstDraw(Subject players) {
        return EventClause.of(EventPattern.of(EventKind.DRAW, players))
                .during(new Condition.Not(Fact.DRAWING_FOR_TURN));
    }

    private static EventClause counters(Match m, EventKind kind) {
        EventPattern pattern = EventPattern.of(kind, m.get(PARTY)).ofCounter(m.orNull(COUNTER_KIND));
        NotUnderstood.require(!m.says("exiled") || pattern.subject() == Ref.SELF);
        return EventClause.of(m.says("more", "last") ? pattern : pattern.forEachCounter());
    }

    public static void moment(Phrase.Forms<EventClause> f) {
        f.add("(your | each of your) <step>", m -> step(Ref.YOU, m));
        f.add("[the | each | each player's] <step>", m -> step(Ref.PLAYERS, m));
        f.add("each (opponent's | other player's) <step>", m -> step(Ref.OPPONENTS, m));
        f.add("combat on <player> 's turn", m -> step(m.get(PLAYER), Step.BEGIN_COMBAT));
        f.add("([each of] <player> 's <step> | the <step> of <player>)", m -> step(m.get(PLAYER), m));
        f.add(
                "[each] combat on (your | each opponent's | each player's) turn",
                m -> step(
                        m.says("your") ? Ref.YOU : m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS,
                        Step.BEGIN_COMBAT));
        f.put("each of your main phases", either(List.of(step(Ref.YOU, Step.MAIN1), step(Ref.YOU, Step.MAIN2))));
    }

    /** A third main phase is postcombat, but not the second (505.1b). */
    private static EventClause step(Subject whose, Match m) {
        return step(whose, m.get(STEP)).during(m.words(STEP).has("second") ? Fact.SECOND_MAIN : Fact.ALWAYS);
    }

    private static EventClause step(Subject whose, Step step) {
        return EventClause.of(EventPattern.of(EventKind.STEP, whose).at(step));
    }
}
