package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.DURATION;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SIZE;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.TOKEN;
import static dev.judgecall.magic.text.phrase.Phrases.TOKENS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;

/** Sizes that are taken from other objects, and life totals that change places with them. */
final class SizeForms {
    private static final String WHOSE_SIZE =
            "(<its> base (power [and toughness] | toughness) | the base power and toughness of <things>)";
    private static final String VALUE = "(<size> | <its> power and toughness | <amount>)";

    private SizeForms() {}

    static void extend() {
        INSTRUCTION.extend(f -> {
            f.add(
                    "[<duration> ,] (change " + WHOSE_SIZE + " to | " + WHOSE_SIZE + " becomes? [equal to]) " + VALUE
                            + " [<duration>]",
                    SizeForms::based);
            f.add("exchange <whose> life total with <self> 's (power|toughness)", m -> {
                Subject player = AmountForms.one(m.get(WHOSE));
                NotUnderstood.require(!m.words().line().contains("X"));
                Amount life = new Amount.Total(Stat.LIFE, player);
                Amount size = new Amount.Total(m.says("power") ? Stat.POWER : Stat.TOUGHNESS, Ref.SELF);
                Modification base = m.says("power")
                        ? new Modification.SetBase(Variable.X, null)
                        : new Modification.SetBase(null, Variable.X);
                // Unless the life total did change, or had no need to, there is no exchange (701.12a).
                Condition done = new Condition.AnyOf(
                        List.of(Fact.DONE, new Condition.Compare(size, Comparison.EQUAL, Variable.X)));
                return List.of(new Instruction.If(
                        new Condition.InZone(Ref.SELF, Zone.BATTLEFIELD),
                        List.of(
                                new Instruction.SetX(life),
                                new Instruction.Counted(CountedKind.SET_LIFE, player, size),
                                new Instruction.If(
                                        done,
                                        List.of(new Instruction.Continuous(Ref.SELF, List.of(base), Until.FOREVER)),
                                        List.of())),
                        List.of()));
            });
        });
        MEASURE.extend(f -> {
            f.add(
                    "the [amount of] excess damage dealt [to that (creature | permanent)] this way | that excess damage",
                    AmountForms::excess);
            f.add("the number of counters <reference> had on it", m -> new Amount.Counters(null, m.get(REFERENCE)));
            f.add(
                    "the number of (colors | card types) <reference> (is | was | has)",
                    m -> new Amount.Distinct(m.says("colors") ? Aspect.COLOR : Aspect.CARD_TYPE, m.get(REFERENCE)));
            f.add("the difference between <its> power and [its] toughness", m -> {
                Subject one = m.get(ITS);
                Amount more = new Amount.Sum(
                        new Amount.Total(Stat.POWER, one), Build.times(-1, new Amount.Total(Stat.TOUGHNESS, one)));
                return new Amount.Sum(new Amount.NotNegative(more), new Amount.NotNegative(Build.times(-1, more)));
            });
            f.add(
                    "their total <stat>",
                    m -> new Amount.Total(
                            m.get(STAT),
                            NotUnderstood.known(THING.read(m.context().source.words("them"), m.context()))));
            f.add(
                    "the greatest number of <term> a player controls",
                    m -> new Amount.Most(
                            Ref.PLAYERS,
                            new Amount.Count(
                                    Build.permanents(m.get(TERM).filter(), new Filter.ControlledBy(Ref.EACH)))));
            f.add("the greatest mana value of a commander you own on the battlefield or in the command zone", m -> {
                Filter yours = Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU));
                return new Amount.Greatest(
                        Stat.MANA_VALUE,
                        Build.union(List.of(Build.permanents(yours), new Subject.Each(Zone.COMMAND, yours))));
            });
        });
        COUNTED.extend(f -> f.add(
                "unlocked doors? among rooms you control",
                m -> new Amount.Sum(
                        new Amount.Count(Build.permanents(Build.YOURS, new Filter.Designated("left half unlocked"))),
                        new Amount.Count(
                                Build.permanents(Build.YOURS, new Filter.Designated("right half unlocked"))))));
        STATEMENT.extend(f -> f.add(
                "<its> base power is equal to <amount>",
                m -> List.of(new Ability.Static(
                        m.get(ITS),
                        List.of(new Modification.SetBase(m.get(AMOUNT), null)),
                        Fact.ALWAYS,
                        false,
                        m.context().source.home(),
                        m.text()))));
        TOKENS.extend(f -> f.add(
                "an? <token> with (base power and toughness each equal to <amount> | power equal to <amount> and toughness equal to <amount>)",
                m -> {
                    Face token = m.get(TOKEN);
                    NotUnderstood.require(token.power() == null);
                    List<Amount> size = m.all(AMOUNT);
                    m.context().mentions().nextClause();
                    m.context().introduce(Sort.PERMANENT.with(token.type()).asToken(), Mention.Role.PLAIN);
                    return new Instruction.CreateTokens(
                            m.context().actor().who(),
                            Build.ONE,
                            token,
                            Placement.PLAIN,
                            new Modification.SetBase(size.get(0), size.get(size.size() - 1)));
                }));
        PREDICATE.extend(f -> {
            f.put(
                    "(is|are) every land type in addition to (its|their) other types",
                    List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), Subtypes.of(CardType.LAND)))));
            f.add(
                    "loses? <keyword-name> and <keyword-name> and can't have <keyword-name> or <keyword-name>",
                    m -> m.all(KEYWORD_NAME).stream()
                            .distinct()
                            .<Modification>map(name -> new Modification.LoseKeyword(name, true))
                            .toList());
        });
    }

    private static List<Instruction> based(Match m) {
        Subject subject = m.has(THINGS) ? m.get(THINGS) : m.get(ITS, 0);
        int others = m.count(ITS) - (m.has(THINGS) ? 0 : 1);
        boolean both = m.words().contain("base power and toughness");
        Modification.SetBase base;
        if (m.has(SIZE)) {
            base = m.get(SIZE);
        } else if (others > 0) {
            Subject model = SubjectForms.single(m.get(ITS, m.count(ITS) - 1), m.context());
            base = new Modification.SetBase(
                    new Amount.Total(Stat.POWER, model), new Amount.Total(Stat.TOUGHNESS, model));
        } else {
            Amount value = m.get(AMOUNT);
            boolean power = m.words().contain("base power");
            base = new Modification.SetBase(power ? value : null, both || !power ? value : null);
        }
        NotUnderstood.require(both || m.has(AMOUNT));
        // A duration at the head of the sentence holds for its second clause too.
        Words before = m.context()
                .source
                .words(m.words().line().substring(0, m.words().start()).replaceFirst("(?s).*[.:] ", ""));
        Phrase.Node leading = m.has(DURATION) || !before.contain("and $") ? null : DURATION.atStartOf(before);
        NotUnderstood.require(m.has(DURATION) || leading != null || !before.contain("until | for as long as"));
        Until until = leading == null
                ? m.or(DURATION, Until.FOREVER)
                : NotUnderstood.known(DURATION.wholeMeaning(leading, m.context()));
        return List.of(new Instruction.Continuous(subject, List.of(base), until));
    }
}
