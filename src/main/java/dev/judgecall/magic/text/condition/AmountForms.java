package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.ASPECT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.FACTOR;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.WHERE_X;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Bound;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Numbers, fixed or worked out. */
public final class AmountForms {

    static final Amount PARTY = new Amount.Party(Build.permanents(Build.CREATURE, Build.YOURS));

    private AmountForms() {}

    /** A number that stands before a noun. */
    public static void quantity(Phrase.Forms<Amount> f) {
        f.add("<number>", m -> new Amount.Fixed(m.get(NUMBER)));
        f.put("an? | an additional", Build.ONE);
        f.add("<number> additional", m -> new Amount.Fixed(m.get(NUMBER)));
        f.add("x", m -> m.context().readX());
        f.add("that (much|many)", m -> {
            String before = m.words().line().substring(0, m.words().start());
            return before.matches("(?s).*[Ii]f excess damage [^.]*") ? excess(m) : thatMuch(m.context());
        });
        f.add(
                "<factor> (x | that (much|many))",
                m -> Build.times(m.get(FACTOR), m.says("x") ? m.context().readX() : thatMuch(m.context())));
        f.add(
                "that (much|many) (plus|minus) <number>",
                m -> new Amount.Sum(
                        thatMuch(m.context()), new Amount.Fixed(m.says("plus") ? m.get(NUMBER) : -m.get(NUMBER))));
    }

    public static void factor(Phrase.Forms<Long> f) {
        f.put("twice | double", 2L);
        f.put("triple", 3L);
        f.add("<number> times", m -> m.get(NUMBER));
    }

    /** Returns the damage beyond lethal (120.4a) that the last instruction dealt. */
    public static Amount excess(Match m) {
        if (!(m.context().previous() instanceof Instruction.DealDamage damage)
                || m.context().sortOf(damage.to()).plural()) {
            throw new NotUnderstood();
        }
        m.context().depend(Ref.RESULT, m.words());
        return new Amount.Excess(damage.source(), m.text());
    }

    /** "That many" is what the last instruction came to, if only doing it could tell, or else the amount of the event. */
    private static Amount thatMuch(TextContext context) {
        Instruction previous = context.previous();
        context.depend(Ref.ANY, Words.NONE);
        Amount several = AffectedForms.thatMany(context);
        if (several != null) {
            return several;
        }
        if (previous != null && comesToAnAmount(previous, context)) {
            return Variable.RESULT;
        }
        if (context.eventHasAmount()) {
            return Variable.THAT_MUCH;
        }
        boolean group = !context.mentions()
                .inView(mention -> mention.subject() == Ref.IT && mention.sort().plural())
                .isEmpty();
        NotUnderstood.require(group ? context.atFirstStep() : previous != null && statesAnAmount(previous));
        return group ? new Amount.Count(Ref.IT) : Variable.RESULT;
    }

    private static boolean comesToAnAmount(Instruction instruction, TextContext context) {
        if (instruction instanceof Instruction.Plain plain && plain.kind() == PlainKind.DISCARD_HAND) {
            SubjectForms.single(plain.subject(), context);
            return true;
        }
        NotUnderstood.require(Introductions.group(instruction) == null
                || instruction instanceof Instruction.DealDamage
                || !context.eventHasAmount()
                || Understanding.mentions(instruction, Variable.THAT_MUCH));
        return instruction instanceof Instruction.RemoveCounters remove && remove.amount() instanceof Amount.Counters;
    }

    private static boolean statesAnAmount(Instruction instruction) {
        return instruction instanceof Instruction.DealDamage
                || instruction instanceof Instruction.RemoveCounters
                || (instruction instanceof Instruction.Counted counted
                        && (counted.kind() == CountedKind.GAIN_LIFE || counted.kind() == CountedKind.LOSE_LIFE));
    }

    private static Amount prevented(TextContext context) {
        NotUnderstood.require(context.replacing(EventKind.DAMAGE));
        return Variable.PREVENTED;
    }

    /** What follows "equal to" or "where X is". */
    public static void amount(Phrase.Forms<Amount> f) {
        f.add("<measure> [(plus|minus) <measure>]", m -> {
            List<Amount> parts = m.context().aside(() -> m.all(MEASURE));
            return parts.size() == 1
                    ? parts.get(0)
                    : new Amount.Sum(parts.get(0), Build.times(m.says("plus") ? 1 : -1, parts.get(1)));
        });
    }

