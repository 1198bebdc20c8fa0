package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.HOLDING;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLACE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.STEP;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;
import static dev.judgecall.magic.text.phrase.Phrases.ZONE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Antecedents;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.NounForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Bound;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.WhoseZone;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** What follows "if", "unless", "while" and "as long as". */
public final class ConditionForms {
    public static final String BLESSING = "city's blessing";
    public static final Condition TEN_PERMANENTS = Build.atLeast(new Amount.Count(Build.permanents(Build.YOURS)), 10);

    private static final Bound ANY = new Bound(Comparison.AT_LEAST, Build.ONE);
    private static final Set<Step> COMBAT = Set.copyOf(EnumSet.range(Step.BEGIN_COMBAT, Step.END_OF_COMBAT));

    private ConditionForms() {}

    public static void condition(Phrase.Forms<Condition> f) {
        f.add("<claim> [(and|or) [if] <claim>]", m -> {
            List<Condition> parts = m.all(CLAIM);
            if (parts.size() == 1) {
                return parts.get(0);
            }
            return m.says("and") ? new Condition.All(parts) : new Condition.AnyOf(parts);
        });
    }

    /** A condition that runs to a comma or to the end, and is unread if it must be. */
    public static void premise(Phrase.Forms<Condition> f) {
        f.add("<condition> &(, | . | $)", m -> m.get(CONDITION));
        f.add("(!(, | . | target) _)*", m -> {
            if (m.words().begin("<self> | <attached>")) {
                m.context().mention(m.words().begin("<self>") ? Ref.SELF : Ref.ATTACHED, Sort.PERMANENT);
            }
            return new Condition.Unread(m.text());
        });
    }

