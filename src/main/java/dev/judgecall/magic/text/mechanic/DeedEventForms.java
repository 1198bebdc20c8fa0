package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.Past;
import dev.judgecall.magic.text.event.EventVerbForms;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;

/** The events that are worded as a player's deed, or by how many or how they happen. */
final class DeedEventForms {

    private DeedEventForms() {}

    static void extend() {
        EVENT_VERB.extend(f -> {
            f.add("puts? (an? | one or more) [<counter-kind>] counters? on <party> [or on yourself]", m -> {
                Subject on = m.says("yourself") ? Build.union(List.of(m.get(PARTY), Ref.YOU)) : m.get(PARTY);
                NotUnderstood.require(!m.words(PARTY).contain("one or more"));
                EventPattern putting =
                        EventPattern.of(EventKind.ADD_COUNTERS, on).ofCounter(m.orNull(COUNTER_KIND));
                return player ->
                        EventClause.of((m.says("more") ? putting : putting.forEachCounter()).withOther(player));
            });
            f.put(
                    "gets? one or more {e}",
                    player -> EventClause.of(
                            EventPattern.of(EventKind.ADD_COUNTERS, player).ofCounter("energy")));
            f.add("enters? [the battlefield] (tapped | untapped | attacking | transformed)", m -> subject -> {
                NotUnderstood.require(!m.words().line().contains("would enter"));
                return EventClause.of(
                                EventPattern.of(EventKind.ZONE_CHANGE, subject).moving(Set.of(), Build.IN_PLAY))
                        .during(new Condition.Matches(
                                Ref.IT,
                                m.says("attacking")
                                        ? Quality.ATTACKING
                                        : m.says("transformed")
                                                ? Quality.TRANSFORMED
                                                : Build.notIf(m.says("untapped"), Quality.TAPPED)));
            });
            f.add("deals <number> or more [combat] damage to <party>", m -> {
                Condition enough = Build.atLeast(Variable.THAT_MUCH, m.get(NUMBER));

                Subject to = m.get(PARTY);
                return source -> EventClause.of(EventPattern.of(EventKind.DEALS_DAMAGE, EventVerbForms.source(source))
                                .withOther(to)
                                .inCombat(EventVerbForms.combat(m)))
                        .during(enough);
            });
            f.add("creates? <party>", m -> {
                Subject token = m.get(PARTY);
                NotUnderstood.require(
                        m.words(PARTY).contain("tokens?") && !m.words().line().contains("would create"));
                return player -> EventClause.of(EventPattern.of(
                                        EventKind.ZONE_CHANGE,
                                        EventVerbForms.narrowed(token, new Filter.OwnedBy(player)))
                                .moving(Set.of(), Build.IN_PLAY))
                        .map(event -> m.words(PARTY).contain("one or more") ? event.oneOrMore() : event);
            });
            f.add("plays? !(a card | a land) <party>", m -> {
                Subject land = m.get(PARTY);
                NotUnderstood.require(m.context().sortOf(land).types().equals(Set.of(CardType.LAND)));
                return player -> EventClause.of(
                        EventPattern.of(EventKind.PLAY_LAND, land).withOther(player));
            });
            f.add(
                    "cast or cycle <self>",
                    m -> player -> EventClause.of(
                            EventPattern.of(EventKind.CAST, Ref.SELF).withOther(player),
                            EventPattern.of(EventKind.KEYWORD_ACTION, Ref.SELF)
                                    .ofCounter("cycle")
                                    .withOther(player)));
            f.add("turns? <party> face up", m -> {
                Subject permanent = m.get(PARTY);
                return player -> EventClause.of(
                        EventPattern.of(EventKind.TURN_FACE_UP, permanent).withOther(player));
            });

            f.add("attacks you with <number> or more creatures", m -> {
                long least = m.get(NUMBER);
                return player -> EventClause.of(
                                EventPattern.of(EventKind.ATTACKS, Build.permanents(new Filter.ControlledBy(player)))
                                        .withOther(Ref.YOU)
                                        .oneOrMore())
                        .during(Build.atLeast(new Amount.Count(Build.permanents(new Filter.Attacks(Ref.YOU))), least));
            });
            f.add("attacks? with creatures [with total power <bound>]", m -> {
                Condition enough = m.has(BOUND)
                        ? m.get(BOUND).on(new Amount.Total(Stat.POWER, Build.permanents(Quality.ATTACKING)))
                        : Fact.ALWAYS;
                return player -> EventClause.of(EventPattern.of(
                                        EventKind.ATTACKS,
                                        Build.permanents(Build.CREATURE, new Filter.ControlledBy(player)))
                                .oneOrMore())
                        .during(enough);
            });
            f.add("and at least <number> <noun> attack", m -> {
                Condition enough = Build.atLeast(
                        new Amount.Count(m.get(NOUN)
                                .with(Build.all(Quality.ATTACKING, Build.not(new Filter.Among(Ref.SELF))))
                                .subject()),
                        m.get(NUMBER));
                return subject -> EventClause.of(EventPattern.of(EventKind.ATTACKS, subject))
                        .during(enough);
            });
            f.add("transforms? into an? <noun>", m -> {
                Filter what = m.get(NOUN).filter();
                return permanent ->
                        EventClause.of(EventPattern.of(EventKind.TRANSFORM, EventVerbForms.narrowed(permanent, what)));
            });

            f.put("is returned to its owner's hand", permanent -> {
                NotUnderstood.require(permanent instanceof Subject.Each each && each.zone() == Zone.BATTLEFIELD);
                return EventClause.of(
                        EventPattern.of(EventKind.ZONE_CHANGE, permanent).moving(Build.IN_PLAY, Set.of(Zone.HAND)));
            });
            f.add("casts? a spell other than your first spell each turn", m -> player -> {
                EventPattern cast = EventPattern.of(EventKind.CAST, new Subject.Each(Zone.STACK, Quality.SPELL))
                        .withOther(player);
                return EventClause.of(cast).during(Build.atLeast(Past.happened(cast, false, false), 1));
            });
            f.put("transforms?", permanent -> EventClause.of(EventPattern.of(EventKind.TRANSFORM, permanent)));
            f.put(
                    "becomes? the monarch",
                    player -> EventClause.of(
                            EventPattern.of(EventKind.DESIGNATE, player).ofCounter("monarch")));
            f.add("attacks? <party> with one or more <noun>", m -> {
                Subject defender = m.get(PARTY);
                Subject attackers = m.get(NOUN).subject();
                return player -> EventClause.of(EventPattern.of(
                                EventKind.ATTACKS, EventVerbForms.narrowed(attackers, new Filter.ControlledBy(player)))
                        .withOther(defender)
                        .oneOrMore());
            });
            f.put(
                    "is attacked",
                    player -> EventClause.of(EventPattern.of(EventKind.ATTACKS, Build.permanents(Build.CREATURE))
                            .withOther(player)
                            .oneOrMore()));
        });
        EVENT.extend(f -> {
            f.add("<number> or more <noun> attack", m -> {
                Noun attackers = m.get(NOUN);
                return EventClause.of(EventPattern.of(EventKind.ATTACKS, attackers.subject())
                                .oneOrMore()
                                .oneOrMoreOthers())
                        .during(Build.atLeast(
                                new Amount.Count(
                                        attackers.with(Quality.ATTACKING).subject()),
                                m.get(NUMBER)));
            });
        });
    }
}