    public static void measure(Phrase.Forms<Amount> f) {
        CastingConditions.measures(f);
        f.add("!(an?) <quantity>", m -> m.get(QUANTITY));
        f.add("<factor> <measure>", m -> Build.times(m.get(FACTOR), m.get(MEASURE)));
        f.add("half <measure> [,] rounded (up|down)", m -> new Amount.Quotient(m.get(MEASURE), 2, m.says("up")));
        f.add("the [total] number of <counted>", m -> m.get(COUNTED));
        f.add("<its> <stat>", m -> new Amount.Total(m.get(STAT), m.get(ITS)));
        f.add(
                "the <stat> of <reference>",
                m -> new Amount.Total(m.get(STAT), SubjectForms.single(m.get(REFERENCE), m.context())));
        f.add("<its> loyalty", m -> new Amount.Counters("loyalty", m.get(ITS)));
        f.add("the total <stat> of <group>", m -> new Amount.Total(m.get(STAT), m.get(GROUP)));
        f.add("the (greatest|highest) <stat> among <group>", m -> new Amount.Greatest(m.get(STAT), m.get(GROUP)));
        f.add("the (least|lowest) <stat> among <group>", m -> new Amount.Least(m.get(STAT), m.get(GROUP)));
        f.add("<whose> life [total]", m -> new Amount.Total(Stat.LIFE, one(m.get(WHOSE))));
        f.add("<whose> starting life total", m -> new Amount.Total(Stat.STARTING_LIFE, one(m.get(WHOSE))));
        f.add("<whose> speed", m -> new Amount.Total(Stat.SPEED, one(m.get(WHOSE))));
        f.add(
                "the highest life total among (all players | players | your opponents)",
                m -> new Amount.Greatest(Stat.LIFE, m.says("your") ? Ref.OPPONENTS : Ref.PLAYERS));
        f.put("the lowest life total among all players", new Amount.Least(Stat.LIFE, Ref.PLAYERS));
        f.add(
                "your devotion to <color> [and <color>]",
                m -> new Amount.Symbols(Set.copyOf(m.all(COLOR)), Build.permanents(Build.YOURS)));
        f.add("the [total] [amount of] (life lost | damage dealt) this way", m -> {
            Instruction previous = m.context().previous();
            NotUnderstood.require(
                    m.says("life")
                            ? previous instanceof Instruction.Counted counted && counted.kind() == CountedKind.LOSE_LIFE
                            : previous instanceof Instruction.DealDamage || previous instanceof Instruction.AtOnce);
            m.context().depend(Ref.ANY, Words.NONE);
            return Variable.RESULT;
        });
        f.add("the [amount of] damage prevented this way", m -> prevented(m.context()));
        f.add("the (damage dealt | amount of life [you] gained)", m -> {
            NotUnderstood.require(m.context().eventHasAmount());
            return thatMuch(m.context());
        });
        f.put(
                "the number of cards in the hand of the opponent with the most cards in hand",
                new Amount.Greatest(Stat.HAND_SIZE, Ref.OPPONENTS));
        f.put("the life total of an opponent with the most life", new Amount.Greatest(Stat.LIFE, Ref.OPPONENTS));
    }

    public static Subject one(Subject player) {
        NotUnderstood.require(player != Ref.OPPONENTS && player != Ref.PLAYERS && !(player instanceof Subject.Where));
        return player;
    }

