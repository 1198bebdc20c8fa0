package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.ENERGY;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.PAYMENTS;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Needs;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The clauses of a sentence: each an instruction, or an option. */
public final class ClauseForms {
    /** How many things a clause's pronouns may be tried on and found unfit. */
    private static final int MOST_UNFIT = 2;

    private ClauseForms() {}

    public static void clauses(Phrase.Forms<List<Instruction>> f) {
        f.add("<clause> ((, [and] [then] | and [then] | then) <clause>)*", m -> {
            List<Instruction> all = new ArrayList<>();
            for (int i = 0; i < m.count(CLAUSE); i++) {
                // A clause after a delayed one may or may not be delayed too.
                NotUnderstood.require(
                        i == 0 || !DelayedForms.isDelayed(m.context().previous()));
                all.addAll(m.get(CLAUSE, i));
            }
            return m.says("then") ? List.copyOf(all) : together(List.copyOf(all));
        });
    }

    public static void clause(Phrase.Forms<List<Instruction>> f) {
        f.add("<instruction>", ClauseForms::instruction);
        f.add("<player> may [have] (<clauses> | <payments> !(and | or))", m -> {
            TextContext context = m.context();
            Subject player = SubjectForms.single(m.get(PLAYER), context);
            context.actor(new TextContext.Actor(player, false));
            List<Instruction> chosen =
                    context.inside(new Frame.Option(player), () -> m.has(PAYMENTS) ? m.get(PAYMENTS) : m.get(CLAUSES));
            if (m.has(PAYMENTS)) {
                context.finish(chosen);
            }
            return List.of(new Instruction.May(player, chosen));
        });
        DelayedForms.forms(f);
    }

    /** Reads an instruction whose subjects are all of sorts that it can act on. A pronoun passes over what is not. */
    static List<Instruction> instruction(Match m) {
        TextContext context = m.context();
        TextContext.Saved start = context.save();
        Set<Subject> unfit = new HashSet<>();
        while (true) {
            List<Instruction> instructions = context.inside(new Frame.Unfit(unfit), () -> m.get(INSTRUCTION));
            Subject wrong = firstUnfit(instructions, start, context);
            if (wrong == null) {
                context.finish(instructions);
                return instructions;
            }
            NotUnderstood.require(unfit.add(wrong) && unfit.size() <= MOST_UNFIT);
            context.restore(start);
        }
    }

    private static @Nullable Subject firstUnfit(
            List<Instruction> instructions, TextContext.Saved start, TextContext context) {
        for (Instruction instruction : instructions) {
            for (Needs.Need need : Needs.of(instruction)) {
                Subject subject = need.subject();
                for (Subject part : subject instanceof Subject.Union union ? union.parts() : List.of(subject)) {
                    if (Collections.disjoint(context.kindsAt(start, part), need.kinds())) {
                        return part;
                    }
                }
            }
            Subject inside = firstUnfit(instruction.inside(), start, context);
            if (inside != null) {
                return inside;
            }
        }
        return null;
    }

    /** What a player may give to avoid or get something.  */
    public static void payment(Phrase.Forms<List<Instruction>> f) {
        f.add("pays? <mana> [<for-each>]", m -> {
            Subject payer = m.context().actor().who();
            String symbols = m.get(MANA).toUpperCase(Locale.ROOT);
            Amount times = m.or(FOR_EACH, Build.ONE);
            if (!symbols.contains("{X}")) {
                return List.of(new Instruction.PayMana(payer, symbols, times));
            }
            if (m.context().settledX()) {
                Amount x = m.context().readX();
                NotUnderstood.require(x == Variable.X || symbols.equals("{X}"));
                return List.of(
                        x == Variable.X
                                ? new Instruction.PayMana(payer, symbols, times)
                                : new Instruction.PayMana(payer, "{1}", Build.times(x, times)));
            }
            m.context().allowX();
            return List.of(Instruction.Simple.CHOOSE_X, new Instruction.PayMana(payer, symbols, times));
        });
        f.add("[pays?] pays? (<quantity> life [<for-each>] | life equal to <amount>)", m -> {
            NotUnderstood.require(!m.words().has("x") || m.context().settledX());
            Amount life = m.has(AMOUNT) ? m.get(AMOUNT) : Build.times(m.get(QUANTITY), m.or(FOR_EACH, Build.ONE));
            Subject payer = m.context().actor().who();
            return affordable(
                    new Amount.Total(Stat.LIFE, payer),
                    life,
                    new Instruction.Counted(CountedKind.PAY_LIFE, payer, life));
        });
        f.add("pays? (<energy> | an amount of {e} equal to <amount>)", m -> {
            Amount energy = m.has(AMOUNT) ? m.get(AMOUNT) : m.get(ENERGY);
            Subject payer = m.context().actor().who();
            return affordable(
                    new Amount.Counters("energy", payer),
                    energy,
                    new Instruction.RemoveCounters(payer, "energy", energy));
        });
        f.add(
                "[pays?] &(sacrifices? !any | (discards? | mills? | returns? | exiles? | taps? | puts? | gets? | draws?) (an? | another | <number>) | discards? (your|their) hand) <player-instruction>",
                m -> m.get(PLAYER_INSTRUCTION));
        f.add("[pays?] &(remove | put (an? | <number>) <counter-kind> counters? on <self>) <instruction>", m -> {
            NotUnderstood.require(m.context().actor().who() == Ref.YOU);
            return m.get(INSTRUCTION);
        });
        f.add(
                "(has|have) <self> deal (<quantity> damage to them | damage to them equal to <amount>)",
                m -> List.of(new Instruction.DealDamage(
                        m.get(SELF),
                        m.has(AMOUNT) ? m.get(AMOUNT) : m.get(QUANTITY),
                        m.context().actor().who())));
    }

    /** A cost is paid in full or not at all (118.3). */
    private static List<Instruction> affordable(Amount has, Amount cost, Instruction paying) {
        return List.of(
                new Instruction.If(new Condition.Compare(has, Comparison.AT_LEAST, cost), List.of(paying), List.of()));
    }

    /** A sentence in which players both win and lose is one event (104.3f). */
    private static List<Instruction> together(List<Instruction> instructions) {
        boolean ends = instructions.size() > 1
                && instructions.stream()
                        .allMatch(part -> part instanceof Instruction.Plain verb
                                && (verb.kind() == PlainKind.WIN || verb.kind() == PlainKind.LOSE));
        return ends ? List.of(new Instruction.AtOnce(instructions)) : instructions;
    }
}