    public static void claim(Phrase.Forms<Condition> f) {
        players(f);
        CastingConditions.claims(f);
        objects(f);
        f.add("you own <reference>", m -> new Condition.Matches(m.get(REFERENCE), new Filter.OwnedBy(Ref.YOU)));
        f.add("<measure> is <bound>", m -> {
            Amount measured = m.get(MEASURE);
            return m.get(BOUND).on(measured);
        });
        f.add("there (is|are|'s) <bound> <counted>", m -> m.get(BOUND).on(m.get(COUNTED)));
        f.add("<bound> <noun> (is|are) (in <place> | on the battlefield)", m -> {
            Noun noun = m.get(NOUN);
            WhoseZone place = m.or(PLACE, new WhoseZone(Zone.BATTLEFIELD, Quality.ANYTHING));
            return m.get(BOUND)
                    .on(new Amount.Count(noun.map(term -> term.in(place.zone()).with(place.whose()))
                            .subject()));
        });
        f.add("<group> have total <stat> <bound>", m -> m.get(BOUND).on(new Amount.Total(m.get(STAT), m.get(GROUP))));
        f.add("it ('s|is|isn't) [not] your turn", m -> Build.notIf(m.says("not", "isn't"), Fact.YOUR_TURN));
        f.put("it's an opponent's turn", opponentsTurn());
        f.add("it's your <step>", m -> Build.both(Fact.YOUR_TURN, during(m)));
        f.put("it's your main phase", Build.both(Fact.YOUR_TURN, new Condition.During(Set.of(Step.MAIN1, Step.MAIN2))));
        f.add(
                "an opponent's life total is <bound>",
                m -> Build.exists(
                        new Subject.Where(Ref.OPPONENTS, m.get(BOUND).on(new Amount.Total(Stat.LIFE, Ref.IT)))));
        f.add("(<bound> | another) <noun> (is|are) attached to <reference>", m -> {
            Noun noun = m.says("another") ? NounForms.other(m.get(NOUN), m.context()) : m.get(NOUN);
            return m.or(BOUND, ANY)
                    .on(new Amount.Count(
                            noun.with(new Filter.AttachedTo(m.get(REFERENCE))).subject()));
        });
        f.add("<reference> (is|'s) enchanted by <bound> <noun>", m -> {
            Subject host = m.get(REFERENCE);
            return m.get(BOUND)
                    .on(new Amount.Count(
                            m.get(NOUN).with(new Filter.AttachedTo(host)).subject()));
        });
        f.add("an? <noun> (has <feature> | is attached to an? <noun>)", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(noun.located());
            return Build.exists(noun.with(
                            m.has(FEATURE)
                                    ? m.get(FEATURE)
                                    : new Filter.AttachedTo(m.get(NOUN, 1).subject()))
                    .subject());
        });
        f.add(
                "another <noun> is on the battlefield",
                m -> Build.exists(NounForms.other(m.get(NOUN), m.context()).subject()));
        f.add("<color> is the most common color among all permanents or is tied for most common", m -> {
            Amount count = new Amount.Count(Build.permanents(new Filter.OfColor(m.get(COLOR))));
            return new Condition.All(Stream.of(Color.values())
                    .<Condition>map(color -> new Condition.Compare(
                            count, Comparison.AT_LEAST, new Amount.Count(Build.permanents(new Filter.OfColor(color)))))
                    .toList());
        });
        f.add(
                "a library has <bound> cards in it",
                m -> Build.exists(
                        new Subject.Where(Ref.PLAYERS, m.get(BOUND).on(new Amount.Total(Stat.LIBRARY_SIZE, Ref.IT)))));
        f.put("there is no monarch", new Condition.Not(new Condition.Designated(Ref.PLAYERS, "monarch")));
        f.add(
                "<self> is suspended",
                m -> Build.both(
                        new Condition.InZone(m.context().mention(Ref.SELF), Zone.EXILE),
                        new Condition.Matches(Ref.SELF, new Filter.HasCounter("time"))));
        f.add("<whose> (library|graveyard) has <bound> cards in it", m -> {
            Subject player = AmountForms.one(m.get(WHOSE));
            return m.get(BOUND)
                    .on(
                            m.says("library")
                                    ? new Amount.Total(Stat.LIBRARY_SIZE, player)
                                    : new Amount.Count(new Subject.Each(
                                            Zone.GRAVEYARD, Build.all(Quality.CARD, new Filter.OwnedBy(player)))));
        });
        f.put("you have a full party", Build.atLeast(AmountForms.PARTY, 4));
    }

    private static Condition opponentsTurn() {
        return new Condition.Matches(Ref.ACTIVE_PLAYER, new Filter.Among(Ref.OPPONENTS));
    }

    private static void players(Phrase.Forms<Condition> f) {
        f.add("<player> <standing> [(and|or) <standing>]", m -> {
            Subject player = m.get(PLAYER);
            if (player == Ref.PLAYERS
                    || player instanceof Subject.Where
                    || (player == Ref.OPPONENTS && m.key().equals("each"))) {
                return new Condition.Not(
                        Build.exists(new Subject.Where(player, new Condition.Not(standing(m, Ref.IT)))));
            }
            return standing(m, player);
        });
        f.add(
                "(an?|any|no) (opponent|player) <standing>",
                m -> Build.notIf(
                        m.says("no"),
                        Build.exists(new Subject.Where(
                                m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS, standing(m, Ref.IT)))));
        f.add("you're the monarch | you are the monarch", m -> new Condition.Designated(Ref.YOU, "monarch"));
        f.add("you have <bound> opponents", m -> m.get(BOUND).on(new Amount.Count(Ref.OPPONENTS)));
    }

    private static Condition standing(Match m, Subject player) {
        List<Condition> parts = m.context().aside(() -> m.all(STANDING)).stream()
                .map(part -> part.apply(player))
                .toList();
        if (parts.size() == 1) {
            return parts.get(0);
        }
        return m.says("or") ? new Condition.AnyOf(parts) : new Condition.All(parts);
    }

    /** What can be said of a player. */
    public static void standing(Phrase.Forms<Function<Subject, Condition>> f) {
        f.add("[don't|doesn't] controls? <holding> [(, <holding>)* [,] (and|or) <holding>]", m -> {
            List<Function<Subject, Condition>> holdings = m.all(HOLDING);
            return player -> {
                List<Condition> parts =
                        holdings.stream().map(holding -> holding.apply(player)).toList();
                Condition whole = m.says("or") ? new Condition.AnyOf(parts) : new Condition.All(parts);
                return Build.notIf(m.says("don't", "doesn't"), parts.size() == 1 ? parts.get(0) : whole);
            };
        });
        measured(f, "(has|have) <bound> life", (m, player) -> new Amount.Total(Stat.LIFE, AmountForms.one(player)));
        measured(
                f,
                "(has|have) <bound> cards? in [your|their] hand",
                (m, player) -> new Amount.Total(Stat.HAND_SIZE, AmountForms.one(player)));
        measured(
                f,
                "(has|have) <bound> cards? in (your|their) library",
                (m, player) -> new Amount.Total(Stat.LIBRARY_SIZE, AmountForms.one(player)));
        measured(
                f,
                "(has|have) <bound> <counter-kind> counters?",
                (m, player) -> new Amount.Counters(m.get(COUNTER_KIND), player));
        measured(
                f,
                "(has|have) <bound> cards? in (your|their) graveyard",
                (m, player) -> new Amount.Count(
                        new Subject.Each(Zone.GRAVEYARD, Build.all(Quality.CARD, new Filter.OwnedBy(player)))));
        f.add("(has|have) at least <number> life more than your starting life total", m -> {
            Amount least =
                    new Amount.Sum(new Amount.Total(Stat.STARTING_LIFE, Ref.YOU), new Amount.Fixed(m.get(NUMBER)));
            return player -> new Condition.Compare(new Amount.Total(Stat.LIFE, player), Comparison.AT_LEAST, least);
        });
        f.add("(has|have) more (life | cards in hand) than (you | (an|each) opponent)", m -> player -> {
            Stat stat = m.says("life") ? Stat.LIFE : Stat.HAND_SIZE;
            Amount theirs = m.says("an")
                    ? new Amount.Least(stat, Ref.OPPONENTS)
                    : new Amount.Greatest(stat, m.says("you") ? Ref.YOU : Ref.OPPONENTS);
            return new Condition.Compare(new Amount.Total(stat, player), Comparison.MORE, theirs);
        });
        f.add("controls? more <noun> than you [do]", m -> {
            Noun noun = m.get(NOUN);
            return player ->
                    new Condition.Compare(controlled(noun, player), Comparison.MORE, controlled(noun, Ref.YOU));
        });
        f.put("is poisoned", player -> Build.atLeast(new Amount.Counters("poison", player), 1));
        f.put("is the monarch", player -> new Condition.Designated(player, "monarch"));
        f.put(
                "have the city's blessing",
                player -> new Condition.AnyOf(List.of(new Condition.Designated(player, BLESSING), TEN_PERMANENTS)));
        f.put("(has|have) the initiative", player -> new Condition.Designated(player, "initiative"));
        f.put("(has|have) max speed", ConditionForms::maxSpeed);
        measured(
                f,
                "owns? <bound> cards? in exile",
                (m, player) -> new Amount.Count(
                        new Subject.Each(Zone.EXILE, Build.all(Quality.CARD, new Filter.OwnedBy(player)))));
    }

    public static Condition maxSpeed(Subject player) {
        return Build.atLeast(new Amount.Total(Stat.SPEED, player), 4);
    }

    private static void measured(
            Phrase.Forms<Function<Subject, Condition>> f, String template, BiFunction<Match, Subject, Amount> measure) {
        f.add(template, m -> {
            Bound bound = m.get(BOUND);
            return player -> bound.on(measure.apply(m, player));
        });
    }

    /** What a player controls: "an Elf", "three or more artifacts". */
    public static void holding(Phrase.Forms<Function<Subject, Condition>> f) {
        f.add("(<bound> | another) <noun>", m -> {
            Noun noun = m.says("another") ? NounForms.other(m.get(NOUN), m.context()) : m.get(NOUN);
            Bound bound = m.or(BOUND, ANY);
            return player -> bound.on(controlled(noun, player));
        });
        f.put(
                "your commander",
                player -> Build.exists(Build.permanents(
                        Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU), new Filter.ControlledBy(player))));
        f.add("<bound> <noun> with different (names|powers)", m -> {
            Noun noun = m.get(NOUN);
            Bound bound = m.get(BOUND);
            return player -> bound.on(new Amount.Distinct(
                    m.says("names") ? Aspect.NAME : Aspect.POWER,
                    noun.with(new Filter.ControlledBy(player)).subject()));
        });
    }

    private static Amount controlled(Noun noun, Subject player) {
        return new Amount.Count(noun.with(new Filter.ControlledBy(player)).subject());
    }

    private static void objects(Phrase.Forms<Condition> f) {
        f.add("(you | another player | an opponent) controls? <reference>", m -> {
            Filter controlled = m.says("opponent")
                    ? new Filter.ControlledBy(Ref.OPPONENTS)
                    : Build.notIf(m.says("another"), Build.YOURS);
            Subject subject = m.get(REFERENCE);
            return Build.both(
                    new Condition.InZone(subject, Zone.BATTLEFIELD), new Condition.Matches(subject, controlled));
        });
        f.add("it's a creature &(, it)", m -> {
            // What follows is said of "any target" only if that is an object.
            Mention last = NotUnderstood.known(Antecedents.ofPronoun(
                    m.context().mentions().inView(mention -> !mention.sort().players())));
            NotUnderstood.require(last.sort().mayBePlayer() && last.subject() instanceof Subject.Targeted);
            m.context().mentions().again(last, Sort.of(Zone.BATTLEFIELD, Build.CREATURE), null);
            return new Condition.Matches(last.subject(), Build.CREATURE);
        });
        f.add("<reference> (is|'s|was|isn't|wasn't) [not] <description>", m -> {
            Subject subject = m.get(REFERENCE);
            Filter description = m.context().aside(() -> m.get(DESCRIPTION));
            if (description instanceof Filter.AttachedTo attached) {
                m.context()
                        .mention(
                                new Subject.HostOf(subject),
                                m.context().sortOf(attached.host()).several(false));
            }
            return new Condition.Matches(subject, Build.notIf(m.says("isn't", "wasn't", "not"), description));
        });
        f.add("<reference> (has | had | (doesn't|didn't) have) <feature>", m -> {
            Subject subject = m.get(REFERENCE);
            return new Condition.Matches(subject, Build.notIf(m.says("have"), m.get(FEATURE)));
        });
        f.add("<reference> (has|had) <bound> [<counter-kind>] counters? on (it|him|her)", m -> {
            Subject subject = m.get(REFERENCE);
            return m.get(BOUND).on(new Amount.Counters(m.orNull(COUNTER_KIND), subject));
        });
        f.add("<its> <stat> was <bound>", m -> {
            Amount measured = new Amount.Total(m.get(STAT), m.get(ITS));
            return m.get(BOUND).on(measured);
        });
        f.add(
                "<reference> (is|'s|isn't) on the battlefield",
                m -> Build.notIf(m.says("isn't"), new Condition.InZone(m.get(REFERENCE), Zone.BATTLEFIELD)));
        f.add("<reference> (is|'s) (in (your|the) <zone> | in exile | exiled) [or on the battlefield]", m -> {
            Subject subject = m.get(REFERENCE);
            Condition there = new Condition.InZone(subject, m.or(ZONE, Zone.EXILE));
            return m.says("or")
                    ? new Condition.AnyOf(List.of(there, new Condition.InZone(subject, Zone.BATTLEFIELD)))
                    : there;
        });
    }

    /** What follows "during". */
    public static void period(Phrase.Forms<Condition> f) {
        f.put("your turn | each of your turns", Fact.YOUR_TURN);
        f.put("your untap step", Build.both(Fact.YOUR_TURN, between(Step.UNTAP, Step.UNTAP)));
        f.put("turns other than yours", new Condition.Not(Fact.YOUR_TURN));
        f.put("(an|each) opponent's turn", opponentsTurn());
        f.put("combat", new Condition.During(COMBAT));
        f.put("combat on your turn", Build.both(Fact.YOUR_TURN, new Condition.During(COMBAT)));
        f.put("combat on an opponent's turn", Build.both(opponentsTurn(), new Condition.During(COMBAT)));
        f.put("combat before blockers are declared", between(Step.BEGIN_COMBAT, Step.DECLARE_ATTACKERS));
        // With no attacker left, a position does not say whether the declare blockers step was skipped (506.7f).
        f.add(
                "combat after blockers are declared",
                m -> new Condition.AnyOf(List.of(
                        between(Step.DECLARE_BLOCKERS, Step.COMBAT_DAMAGE),
                        Build.both(
                                between(Step.END_OF_COMBAT, Step.END_OF_COMBAT),
                                new Condition.AnyOf(List.of(
                                        Build.exists(Build.permanents(Quality.ATTACKING)),
                                        new Condition.Unread(m.text())))))));
        f.put(
                "an opponent's turn , before attackers are declared",
                Build.both(opponentsTurn(), between(Step.UNTAP, Step.BEGIN_COMBAT)));
        f.add("an opponent's <step>", m -> Build.both(opponentsTurn(), during(m)));
        f.put(
                "your turn , before attackers are declared",
                Build.both(Fact.YOUR_TURN, between(Step.UNTAP, Step.BEGIN_COMBAT)));
        f.add("(your|the|any) <step>", m -> Build.both(m.says("your") ? Fact.YOUR_TURN : Fact.ALWAYS, during(m)));
    }

    private static Condition during(Match m) {
        Step step = m.get(STEP);
        return switch (step) {
            case BEGIN_COMBAT -> new Condition.During(COMBAT);
            case COMBAT_DAMAGE -> between(Step.FIRST_STRIKE_DAMAGE, step);
            default -> between(step, step);
        };
    }

    public static Condition between(Step first, Step last) {
        return new Condition.During(Set.copyOf(EnumSet.range(first, last)));
    }

    public static void step(Phrase.Forms<Step> f) {
        f.put("upkeeps? [step]", Step.UPKEEP);
        f.put("draw steps?", Step.DRAW);
        f.put("(precombat|first) main phases?", Step.MAIN1);
        f.put("(postcombat|second) main phases?", Step.MAIN2);
        f.put("declare attackers step", Step.DECLARE_ATTACKERS);
        f.put("declare blockers step", Step.DECLARE_BLOCKERS);
        f.put("combat damage step", Step.COMBAT_DAMAGE);
        f.put("end of combat step", Step.END_OF_COMBAT);
        f.put("end steps?", Step.END);
        f.put("cleanup step", Step.CLEANUP);
        f.put("combat", Step.BEGIN_COMBAT);
    }
}
