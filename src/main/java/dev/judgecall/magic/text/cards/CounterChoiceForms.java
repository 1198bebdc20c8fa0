package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.instruction.ChoiceForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.SomeCounters;
import java.util.List;

/** Counters and payments whose number, or whose holders, a player chooses. */
final class CounterChoiceForms {
    private static final Amount ANY_NUMBER = new Amount.Fixed(Numbers.LIMIT);
    private static final String AMOUNT_PAID = "pays? (any amount of | one or more) (life | {e})";

    private CounterChoiceForms() {}

    static void extend() {
        PAYMENT.fallback(f -> f.add(AMOUNT_PAID, CounterChoiceForms::payAny));
        PLAYER_INSTRUCTION.fallback(f -> {
            f.add(AMOUNT_PAID, CounterChoiceForms::payAny);
            // 701.68a
            f.add("blights? <quantity>", m -> {
                Subject players = m.context().actor().who();
                Amount number = m.get(QUANTITY);
                m.context()
                        .introduce(
                                Sort.of(Zone.BATTLEFIELD, Build.CREATURE)
                                        .several(m.context().sortOf(players).plural()),
                                Mention.Role.SACRIFICED);
                return List.of(
                        new Instruction.Choose(
                                players,
                                Build.ONE,
                                Build.ONE,
                                Build.permanents(Build.CREATURE, new Filter.ControlledBy(Ref.EACH))),
                        new Instruction.AddCounters(Ref.RESULT, "-1/-1", number, ChoiceForms.putter(m)));
            });
            f.add("puts? <counters> on <portion> &(and _ the rest)", m -> {
                SomeCounters counters = m.get(COUNTERS);
                CardGrammar.Portion chosen = m.get(CardGrammar.PORTION);
                return Build.join(
                        chosen.choosing(),
                        List.of(new Instruction.AddCounters(
                                chosen.objects(), counters.kind(), counters.amount(), ChoiceForms.putter(m))));
            });
            f.add("draws? up to <quantity> cards", m -> {
                Subject players = m.context().actor().who();
                Amount most = m.get(QUANTITY);
                NotUnderstood.require(most instanceof Amount.Fixed || most == Variable.X);
                m.context().loseTrack();
                return List.of(new Instruction.Loop(
                        players,
                        Instruction.Pace.ACTIVE_PLAYER_FIRST,
                        List.of(
                                new Instruction.ChooseNumber(Ref.MEMBER, Build.ZERO, most),
                                new Instruction.Counted(CountedKind.DRAW, Ref.MEMBER, Variable.RESULT))));
            });
            f.add("puts? <counters> on <things>", m -> {
                SomeCounters counters = m.get(COUNTERS);
                NotUnderstood.require(
                        !m.context().sortOf(m.context().actor().who()).plural()
                                && (m.key().equals("puts") || Seen.before(m).endsWith("you ")));
                return List.of(new Instruction.AddCounters(
                        m.get(THINGS), counters.kind(), counters.amount(), ChoiceForms.putter(m)));
            });
        });
        INSTRUCTION.fallback(CounterChoiceForms::instructions);
    }

    private static List<Instruction> payAny(Match m) {
        Subject payer = SubjectForms.single(m.context().actor().who(), m.context());
        boolean life = m.says("life");
        return List.of(
                new Instruction.ChooseNumber(
                        payer,
                        m.says("one") ? Build.ONE : Build.ZERO,
                        life ? new Amount.Total(Stat.LIFE, payer) : new Amount.Counters("energy", payer)),
                life
                        ? new Instruction.Counted(CountedKind.LOSE_LIFE, payer, Variable.RESULT)
                        : new Instruction.RemoveCounters(payer, "energy", Variable.RESULT));
    }

    private static void instructions(Phrase.Forms<List<Instruction>> f) {
        f.add("remove an? <counter-kind> counter from each of <chosen>", m -> {
            String kind = m.get(COUNTER_KIND);
            Chosen chosen = m.get(CHOSEN);
            m.context().introduce(chosen.noun().sort(true), Mention.Role.PLAIN);
            return List.of(
                    new Chosen(chosen.least(), chosen.most(), chosen.noun().with(new Filter.HasCounter(kind)))
                            .by(m.context().chooser()),
                    new Instruction.RemoveCounters(Ref.RESULT, kind, Build.ONE));
        });
        f.add(
                "(remove | move) (any number of | one or more | [up to] <quantity>) [<counter-kind>] counters? from (among [all] <noun> | <thing>) [onto <thing>]",
                m -> {
                    TextContext context = m.context();
                    NotUnderstood.require(m.count(THING) == (m.says("among") ? 0 : 1) + (m.says("move") ? 1 : 0)
                            && (m.says("among") || m.says("more"))
                            && context.chooser() == Ref.YOU);
                    Amount most = m.or(QUANTITY, ANY_NUMBER);
                    Noun among = m.orNull(NOUN);
                    NotUnderstood.require(among == null || among.located());
                    Subject from = among == null ? SubjectForms.single(m.get(THING), context) : among.subject();
                    Subject onto =
                            m.says("move") ? SubjectForms.single(m.get(THING, m.count(THING) - 1), context) : null;
                    Amount least = m.says("any", "up") ? Build.ZERO : m.says("more") ? Build.ONE : most;
                    return List.of(new Instruction.TakeCounters(
                            from, m.orNull(COUNTER_KIND), least, most, onto, Instruction.Spread.IN_ALL));
                });
        f.add("move a counter of each kind not on <self> from <thing> onto <self>", m -> {
            Subject from = SubjectForms.single(m.get(THING), m.context());
            return List.of(new Instruction.TakeCounters(
                    from, null, Build.ONE, Build.ONE, m.get(SELF), Instruction.Spread.OF_EACH_NEW_KIND));
        });
        f.add("remove one from <thing>", m -> {
            if (!(m.context().latest() instanceof Instruction.AddCounters add)) {
                throw new NotUnderstood();
            }
            return List.of(new Instruction.RemoveCounters(m.get(THING), add.kind(), Build.ONE));
        });
        f.add("put up to <quantity> <counter-kind> counters on <thing>", m -> {
            Amount most = m.get(QUANTITY);
            Subject on = SubjectForms.single(m.get(THING), m.context());
            return List.of(
                    new Instruction.ChooseNumber(m.context().chooser(), Build.ZERO, most),
                    new Instruction.AddCounters(on, m.get(COUNTER_KIND), Variable.RESULT));
        });
    }
}
