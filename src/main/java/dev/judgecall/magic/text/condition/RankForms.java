package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** How a player stands among the others, and what holds of all of a kind or of a whole zone. */
public final class RankForms {
    private RankForms() {}

    public static void extend() {
        STANDING.extend(RankForms::standings);
        CLAIM.extend(RankForms::claims);
    }

    /** Returns the measure that the form names, for any player. */
    private static Function<Subject, Amount> measure(Match m) {
        Noun.Term kind = m.orNull(TERM);
        return player -> kind != null
                ? new Amount.Count(Build.permanents(kind.filter(), new Filter.ControlledBy(player)))
                : new Amount.Total(m.says("life") ? Stat.LIFE : Stat.HAND_SIZE, player);
    }

    private static void standings(Phrase.Forms<Function<Subject, Condition>> f) {
        f.add("(controls? more <term> | (has|have) more (life | cards in hand)) than each other player", m -> {
            Function<Subject, Amount> measure = measure(m);
            Amount most = new Amount.Most(Ref.PLAYERS, measure.apply(Ref.EACH));
            Condition alone = new Condition.Compare(
                    new Amount.Count(new Subject.Where(
                            Ref.PLAYERS, new Condition.Compare(measure.apply(Ref.IT), Comparison.EQUAL, most))),
                    Comparison.EQUAL,
                    Build.ONE);
            return player -> Build.both(new Condition.Compare(measure.apply(player), Comparison.EQUAL, most), alone);
        });
        f.add("(control fewer <term> | have (less life | fewer cards in hand)) than an opponent", m -> {
            Function<Subject, Amount> measure = measure(m);
            return player -> {
                NotUnderstood.require(player == Ref.YOU);
                return new Condition.Compare(
                        measure.apply(player),
                        Comparison.LESS,
                        new Amount.Most(Ref.OPPONENTS, measure.apply(Ref.EACH)));
            };
        });
        f.put(
                "(has|have) the most life or (is|are) tied for most life",
                player -> new Condition.Compare(
                        new Amount.Total(Stat.LIFE, player),
                        Comparison.AT_LEAST,
                        new Amount.Greatest(Stat.LIFE, Ref.PLAYERS)));
        f.add("controls? an? <term> of each color", m -> {
            Filter kind = m.get(TERM).filter();
            return player -> Build.atLeast(
                    new Amount.Distinct(Aspect.COLOR, Build.permanents(kind, new Filter.ControlledBy(player))),
                    Color.values().length);
        });
        f.add("had another <term> enter the battlefield under (your|their) control this turn", m -> {
            // The one that triggered the ability is history by the time that its "if" is tested.
            NotUnderstood.require(m.words()
                    .line()
                    .matches("(?s).*Whenever an? " + Pattern.quote(m.words(TERM).text())
                            + " [^,]*enters[^,]*, if that player had.*"));
            Filter kind = m.get(TERM).filter();
            return player -> Build.atLeast(
                    Past.happened(
                            EventPattern.of(
                                            EventKind.ZONE_CHANGE,
                                            Build.permanents(kind, new Filter.ControlledBy(player)))
                                    .moving(Set.of(), Build.IN_PLAY),
                            false,
                            false),
                    2);
        });
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.put("you're not the monarch", new Condition.Not(new Condition.Designated(Ref.YOU, "monarch")));
        f.put(
                "you're the defending player",
                Build.both(
                        ConditionForms.between(Step.BEGIN_COMBAT, Step.END_OF_COMBAT),
                        new Condition.Matches(Ref.ACTIVE_PLAYER, new Filter.Among(Ref.OPPONENTS))));
        f.add("(there are cards | a card is) exiled with <reference>", m -> {
            NotUnderstood.require(m.get(REFERENCE) == Ref.SELF);
            return Build.exists(Ref.LINKED_CARDS);
        });
        f.add("<reference> entered under your control", m -> {
            Subject permanent = m.get(REFERENCE);
            NotUnderstood.require(permanent instanceof Subject.Entered);
            return Build.both(
                    new Condition.InZone(permanent, Zone.BATTLEFIELD), new Condition.Matches(permanent, Build.YOURS));
        });
        f.add(
                "any of those cards remain exiled",
                m -> Build.exists(new Subject.Where(
                        NotUnderstood.known(THING.read(m.words().slice(2, 4), m.context())),
                        new Condition.InZone(Ref.IT, Zone.EXILE))));
        f.add(
                "<player> has more life than another of your opponents",
                m -> new Condition.Compare(
                        new Amount.Total(Stat.LIFE, AmountForms.one(m.get(PLAYER))),
                        Comparison.MORE,
                        new Amount.Least(Stat.LIFE, Ref.OPPONENTS)));

        f.add("<bound> players have lost the game", m -> m.get(BOUND).on(Amount.Variable.PLAYERS_LOST));
        f.add("all <noun> are <description>", m -> {
            Noun all = m.context().aside(() -> m.get(NOUN));
            NotUnderstood.require(all.located());
            return new Condition.Not(
                    Build.exists(all.with(Build.not(m.get(DESCRIPTION))).subject()));
        });
        f.add(
                "there are <bound> cards in a single graveyard",
                m -> Build.exists(new Subject.Where(
                        Ref.PLAYERS,
                        m.get(BOUND)
                                .on(new Amount.Count(new Subject.Each(
                                        Zone.GRAVEYARD, Build.all(Quality.CARD, new Filter.OwnedBy(Ref.IT))))))));
        f.add(
                "there is an? <term> and an? <term> in your graveyard",
                m -> new Condition.All(m.all(TERM).stream()
                        .map(term -> Build.exists(new Subject.Each(
                                Zone.GRAVEYARD, Build.all(term.filter(), new Filter.OwnedBy(Ref.YOU)))))
                        .toList()));
        f.add(
                "<self> is the only <term> in your graveyard",
                m -> Build.both(
                        new Condition.InZone(m.get(SELF), Zone.GRAVEYARD),
                        new Condition.Compare(
                                new Amount.Count(new Subject.Each(
                                        Zone.GRAVEYARD, Build.all(m.get(TERM).filter(), new Filter.OwnedBy(Ref.YOU)))),
                                Comparison.EQUAL,
                                Build.ONE)));
        f.add(
                "<self> is exiled with an? <counter-kind> counter on it",
                m -> Build.both(
                        new Condition.InZone(m.get(SELF), Zone.EXILE),
                        new Condition.Matches(Ref.SELF, new Filter.HasCounter(m.get(COUNTER_KIND)))));
        f.add("<reference> has an (even|odd) number of [<counter-kind>] counters on it", m -> {
            Amount counters = new Amount.Counters(m.orNull(COUNTER_KIND), m.get(REFERENCE));
            return Build.notIf(
                    m.says("odd"),
                    new Condition.Compare(
                            counters, Comparison.EQUAL, Build.times(2, new Amount.Quotient(counters, 2, false))));
        });
        f.add("<its> mana cost contains {x}", m -> new Condition.Matches(m.get(ITS), Quality.X_IN_COST));
        f.add("<reference> is still on the battlefield", m -> new Condition.InZone(m.get(REFERENCE), Zone.BATTLEFIELD));
        f.add(
                "<reference> (targets only | doesn't target) <party>",
                m -> new Condition.Matches(
                        m.get(REFERENCE),
                        m.says("only")
                                ? new Filter.TargetsOnly(m.get(PARTY))
                                : Build.not(new Filter.Targets(m.get(PARTY)))));
    }
}
