package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.condition.Past;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Bound;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Comparisons, and the less common things that can be asked about the game as it stands. */
final class StateForms {
    private static final Bound ANY = new Bound(Comparison.AT_LEAST, Build.ONE);
    private static final Condition MAIN_PHASE =
            Build.both(Fact.YOUR_TURN, new Condition.During(Set.of(Step.MAIN1, Step.MAIN2)));

    private StateForms() {}

    static void extend() {
        CLAIM.extend(StateForms::claims);
        STANDING.extend(StateForms::standings);
        QUALIFIER.extend(StateForms::qualifiers);
        PERIOD.extend(f -> f.put("your main phase", MAIN_PHASE));
        QUANTITY.extend(f -> {
            f.add(
                    "x (plus|minus) <number>",
                    m -> new Amount.Sum(
                            m.context().readX(), new Amount.Fixed(m.says("plus") ? m.get(NUMBER) : -m.get(NUMBER))));
        });
        MEASURE.extend(f -> {
            f.add("the difference", m -> {
                Condition tested = m.context()
                        .innermost(Frame.Tested.class)
                        .map(Frame.Tested::condition)
                        .orElse(Fact.ALWAYS);
                if (!(tested instanceof Condition.Compare compare)
                        || (compare.comparison() != Comparison.LESS && compare.comparison() != Comparison.MORE)) {
                    throw new NotUnderstood();
                }
                return compare.comparison() == Comparison.MORE
                        ? excess(compare.left(), compare.right())
                        : excess(compare.right(), compare.left());
            });
            f.add("that (damage | amount)", m -> {
                NotUnderstood.require(
                        m.context().eventHasAmount() && m.context().atFirstStep());
                m.context().depend(Ref.ANY, Words.NONE);
                return Variable.THAT_MUCH;
            });
            f.add("the [amount of] life (they | that player) lost this turn", m -> {
                NotUnderstood.require(m.context().within(Frame.Within.EACH_PLAYER)
                        && m.context().actor().who() != Ref.YOU);
                return Past.happened(EventPattern.of(EventKind.LOSE_LIFE, Ref.EACH), true, false);
            });
        });
        AMOUNT.extend(f -> f.add("<measure> or <measure> , whichever is greater", m -> {
            List<Amount> both = m.context().aside(() -> m.all(MEASURE));
            return new Amount.Sum(both.get(0), excess(both.get(1), both.get(0)));
        }));
        COUNTED.extend(f -> {
            f.add("graveyards? with <bound> cards in (it|them)", m -> new Amount.Count(withGraveyards(m.get(BOUND))));
            f.put(
                    "players? being attacked",
                    new Amount.Count(new Subject.Where(
                            new Subject.AttackedBy(Build.permanents(Quality.ATTACKING)),
                            new Condition.Matches(Ref.IT, new Filter.Among(Ref.PLAYERS)))));

            f.add(
                    "of those <noun-word>",
                    m -> new Amount.Count(
                            NotUnderstood.known(THING.read(m.words().from(1), m.context()))));
        });
        GROUP.extend(f -> f.add("&(those | them) <thing>", m -> m.get(THING)));
        THING.extend(f -> f.add(
                "the player or planeswalker <reference> ('s | is) attacking",
                m -> m.context().mention(new Subject.AttackedBy(SubjectForms.related(m)))));
        SOME.extend(f -> f.put(
                "the player with the most life or tied for most life",
                new Subject.Where(
                        Ref.PLAYERS,
                        new Condition.Compare(
                                new Amount.Total(Stat.LIFE, Ref.IT),
                                Comparison.AT_LEAST,
                                new Amount.Greatest(Stat.LIFE, Ref.PLAYERS)))));
        DESCRIPTION.extend(f -> {
            f.add(
                    "both <color> and <color>",
                    m -> Build.all(m.all(COLOR).stream()
                            .<Filter>map(Filter.OfColor::new)
                            .toList()));
            f.put(
                    "attacking alone",
                    Build.all(
                            Quality.ATTACKING,
                            Build.such(new Condition.Not(
                                    Build.atLeast(new Amount.Count(Build.permanents(Quality.ATTACKING)), 2)))));
        });
        FEATURE.extend(f -> {
            f.add("<stat> <number> (, <number>)* [,] or <number>", m -> {
                Stat stat = m.get(STAT);
                return Build.anyOf(m.all(NUMBER).stream()
                        .<Filter>map(n -> new Filter.Measures(stat, Comparison.EQUAL, new Amount.Fixed(n)))
                        .toList());
            });
            f.put(
                    "power equal to its toughness",
                    Build.such(new Condition.Compare(
                            new Amount.Total(Stat.POWER, Ref.IT),
                            Comparison.EQUAL,
                            new Amount.Total(Stat.TOUGHNESS, Ref.IT))));
            f.add(
                    "an? <keyword-name> ability | <keyword-name> abilities",
                    m -> new Filter.HasKeyword(m.get(KEYWORD_NAME)));
        });
        PREDICATE.extend(f -> {
            f.put("(is|are) all creature types", List.of(Modification.Simple.ALL_CREATURE_TYPES));
            f.put(
                    "(gains?|has|have) all basic land types",
                    List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), Subtypes.BASIC_LAND))));
        });
        INSTRUCTION.extend(f -> {
            f.add("double the value of x", m -> {
                NotUnderstood.require(m.context().atFirstStep()
                        && m.context().sortOf(Ref.IT).kinds().equals(Set.of(Sort.Kind.SPELL)));
                return List.of(new Instruction.Plain(PlainKind.DOUBLE_X, Ref.IT));
            });
            f.add(
                    "investigate an additional time",
                    m -> NotUnderstood.known(CLAUSE.read(m.words().slice(0, 1), m.context())));
            f.add("create <quantity> of those tokens", m -> {
                Instruction before = m.context().previous();
                NotUnderstood.require(m.words().line().contains("instead"));
                Amount number = m.get(QUANTITY);
                return List.of(
                        before instanceof Instruction.CreateTokens one
                                ? new Instruction.CreateTokens(
                                        one.players(), number, one.token(), one.placement(), one.size())
                                : NotUnderstood.known(
                                        before instanceof Instruction.CreateCopies copy
                                                ? new Instruction.CreateCopies(
                                                        copy.players(),
                                                        number,
                                                        copy.original(),
                                                        copy.except(),
                                                        copy.placement())
                                                : null));
            });
            f.add(
                    "<its> activated abilities can't be activated <duration>",
                    m -> List.of(new Instruction.Continuous(
                            m.get(ITS), List.of(RuleChangeForms.cantActivate(m)), m.get(DURATION))));
            f.add(
                    "unattach all equipment from <thing>",
                    m -> List.of(new Instruction.Plain(
                            PlainKind.UNATTACH,
                            Build.permanents(new Filter.OfSubtype("Equipment"), new Filter.AttachedTo(m.get(THING))))));
        });
        PLAYER_INSTRUCTION.extend(f -> {
            f.add(
                    "gets? an amount of {e} equal to <amount>",
                    m -> List.of(new Instruction.AddCounters(m.context().actor().who(), "energy", m.get(AMOUNT))));
            f.add(
                    "sacrifices? (<quantity> | another) <noun> of their choice (with <feature> | that shares a <aspect> with <reference> | that <mark>)",
                    m -> {
                        m.readAgain();
                        int of = m.words().indexOf("choice") - 2;
                        return NotUnderstood.known(PLAYER_INSTRUCTION.read(
                                m.words().without(m.words().slice(of, of + 3)), m.context()));
                    });

            f.add("sacrifices? half the <term> (you|they) control [of (your|their) choice] , rounded (up|down)", m -> {
                Filter kind = m.get(TERM).filter();
                m.context().introduce(Sort.PERMANENT.several(true), Mention.Role.SACRIFICED);
                return List.of(new Instruction.SacrificeChosen(
                        m.context().actor().who(),
                        new Amount.Quotient(
                                new Amount.Count(Build.permanents(kind, new Filter.ControlledBy(Ref.EACH))),
                                2,
                                m.says("up")),
                        kind));
            });
        });
    }

    private static Amount excess(Amount more, Amount less) {
        return new Amount.NotNegative(new Amount.Sum(more, Build.times(-1, less)));
    }

    private static Subject withGraveyards(Bound size) {
        return new Subject.Where(
                Ref.PLAYERS,
                size.on(new Amount.Count(
                        new Subject.Each(Zone.GRAVEYARD, Build.all(Quality.CARD, new Filter.OwnedBy(Ref.IT))))));
    }

    private static void claims(Phrase.Forms<Condition> f) {
        // A phase does not end while a spell waits.
        f.add("you cast this spell during your main phase", m -> {
            NotUnderstood.require(m.context().source.spell());
            return Build.both(
                    new Condition.Matches(Ref.SELF, Build.all(Quality.CARD, new Filter.OwnedBy(Ref.YOU))), MAIN_PHASE);
        });
        f.put("it isn't your main phase", new Condition.Not(MAIN_PHASE));
        f.add(
                "it ('s not | isn't | 's) <whose> turn",
                m -> Build.notIf(
                        m.says("not", "isn't"),
                        new Condition.Matches(m.get(WHOSE), new Filter.Among(Ref.ACTIVE_PLAYER))));
        f.add("<bound> <noun> (is|are) (attacking | blocking <reference>)", m -> {
            Filter doing = m.has(REFERENCE)
                    ? Build.all(Quality.BLOCKING, new Filter.InCombatWith(m.get(REFERENCE)))
                    : Quality.ATTACKING;
            return m.get(BOUND).on(new Amount.Count(m.get(NOUN).with(doing).subject()));
        });
        f.add("you controlled <reference>", m -> new Condition.Matches(m.get(REFERENCE), Build.YOURS));
        f.add(
                "no opponent has more life than <player>",
                m -> new Condition.Compare(
                        new Amount.Greatest(Stat.LIFE, Ref.OPPONENTS),
                        Comparison.AT_MOST,
                        new Amount.Total(Stat.LIFE, AmountForms.one(m.get(PLAYER)))));
        f.add("a graveyard has <bound> cards in it", m -> Build.exists(withGraveyards(m.get(BOUND))));
        f.add("you control the <noun-word> with the greatest <stat> or tied for the greatest <stat>", m -> {
            Filter kind = m.get(NOUN_WORD).filter();
            Stat stat = m.all(STAT).get(0);
            return Build.exists(Build.permanents(
                    kind,
                    Build.YOURS,
                    new Filter.Measures(stat, Comparison.EQUAL, new Amount.Greatest(stat, Build.permanents(kind)))));
        });
        f.add("<reference> has greater power [or toughness] than <self>", m -> {
            Subject other = m.get(REFERENCE);
            return new Condition.AnyOf((m.says("or") ? List.of(Stat.POWER, Stat.TOUGHNESS) : List.of(Stat.POWER))
                    .stream()
                            .<Condition>map(stat -> new Condition.Compare(
                                    new Amount.Total(stat, other), Comparison.MORE, new Amount.Total(stat, Ref.SELF)))
                            .toList());
        });
        f.add("you attacked with creatures with total power <bound> this combat", m -> {
            NotUnderstood.require(m.words().line().contains("attacks, if you attacked"));
            return m.get(BOUND).on(new Amount.Total(Stat.POWER, Build.permanents(Quality.ATTACKING, Build.YOURS)));
        });
        f.put(
                "you've been attacked this step",
                Build.both(
                        new Condition.During(Set.of(Step.DECLARE_ATTACKERS)),
                        Build.exists(Build.permanents(new Filter.Attacks(Ref.YOU)))));
        f.put(
                "a spell was warped this turn",
                ANY.on(Past.happened(
                        EventPattern.of(EventKind.KEYWORD_ACTION, Ref.PLAYERS).ofCounter("warp"), false, false)));
        f.add(
                "<self> hasn't been exerted this turn",
                m -> new Condition.Matches(m.get(SELF), Build.not(new Filter.Marked("exerted", null))));
    }

    private static void standings(Phrase.Forms<Function<Subject, Condition>> f) {
        f.add("have <bound> &(... in your graveyard) <noun>", m -> {
            Noun cards = m.get(NOUN);
            NotUnderstood.require(cards.terms().stream().allMatch(term -> term.zone() == Zone.GRAVEYARD));
            Condition enough = m.get(BOUND).on(new Amount.Count(cards.subject()));
            return player -> enough;
        });
        f.add("controls? fewer <noun> than you", m -> {
            Noun noun = m.get(NOUN);
            return player ->
                    new Condition.Compare(controlled(noun, player), Comparison.LESS, controlled(noun, Ref.YOU));
        });
        f.add("(has|have) (less life | fewer cards in hand) than you", m -> player -> {
            Stat stat = m.says("life") ? Stat.LIFE : Stat.HAND_SIZE;
            return new Condition.Compare(
                    new Amount.Total(stat, player), Comparison.LESS, new Amount.Total(stat, Ref.YOU));
        });
        f.add("had <bound> <noun> enter the battlefield under (your|their) control this turn", m -> {
            Noun noun = m.get(NOUN);
            Bound bound = m.get(BOUND);
            return player -> bound.on(Past.happened(
                    EventPattern.of(
                                    EventKind.ZONE_CHANGE,
                                    noun.with(new Filter.ControlledBy(player)).subject())
                            .moving(Set.of(), Build.IN_PLAY),
                    false,
                    false));
        });
    }

    private static Amount controlled(Noun noun, Subject player) {
        return new Amount.Count(noun.with(new Filter.ControlledBy(player)).subject());
    }

    private static void qualifiers(Phrase.Forms<UnaryOperator<Noun>> f) {
        f.add(
                "(you | an opponent) controlled &([that] (died | left | was | were | destroyed) | dealt damage to | dies)",
                m -> noun -> noun.with(m.says("you") ? Build.YOURS : new Filter.ControlledBy(Ref.OPPONENTS)));
        f.add("(except for | other than) <noun>", m -> {
            Noun but = m.get(NOUN);
            NotUnderstood.require(but.plural());
            Filter excluded = Build.not(but.filter());
            return noun -> noun.with(excluded);
        });
        f.add("(that (doesn't|don't) have) <feature>", m -> {
            Filter lacking = Build.not(m.get(FEATURE));
            return noun -> noun.with(lacking);
        });
        f.add("<reference> ('s | is) blocking", m -> {
            Filter blocked = Build.all(Quality.ATTACKING, new Filter.InCombatWith(SubjectForms.related(m)));
            return noun -> noun.with(blocked);
        });
        f.add("that targets only a single <noun>", m -> {
            Filter only = new Filter.TargetsOnly(m.get(NOUN).subject());
            return noun -> noun.with(only);
        });
    }
}
