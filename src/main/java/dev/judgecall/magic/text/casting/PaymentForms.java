package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.COST;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENT;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.unread.UnreadKind;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** More that can be paid during a resolution, and costs in life. */
final class PaymentForms {
    private PaymentForms() {}

    static void extend() {
        PAYMENT.prefer(f -> {
            f.add(
                    "pays? ({x} , where x is | mana equal to) <amount>",
                    m -> List.of(new Instruction.PayMana(
                            m.context().actor().who(), "{1}", m.context().aside(() -> m.get(AMOUNT)))));
            f.add("pays? <mana> (and | , pay) <number> life", PaymentForms::manaAndLife);
            f.add("pays? an amount of {e} equal to <amount>", m -> {
                Subject payer = m.context().actor().who();
                Amount energy = m.get(AMOUNT);
                return List.of(ifHas(
                        new Amount.Counters("energy", payer),
                        energy,
                        List.of(new Instruction.RemoveCounters(payer, "energy", energy))));
            });
        });
        PAYMENT.extend(f -> f.add("[pays?] collects? evidence <number>", PaymentForms::evidence));
        PLAYER_INSTRUCTION.extend(f -> {
            f.add("collects? evidence <number>", PaymentForms::evidence);
            f.add("&(forage | waterbend) <cost>", m -> paying(m.get(COST), m));
        });
        PAYMENT.extend(f -> f.add("[pays?] &(forage | waterbend) <cost>", m -> paying(m.get(COST), m)));
        EVENT_VERB.extend(f -> {
            f.put(
                    "pays? life",
                    player -> EventClause.of(
                            EventPattern.of(EventKind.LOSE_LIFE, player).ofCounter(PlayStep.PAY_LIFE)));
            f.put("collects? evidence", player -> deed(player, PlayStep.COLLECT_EVIDENCE));
            f.put("becomes tapped to pay a teamwork cost", creature -> deed(creature, PlayStep.TEAM_UP));
        });
        EVENT.extend(f -> f.add("a mana ability of <self> resolves", m -> deed(m.get(SELF), PlayStep.PRODUCE)));
        MEASURE.extend(f -> f.add("the amount of mana <self> produced", m -> {
            NotUnderstood.require(m.words().line().contains("a mana ability of"));
            return Amount.Variable.THAT_MUCH;
        }));
        QUALIFIER.extend(f -> f.add("that convoked (it | <self>)", m -> {
            // The marks go by the card's id, which an earlier stay on the battlefield had too.
            Filter convoked = Build.all(
                    new Filter.Marked(PlayStep.CONVOKED, Ref.SELF),
                    Build.such(new Condition.Matches(Ref.SELF, new Filter.CastWith("convoke"))));
            return noun -> noun.with(convoked);
        }));
        CLAIM.extend(f -> f.add("a card is exiled with (it | <self>)", m -> Build.exists(Ref.LINKED_CARDS)));
        REFERENCE.prefer(f -> f.add("the revealed card", m -> {
            Mention shown = NotUnderstood.known(m.context()
                    .mentions()
                    .last(mention -> mention.subject() == Ref.IT && mention.role() == Mention.Role.IN_PASSING));
            NotUnderstood.require(
                    !m.words().line().substring(0, m.words().start()).matches("(?is)(.*:)?[^:]*reveal[^:]*"));
            return m.context().refer(shown, m.words(), TextContext.Use.ASK);
        }));
        THINGS.extend(f -> f.put("the exiled cards used to craft it", Ref.LINKED_CARDS));
        GROUP.extend(f -> f.put("the exiled cards used to craft it", Ref.LINKED_CARDS));
        CLAUSE.prefer(f -> f.add(
                "at the beginning of your next main phase , add an amount of <mana> equal to that spell's mana value",
                PaymentForms::laterMana));
        STATEMENT.prefer(f -> {
            f.add(
                    "<noun> cost an additional <number> life to cast",
                    m -> inLife(new Subject.Each(Zone.STACK, RuleChangeForms.spells(m.get(NOUN))), null, m));
            f.add(
                    "mana abilities of <self> cost an additional <number> life to activate",
                    m -> inLife(m.get(SELF), "mana", m));
            // Like a Phyrexian symbol, these let life stand in for mana, and so matter only where that is tracked.
            f.add("""
        for each <mana> in a cost , you may pay 2 life rather than pay that mana
        | as an additional cost to cast _ permanent spells , you may pay 2 life . those spells cost <mana> less to cast
          if you paid life this way . this effect reduces only the amount of _ mana you pay""", m -> List.of(UnreadKind.MANA.of(m.words(), m.text(), m.context().source)));
        });
    }

    /** A delayed trigger waits for one step, so which main phase is next is settled now. */
    private static List<Instruction> laterMana(Match m) {
        NotUnderstood.require(m.context().targets().size() == 1);
        Subject spell = new Subject.Targeted(0);
        String text = "Add an amount of " + m.get(MANA).toUpperCase(Locale.ROOT) + " equal to its mana value.";
        Condition second = Build.both(
                Fact.YOUR_TURN, new Condition.During(Set.copyOf(EnumSet.range(Step.MAIN1, Step.END_OF_COMBAT))));
        // The card has forgotten its X by then. Mana of an unknown kind is reported only where mana is tracked.
        Instruction doubt = new Instruction.AddMana(
                Ref.YOU, Build.ONE, List.of(), Instruction.ManaTypes.UNKNOWN, Ref.ANY, false, "", m.text());
        return List.of(
                new Instruction.If(new Condition.Matches(spell, Quality.X_IN_COST), List.of(doubt), List.of()),
                new Instruction.If(
                        second,
                        List.of(new Instruction.Delayed(Step.MAIN2, true, spell, text)),
                        List.of(new Instruction.Delayed(Step.MAIN1, true, spell, text))));
    }

    private static List<Instruction> manaAndLife(Match m) {
        Subject payer = m.context().actor().who();
        Amount life = new Amount.Fixed(m.get(NUMBER));
        String mana = m.get(MANA).toUpperCase(Locale.ROOT);
        NotUnderstood.require(!mana.contains("X"));
        Instruction losing = new Instruction.Counted(Instruction.CountedKind.PAY_LIFE, payer, life);
        return List.of(ifHas(
                new Amount.Total(Stat.LIFE, payer),
                life,
                List.of(
                        new Instruction.PayMana(payer, mana, Build.ONE),
                        new Instruction.If(Fact.DONE, List.of(losing), List.of()))));
    }

    private static Instruction ifHas(Amount has, Amount cost, List<Instruction> paying) {
        return new Instruction.If(new Condition.Compare(has, Comparison.AT_LEAST, cost), paying, List.of());
    }

    private static List<Ability> inLife(Subject of, @Nullable String abilities, Match m) {
        return List.of(new Ability.CostChange(
                of,
                abilities,
                Ability.Change.MORE_LIFE,
                "{" + m.get(NUMBER) + "}",
                Build.ONE,
                Fact.ALWAYS,
                m.context().source.home(),
                m.text()));
    }

    private static EventClause deed(Subject doer, String action) {
        return EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, doer).ofCounter(action));
    }

    private static List<Instruction> evidence(Match m) {
        return paying(new Cost.Evidence(new Amount.Fixed(m.get(NUMBER)), false), m);
    }

    private static List<Instruction> paying(Cost cost, Match m) {
        return List.of(new Instruction.OnPlay(
                new PlayStep.Pay(AmountForms.one(m.context().actor().who()), cost, m.text())));
    }
}
