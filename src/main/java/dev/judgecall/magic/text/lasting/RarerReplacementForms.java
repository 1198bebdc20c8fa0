package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.OUTCOME;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.RIDER;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.event.EventVerbForms;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Substitute;
import dev.judgecall.magic.type.TypeLine;
import dev.judgecall.magic.type.TypeLines;
import java.util.List;

/** More events that can be replaced, more that can become of them, and more that can follow. */
final class RarerReplacementForms {
    private RarerReplacementForms() {}

    static void extend() {
        EVENT_VERB.extend(f -> {
            f.add("draw <number> or more cards", m -> {
                Condition enough = Build.atLeast(Variable.THAT_MUCH, m.get(NUMBER));
                NotUnderstood.require(Statics.before(m).endsWith("would "));
                return player -> EventClause.of(
                                EventPattern.of(EventKind.DRAW, player).ofCounter(EffectStep.ALL_DRAWS))
                        .during(enough);
            });
            f.add("deal an amount of [combat | non combat] damage <bound> to <party>", m -> {
                Condition size = m.get(BOUND).on(Variable.THAT_MUCH);
                Subject to = m.get(PARTY);
                NotUnderstood.require(Statics.before(m).endsWith("would "));
                return source -> EventClause.of(EventPattern.of(EventKind.DEALS_DAMAGE, EventVerbForms.source(source))
                                .withOther(to)
                                .inCombat(EventVerbForms.combat(m)))
                        .during(size);
            });
        });
        OUTCOME.prefer(f -> {
            f.add(
                    "(it | that source) deals (damage equal to | that much damage plus an amount of damage equal to) <amount> &instead",
                    m -> {
                        Amount amount = m.get(AMOUNT);
                        return Substitute.of(
                                new Instead.NewAmount(
                                        m.says("plus") ? new Amount.Sum(Variable.THAT_MUCH, amount) : amount),
                                EventKind.DAMAGE);
                    });
            f.add("(you draw | that player draws) that many cards plus <number>", m -> {
                NotUnderstood.require(m.words().line().contains("or more cards"));
                return Substitute.of(
                        new Instead.NewAmount(new Amount.Sum(Variable.THAT_MUCH, new Amount.Fixed(m.get(NUMBER)))),
                        EventKind.DRAW);
            });
        });
        RIDER.extend(RarerReplacementForms::riders);
        STATEMENT.extend(RarerReplacementForms::statements);
        // Those who share one shield.
        SOME.extend(f -> f.add("(creatures | permanents | planeswalkers) you control", m -> {
            NotUnderstood.require(Statics.before(m).endsWith(" to you and/or "));
            return Statics.as(NOUN, m.text(), m).subject();
        }));
        THINGS.extend(f -> f.add(
                "you and/or <noun>",
                m -> Build.union(List.of(Ref.YOU, m.get(NOUN).subject()))));
        INSTRUCTION.extend(f -> f.add("give <player> <quantity> <counter-kind> counters? [<for-each>]", m -> {
            String kind = m.get(COUNTER_KIND);
            Amount number = Build.times(m.get(QUANTITY), m.or(FOR_EACH, Build.ONE));
            return List.of(new Instruction.AddCounters(m.get(PLAYER), kind, number));
        }));
    }

    private static void riders(Phrase.Forms<List<Instruction>> f) {
        f.add("if damage from an? <noun> is prevented this way , <clauses>", m -> {
            NotUnderstood.require(m.context().replacing(EventKind.DAMAGE));
            Condition from = new Condition.Matches(
                    Ref.OTHER, m.context().aside(() -> m.get(NOUN)).filter());
            return List.of(new Instruction.If(
                    Build.both(Build.atLeast(Variable.PREVENTED, 1), from), m.get(CLAUSES), List.of()));
        });
        f.add("when damage is prevented this way , <rest>", m -> {
            // The ability stands alone, with the amount as X and the source as "it" (603.12).
            Words effect = m.get(REST);
            NotUnderstood.require(m.context().replacing(EventKind.DAMAGE) && !effect.contain("x | it | its | other"));
            String words = Rewriting.withoutName(effect)
                    .replaceAll("that (much|many)", "X")
                    .replace("that source's", "its");
            String text = TypeLines.capitalised(words.substring(0, 1))
                    + words.substring(1)
                    + (words.endsWith(".") ? "" : ".");
            NotUnderstood.require(
                    Understanding.whole(ScriptReader.bare(m.context().source.inner("", TypeLine.EMPTY), text)));
            return List.of(new Instruction.If(
                    Build.atLeast(Variable.PREVENTED, 1),
                    List.of(new Instruction.SetX(Variable.PREVENTED), new Instruction.Reflexive(Ref.OTHER, text)),
                    List.of()));
        });
    }

    private static void statements(Phrase.Forms<List<Ability>> f) {
        f.add("double all [combat | non combat] damage [that] (<things> | &(sources) <noun>) would deal", m -> {
            Subject sources = m.has(NOUN) ? m.get(NOUN).subject() : m.get(THINGS);
            return replacing(
                    EventPattern.of(EventKind.DAMAGE, Ref.ANY)
                            .withOther(sources)
                            .inCombat(EventVerbForms.combat(m)),
                    new Instead.NewAmount(Build.times(2, Variable.THAT_MUCH)),
                    m);
        });
        f.add(
                "if damage dealt to <party> would result in all <counter-kind> counters on it being removed , instead all but <number> of those counters are removed",
                m -> replacing(
                        EventPattern.of(EventKind.REMOVE_COUNTERS, m.get(PARTY)).ofCounter(m.get(COUNTER_KIND)),
                        new Instead.LifeFloor(m.get(NUMBER)),
                        m));
        f.add(
                "(all | the next <quantity>) [combat] damage that <things> would deal to <things> [this turn] is dealt to (<reference> | <player>) instead",
                m -> {
                    // The instruction that makes the shield reads its size.
                    NotUnderstood.require(!m.has(QUANTITY) || m.context().resolving());
                    m.passOver(QUANTITY);
                    List<Subject> parties = m.context().aside(() -> m.all(THINGS));
                    Subject to = SubjectForms.single(m.has(PLAYER) ? m.get(PLAYER) : m.get(REFERENCE), m.context());
                    return replacing(
                            EventPattern.of(EventKind.DAMAGE, parties.get(1))
                                    .withOther(parties.get(0))
                                    .inCombat(EventVerbForms.combat(m)),
                            new Instead.Redirect(to),
                            m);
                });
        f.add("the damage can't be prevented", m -> {
            NotUnderstood.require(m.context().source.spell() && !m.context().resolving());
            return Statics.of(Ref.SELF, List.of(RuleChangeForms.UNPREVENTABLE), m);
        });
    }

    private static List<Ability> replacing(EventPattern event, Instead instead, Match m) {
        return List.of(new Ability.Replacement(
                event,
                Fact.ALWAYS,
                instead,
                List.of(),
                false,
                m.context().source.home(),
                m.text()));
    }
}
