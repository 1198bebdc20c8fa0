package dev.judgecall.magic.text.event;

import static dev.judgecall.magic.text.phrase.Phrases.CAST_ORIGINS;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.Past;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The events that are told by what causes them, by what they come to, or by a keyword's name. */
public final class HappeningForms {
    private static final Map<String, String> ACTIONS = Map.of(
            "shuffles? (your|their) library",
            "shuffle",
            "investigates?",
            "investigate",
            "fights?",
            "fight",
            "phases? in",
            "phase in",
            "phases? out",
            "phase out",
            "becomes? crewed",
            "become crewed");
    private static final Subject SPELLS = new Subject.Each(Zone.STACK, Quality.SPELL);

    private HappeningForms() {}

    public static void extend() {
        EVENT.extend(HappeningForms::events);
        EVENT_VERB.extend(HappeningForms::actions);
        EVENT_VERB.extend(HappeningForms::plays);
        SOME.extend(f -> {
            f.put("one or more of your opponents", Ref.OPPONENTS);
            f.add(
                    "an? non <noun-word> or <noun-word> spell",
                    m -> new Subject.Each(
                            Zone.STACK,
                            Build.all(
                                    Quality.SPELL,
                                    Build.anyOf(List.of(
                                            Build.not(m.get(NOUN_WORD, 0).nouns()),
                                            m.get(NOUN_WORD, 1).nouns())))));
            f.add("another one of your opponents", m -> {
                NotUnderstood.require(m.words().line().contains("an opponent attacks another"));
                return Ref.OPPONENTS;
            });
            f.put(
                    "one of your opponents or a planeswalker they control",
                    Build.union(List.of(
                            Ref.OPPONENTS,
                            Build.permanents(
                                    new Filter.OfType(CardType.PLANESWALKER),
                                    new Filter.ControlledBy(Ref.OPPONENTS)))));
            f.put(
                    "the player who has the initiative",
                    new Subject.Where(Ref.PLAYERS, new Condition.Designated(Ref.IT, CardStep.INITIATIVE)));
            f.add("(a player | an opponent) who <standing>", m -> {
                NotUnderstood.require(!m.words(STANDING).begin("controls")
                        || m.words(STANDING).contain("than you")
                        || !m.words(STANDING).contain("with | that"));
                return new Subject.Where(
                        m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS,
                        m.get(STANDING).apply(Ref.IT));
            });
        });
        PERIOD.extend(f -> f.add("their turn | each of their turns", m -> {
            NotUnderstood.require(!m.context().resolving() && m.words().line().matches("(?s)(.* — )?When.*"));
            return new Condition.Matches(Ref.THAT_PLAYER, new Filter.Among(Ref.ACTIVE_PLAYER));
        }));
    }

    private static Subject cause(Match m) {
        Subject cause = m.context().aside(() -> m.get(PARTY, 0));
        NotUnderstood.require(Set.of(Sort.Kind.SPELL, Sort.Kind.ABILITY)
                .containsAll(m.context().sortOf(cause).kinds()));
        return cause;
    }

