package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.SomeCounters;
import java.util.List;

/** Instructions that put, move and remove counters (122). */
public final class CounterForms {
    private CounterForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("distribute <counters> among <target>", m -> {
            SomeCounters counters = m.get(COUNTERS);
            Subject.Targeted targets = (Subject.Targeted) m.get(TARGET);
            return List.of(new Instruction.AddCounters(
                    targets, counters.kind(), new Amount.Share(counters.amount(), targets)));
        });
        f.add("put <counters> ((, [and] | and) <counters>)* on [each of] <things> [<for-each>]", m -> {
            Subject on = m.get(THINGS);
            Amount times = m.or(FOR_EACH, Build.ONE);
            return m.all(COUNTERS).stream()
                    .<Instruction>map(counters ->
                            new Instruction.AddCounters(on, counters.kind(), Build.times(counters.amount(), times)))
                    .toList();
        });
        f.add(
                "put [a number of] <counter-kind> counters (on <things> equal to <amount> | equal to <amount> on <things>)",
                m -> {
                    Amount early = m.words(AMOUNT).start() < m.words(THINGS).start() ? m.get(AMOUNT) : null;
                    Subject on = m.get(THINGS);
                    return List.of(new Instruction.AddCounters(
                            on, m.get(COUNTER_KIND), early == null ? m.get(AMOUNT) : early));
                });
        f.add("remove <counters> from <things>", m -> {
            SomeCounters counters = m.get(COUNTERS);
            return List.of(new Instruction.RemoveCounters(m.get(THINGS), counters.kind(), counters.amount()));
        });
        f.add(
                "(remove all <counter-kind> counters from | double the number of <counter-kind> counters on) <reference>",
                m -> {
                    Subject on = m.get(REFERENCE);
                    String kind = m.get(COUNTER_KIND);
                    Amount all =
                            new Amount.Counters(kind, m.context().sortOf(on).plural() ? Ref.EACH : on);
                    return List.of(
                            m.says("double")
                                    ? new Instruction.AddCounters(on, kind, all)
                                    : new Instruction.RemoveCounters(on, kind, all));
                });
        f.add("move an? <counter-kind> counter from <reference> onto <thing>", m -> {
            Subject from = m.get(REFERENCE);
            String kind = m.get(COUNTER_KIND);
            List<Instruction> move = List.of(
                    new Instruction.RemoveCounters(from, kind, Build.ONE),
                    new Instruction.AddCounters(m.get(THING), kind, Build.ONE));
            return List.of(new Instruction.If(Build.atLeast(new Amount.Counters(kind, from), 1), move, List.of()));
        });
        f.add("support <number>", m -> {
            Filter others = m.context().source.spell() ? Quality.ANYTHING : Build.not(new Filter.Among(Ref.SELF));
            Script.Target target = new Script.Target(
                    Build.permanents(Build.CREATURE, others),
                    0,
                    (int) Math.min(m.get(NUMBER), Integer.MAX_VALUE),
                    false,
                    m.text());
            return List.of(new Instruction.AddCounters(m.context().target(target, m.words()), "+1/+1", Build.ONE));
        });
        f.add("put <its> counters on <things>", m -> List.of(new Instruction.CopyCounters(m.get(ITS), m.get(THINGS))));
        f.add("put those counters on <things>", m -> {
            NotUnderstood.require(m.words().line().contains("if it had counters on it")
                    || m.words().line().contains("if it had one or more counters on it"));
            return List.of(new Instruction.CopyCounters(Ref.IT, m.get(THINGS)));
        });
        f.add("double the number of each kind of counter on <reference>", m -> {
            Subject on = m.get(REFERENCE);
            SubjectForms.single(on, m.context());
            return List.of(new Instruction.CopyCounters(on, on));
        });
    }

    public static void counterPhrase(Phrase.Forms<SomeCounters> f) {
        f.add(
                "(<quantity> | another) <counter-kind> counters?",
                m -> new SomeCounters(m.get(COUNTER_KIND), m.or(QUANTITY, Build.ONE)));
    }
}