    /** A noun whose members are measured together. */
    public static void group(Phrase.Forms<Subject> f) {
        f.add("[all | the] <noun> [and [each] <noun>]", m -> {
            List<Noun> nouns = m.all(NOUN);
            NotUnderstood.require(nouns.stream().allMatch(Noun::located));
            return Build.union(nouns.stream().map(Noun::subject).toList());
        });
        f.put("your commanders", new Subject.Each(null, Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU))));
    }

    /** What follows "the number of" or "for each". */
    public static void counted(Phrase.Forms<Amount> f) {
        CastingConditions.counted(f);
        f.add(
                "cards? in <whose> (hands? | library)",
                m -> new Amount.Total(m.says("library") ? Stat.LIBRARY_SIZE : Stat.HAND_SIZE, m.get(WHOSE)));
        f.put("cards? in all players's hands", new Amount.Total(Stat.HAND_SIZE, Ref.PLAYERS));
        f.add("<group>", m -> new Amount.Count(m.get(GROUP)));
        f.put("opponents? you have | of your opponents", new Amount.Count(Ref.OPPONENTS));
        f.put("players? in the game", new Amount.Count(Ref.PLAYERS));
        f.add(
                "[<counter-kind>] counters? on <reference>",
                m -> new Amount.Counters(m.orNull(COUNTER_KIND), m.get(REFERENCE)));
        f.add(
                "[<counter-kind>] counters? (on|among) <group>",
                m -> new Amount.Counters(m.orNull(COUNTER_KIND), m.get(GROUP)));
        f.add(
                "<counter-kind> counters? <player> (has|have)",
                m -> new Amount.Counters(m.get(COUNTER_KIND), m.get(PLAYER)));
        f.add("<aspect> (among|on) <group>", m -> new Amount.Distinct(m.get(ASPECT), m.get(GROUP)));
        f.add("of <its> colors", m -> new Amount.Distinct(Aspect.COLOR, m.get(ITS)));
        f.add("differently named <group>", m -> new Amount.Distinct(Aspect.NAME, m.get(GROUP)));
        f.add(
                "<color> mana symbols? in the mana costs of <group>",
                m -> new Amount.Symbols(Set.of(m.get(COLOR)), m.get(GROUP)));
        f.put(
                "times? you've cast (a|your) commander from the command zone this game",
                new Amount.Total(
                        Stat.COMMANDER_CASTS,
                        new Subject.Each(null, Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)))));
        f.add("<color> mana symbols? in <its> mana cost", m -> new Amount.Symbols(Set.of(m.get(COLOR)), m.get(ITS)));
        f.add("[<counter-kind>] counters? on them", m -> {
            NotUnderstood.require(!m.context().resolving());
            return new Amount.Counters(m.orNull(COUNTER_KIND), Ref.IT);
        });
        f.add(
                "opponents? (who|that) <standing>",
                m -> new Amount.Count(
                        new Subject.Where(Ref.OPPONENTS, m.get(STANDING).apply(Ref.IT))));
        f.add("1 (damage prevented this way | life you (lost|gained))", m -> {
            NotUnderstood.require(m.context().eventHasAmount());
            return m.says("prevented") ? prevented(m.context()) : thatMuch(m.context());
        });
        f.put("creatures? in your party", PARTY);
        f.put("players? who (has|have) lost the game", Variable.PLAYERS_LOST);
        f.add(
                "opponents? whose life total is <bound>",
                m -> new Amount.Count(
                        new Subject.Where(Ref.OPPONENTS, m.get(BOUND).on(new Amount.Total(Stat.LIFE, Ref.IT)))));
    }

    public static void forEach(Phrase.Forms<Amount> f) {
        f.add("for each <counted>", m -> m.context().aside(() -> m.get(COUNTED)));
    }

    public static void stat(Phrase.Forms<Stat> f) {
        f.put("power", Stat.POWER);
        f.put("toughness", Stat.TOUGHNESS);
        f.put("mana value | converted mana cost", Stat.MANA_VALUE);
    }

    public static void bound(Phrase.Forms<Bound> f) {
        f.add("<quantity> or (more|greater)", m -> new Bound(Comparison.AT_LEAST, m.get(QUANTITY)));
        f.add("<quantity> or (less|fewer)", m -> new Bound(Comparison.AT_MOST, m.get(QUANTITY)));
        f.add("at least <quantity>", m -> new Bound(Comparison.AT_LEAST, m.get(QUANTITY)));
        f.put("an? | any", new Bound(Comparison.AT_LEAST, Build.ONE));
        f.put("no", new Bound(Comparison.EQUAL, Build.ZERO));
        f.add("[exactly] <quantity>", m -> new Bound(Comparison.EQUAL, m.get(QUANTITY)));
        f.add("equal to <amount>", m -> new Bound(Comparison.EQUAL, m.get(AMOUNT)));
        f.add(
                "(less|fewer) than [or equal to] <amount>",
                m -> new Bound(m.says("or") ? Comparison.AT_MOST : Comparison.LESS, m.get(AMOUNT)));
        f.add(
                "(greater|more) than [or equal to] <amount>",
                m -> new Bound(m.says("or") ? Comparison.AT_LEAST : Comparison.MORE, m.get(AMOUNT)));
        f.add(
                "at least <number> (more|greater) than <amount>",
                m -> new Bound(Comparison.AT_LEAST, new Amount.Sum(m.get(AMOUNT), new Amount.Fixed(m.get(NUMBER)))));
        // Against an exact half, rounding in the right direction gives the same answer.
        f.add(
                "less than [or equal to] half (your|their) starting life total",
                m -> new Bound(
                        m.says("or") ? Comparison.AT_MOST : Comparison.LESS,
                        new Amount.Quotient(new Amount.Total(Stat.STARTING_LIFE, Ref.YOU), 2, !m.says("or"))));
    }

    /** ", where X is …". It is read where X is first used, since its pronouns look back from there. */
    public static void whereX(Phrase.Forms<Supplier<Amount>> f) {
        f.add("[,] where x is <amount>", m -> {
            // Mana that is not understood is reported only where it is tracked.
            if (m.words().line().matches("(?is).*(\\badds? x |ward \\{x}|(has|and) [a-z]+ x, where).*")) {
                m.passOver(AMOUNT);
            }
            return () -> m.get(AMOUNT);
        });
    }

    public static void defineX(Match m) {
        if (m.has(WHERE_X)) {
            m.context().defineX(m.get(WHERE_X));
        }
    }
}