    private static EventClause action(Subject subject, String action) {
        return EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, subject).ofCounter(action));
    }

    private static void events(Phrase.Forms<EventClause> f) {
        f.add("<party> causes (its controller | <party>) to <event-verb>", m -> {
            Subject cause = cause(m);
            boolean own = m.says("controller");
            Subject by = own ? EventVerbForms.narrowed(cause, new Filter.ControlledBy(Ref.THAT_PLAYER)) : cause;
            Subject party = own ? Ref.PLAYERS : m.get(PARTY, 1);
            return m.get(EVENT_VERB).apply(party).map(event -> event.causedBy(by));
        });
        f.add("<party> (destroys <party> | exiles <party> from the battlefield)", m -> {
            Subject cause = cause(m);
            Subject victim = m.get(PARTY, 1);
            EventPattern event = (m.says("destroys")
                            ? EventPattern.of(EventKind.DESTROY, victim)
                            : EventPattern.of(EventKind.ZONE_CHANGE, victim).moving(Build.IN_PLAY, Set.of(Zone.EXILE)))
                    .causedBy(cause);
            return EventClause.of(EventVerbForms.several(m.words(PARTY, 1)) ? event.oneOrMore() : event);
        });
        f.add(
                "<party> counters a spell",
                m -> EventClause.of(EventPattern.of(EventKind.ZONE_CHANGE, Ref.ANY)
                        .moving(Set.of(Zone.STACK), Set.of())
                        .ofCounter("countered")
                        .causedBy(cause(m))));
        f.add("<number> or more <noun> attack a player", m -> {
            Noun attackers = m.get(NOUN);
            return EventClause.of(EventPattern.of(EventKind.ATTACKS, attackers.subject())
                            .withOther(Ref.PLAYERS)
                            .oneOrMore())
                    .during(Build.atLeast(
                            new Amount.Count(attackers
                                    .with(new Filter.Attacks(Ref.OTHER))
                                    .subject()),
                            m.get(NUMBER)));
        });

        f.put(
                "at the end of the first combat phase on your turn",
                EventClause.of(EventPattern.of(EventKind.STEP, Ref.YOU).at(Step.END_OF_COMBAT))
                        .during(Condition.Fact.FIRST_COMBAT));
        f.add("the <ordinal> <noun> of a turn is cast", m -> {
            EventPattern cast = EventPattern.of(EventKind.CAST, m.get(NOUN).subject());
            return EventClause.of(cast)
                    .during(new Condition.Compare(
                            Past.happened(cast, false, false),
                            Comparison.EQUAL,
                            new Amount.Fixed(m.get(Past.ORDINAL) - 1L)));
        });
        f.add("the final chapter ability of <party> resolves", m -> action(m.get(PARTY), "final chapter"));
        f.put(
                "at the end of combat on your turn",
                EventClause.of(EventPattern.of(EventKind.STEP, Ref.YOU).at(Step.END_OF_COMBAT)));
    }

    private static void actions(Phrase.Forms<Function<Subject, EventClause>> f) {
        new TreeMap<>(ACTIONS)
                .forEach((verb, action) -> f.add(verb, m -> subject -> {
                    NotUnderstood.require(!m.words().line().contains("would " + m.text()));
                    return action(subject, action);
                }));
        f.add("(crews | saddles) <party>", m -> {
            Subject boarded = m.get(PARTY);
            return creature ->
                    action(creature, m.says("crews") ? "crew" : "saddle").map(event -> event.withOther(boarded));
        });
        // 702.100b, 702.149c
        f.add(
                "evolves | trains",
                m -> creature -> EventClause.of(EventPattern.of(EventKind.ADD_COUNTERS, creature)
                        .ofCounter("+1/+1")
                        .causedBy(new Subject.Each(
                                Zone.STACK, new Filter.AbilityOfKind(m.says("evolves") ? "evolve" : "training")))));

        f.put(
                "becomes saddled &(for the first time)",
                mount -> EventClause.of(
                        EventPattern.of(EventKind.DESIGNATE, mount).ofCounter("saddled")));
        f.put(
                "are attacked",
                players -> EventClause.of(EventPattern.of(EventKind.ATTACKS, Build.permanents(Build.CREATURE))
                        .withOther(players)
                        .oneOrMore()));
        f.add("tap (an | one or more) untapped <noun>", m -> {
            Subject tapped = m.get(NOUN).subject();
            return player -> {
                NotUnderstood.require(player == Ref.YOU && Understanding.mentions(tapped, Ref.OPPONENTS));
                return action(tapped, "be tapped by an opponent")
                        .map(event -> (m.says("more") ? event.oneOrMore() : event).withOther(player));
            };
        });
        f.add("(blocks | becomes blocked by) <number> or more creatures", m -> {
            Condition ofIt =
                    Build.atLeast(new Amount.Count(Build.permanents(new Filter.InCombatWith(Ref.IT))), m.get(NUMBER));
            return creature -> EventClause.of(
                            EventPattern.of(m.says("blocks") ? EventKind.BLOCKS : EventKind.BECOMES_BLOCKED, creature))
                    .during(ofIt);
        });
        f.add("enters attached to an? <noun>", m -> {
            Filter attached = new Filter.AttachedTo(m.get(NOUN).subject());
            return aura -> EventClause.of(
                            EventPattern.of(EventKind.ZONE_CHANGE, aura).moving(Set.of(), Build.IN_PLAY))
                    .during(new Condition.Matches(Ref.IT, attached));
        });
        f.add("draws? (your|their) <ordinal> or <ordinal> card each turn", m -> {
            Amount drawn = Past.happened(EventPattern.of(EventKind.DRAW, Ref.THAT_PLAYER), false, false);
            Condition either = new Condition.AnyOf(m.all(Past.ORDINAL).stream()
                    .<Condition>map(nth -> new Condition.Compare(drawn, Comparison.EQUAL, new Amount.Fixed(nth - 1L)))
                    .toList());
            return player ->
                    EventClause.of(EventPattern.of(EventKind.DRAW, player)).during(either);
        });
        f.add(
                "casts? an? <term> [during your turn] other than (your|the) first <term> [they cast | that player casts] (each|that) turn",
                m -> {
                    List<Noun.Term> terms = m.all(TERM);
                    NotUnderstood.require(terms.get(0).equals(terms.get(1)));
                    Subject spells = new Subject.Each(Zone.STACK, terms.get(0).filter());
                    Condition later = new Condition.Not(
                            Past.never(EventPattern.of(EventKind.CAST, spells).withOther(Ref.THAT_PLAYER)));
                    return player -> EventClause.of(
                                    EventPattern.of(EventKind.CAST, spells).withOther(player))
                            .during(Build.both(
                                    m.says("during") ? Condition.Fact.YOUR_TURN : Condition.Fact.ALWAYS, later));
                });
        f.add("deals (exactly <number> | <number> or more) [combat | non combat] damage to <party>", m -> {
            Condition enough = new Condition.Compare(
                    Amount.Variable.THAT_MUCH,
                    m.says("exactly") ? Comparison.EQUAL : Comparison.AT_LEAST,
                    new Amount.Fixed(m.get(NUMBER)));
            Subject to = m.get(PARTY);
            return source -> EventClause.of(EventPattern.of(EventKind.DEALS_DAMAGE, EventVerbForms.source(source))
                            .withOther(to)
                            .inCombat(EventVerbForms.combat(m)))
                    .during(enough);
        });
        f.add("is dealt <number> or more damage by a single source", m -> {
            Condition enough = Build.atLeast(Amount.Variable.THAT_MUCH, m.get(NUMBER));
            return hit -> EventClause.of(
                            EventPattern.of(EventKind.DAMAGE, hit).withOther(new Subject.Each(null, Quality.ANYTHING)))
                    .during(enough);
        });
        f.put(
                "deals combat damage to its owner",
                source -> EventClause.of(EventPattern.of(EventKind.DEALS_DAMAGE, source)
                                .withOther(Ref.PLAYERS)
                                .inCombat(true))
                        .during(new Condition.Matches(Ref.IT, new Filter.OwnedBy(Ref.OTHER))));
        f.add("attack with <self> and another <noun>", m -> {
            Condition joined = Build.exists(m.get(NOUN)
                    .with(Build.all(Quality.ATTACKING, Build.YOURS, Build.not(new Filter.Among(Ref.SELF))))
                    .subject());
            return player ->
                    EventClause.of(EventPattern.of(EventKind.ATTACKS, Ref.SELF)).during(joined);
        });
        f.put(
                "attack with <self> and/or your commander",
                player -> EventClause.of(EventPattern.of(
                                EventKind.ATTACKS,
                                Build.permanents(
                                        Build.YOURS,
                                        Build.anyOf(List.of(
                                                new Filter.Among(Ref.SELF),
                                                Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU))))))
                        .oneOrMore()));
        f.add("mills? <party>", m -> {
            NotUnderstood.require(!m.words().line().contains("would mill"));
            EventPattern milling = EventPattern.of(EventKind.MILL, m.get(PARTY));
            return player -> EventClause.of(
                    (EventVerbForms.several(m.words(PARTY)) ? milling.oneOrMore() : milling).withOther(player));
        });
        f.put("(is|are) milled", cards -> EventClause.of(EventPattern.of(EventKind.MILL, cards)));
        f.put("is cast", spell -> EventClause.of(EventPattern.of(EventKind.CAST, spell)));
        f.add(
                "(is|are) dealt excess [non combat] damage",
                m -> permanent -> EventClause.of(
                        EventPattern.of(EventKind.EXCESS_DAMAGE, permanent).inCombat(EventVerbForms.combat(m))));
        f.add("(is|are) dealt [combat | non combat] damage by <party> or by <party>", m -> {
            Subject by = Build.union(m.all(PARTY));
            return hit -> EventClause.of(
                    EventPattern.of(EventKind.DAMAGE, hit).withOther(by).inCombat(EventVerbForms.combat(m)));
        });
        f.add("attacks? <party> and (isn't | aren't) blocked", m -> {
            Subject defender = m.get(PARTY);
            return attacker -> EventClause.of(
                    EventPattern.of(EventKind.UNBLOCKED, attacker).withOther(defender));
        });
        f.add("attacks? with (exactly | at least) <number> <noun>", m -> {
            Noun attackers = m.get(NOUN);
            Condition enough = new Condition.Compare(
                    new Amount.Count(attackers.with(Quality.ATTACKING).subject()),
                    m.says("exactly") ? Comparison.EQUAL : Comparison.AT_LEAST,
                    new Amount.Fixed(m.get(NUMBER)));
            return player -> EventClause.of(EventPattern.of(
                                    EventKind.ATTACKS,
                                    attackers
                                            .with(new Filter.ControlledBy(player))
                                            .subject())
                            .oneOrMore())
                    .during(enough);
        });
        f.add("enter [the battlefield] and <condition>", m -> subject -> {
            NotUnderstood.require(subject == Ref.SELF);
            return EventClause.of(
                            EventPattern.of(EventKind.ZONE_CHANGE, subject).moving(Set.of(), Build.IN_PLAY))
                    .during(m.get(CONDITION));
        });
    }

    private static void plays(Phrase.Forms<Function<Subject, EventClause>> f) {
        // 700.14
        f.add("expends? <number>", m -> {
            long least = m.get(NUMBER);
            Amount before = Past.happened(
                    EventPattern.of(EventKind.KEYWORD_ACTION, Ref.THAT_PLAYER).ofCounter("spend"), true, false);
            Amount after =
                    new Amount.Sum(before, new Amount.ManaSpent(Mana.TYPES, false, Ref.IT, "how much mana was spent"));
            return player -> EventClause.of(
                            EventPattern.of(EventKind.CAST, SPELLS).withOther(player))
                    .during(Build.both(new Condition.Not(Build.atLeast(before, least)), Build.atLeast(after, least)));
        });
        f.add("casts? <party> using mana produced by <self>", m -> {
            Subject spell = m.get(PARTY);
            Condition paid =
                    Build.atLeast(new Amount.ManaSpent(List.of("from "), false, Ref.IT, "which mana was spent"), 1);
            return player -> EventClause.of(
                            EventPattern.of(EventKind.CAST, spell).withOther(player))
                    .during(paid);
        });
        f.put(
                "kicks? a spell",
                player -> EventClause.of(
                        EventPattern.of(EventKind.CAST, EventVerbForms.narrowed(SPELLS, new Filter.CastWith("kicker")))
                                .withOther(player)));
        f.add("plays? (a card [with <feature>] [<cast-origins>] | a land [or casts? a spell] <cast-origins>)", m -> {
            Filter cast = m.or(CAST_ORIGINS, Quality.ANYTHING);
            Filter feature = m.or(FEATURE, Quality.ANYTHING);
            Subject lands = Build.permanents(new Filter.OfType(CardType.LAND), feature, playedLike(cast));
            Subject spells = EventVerbForms.narrowed(
                    SPELLS, Build.all(cast, feature, m.says("card") ? Quality.CARD : Quality.ANYTHING));
            return player -> {
                EventPattern land = EventPattern.of(EventKind.PLAY_LAND, lands).withOther(player);
                return m.says("card", "spell")
                        ? EventClause.of(
                                land, EventPattern.of(EventKind.CAST, spells).withOther(player))
                        : EventClause.of(land);
            };
        });
    }

    /** Says of a land that has just been played what the filter says of where a spell was cast from. */
    private static Filter playedLike(Filter cast) {
        if (cast instanceof Filter.All all) {
            return Build.all(
                    all.parts().stream().map(HappeningForms::playedLike).toList());
        }
        if (!(cast instanceof Filter.CastFrom from)) {
            return cast;
        }
        NotUnderstood.require(!from.zones().contains(Zone.HAND));
        return Build.anyOf(from.zones().stream()
                .sorted()
                .<Filter>map(zone -> new Filter.Marked("entered from " + zone, null))
                .toList());
    }
}
