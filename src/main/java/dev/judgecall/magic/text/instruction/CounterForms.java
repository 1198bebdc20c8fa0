package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.SomeCounters;
import java.util.ArrayList;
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
        f.add("put <counters> on <thing> ((, [and] | and) <counters> on <thing>)*", m -> {
            NotUnderstood.require(m.count(THING) > 1);
            List<Instruction> parts = new ArrayList<>();
            for (int i = 0; i < m.count(THING); i++) {
                SomeCounters counters = m.get(COUNTERS, i);
                parts.add(new Instruction.AddCounters(m.get(THING, i), counters.kind(), counters.amount()));
            }
            m.context().loseTrack();
            return List.of(new Instruction.AtOnce(parts));
        });
        f.add(
                "(remove | move) (all | any number of | [up to] <quantity>) [<counter-kind>] counters? from <things> [onto <thing>]",
                m -> {
                    NotUnderstood.require(m.says("move") == m.has(THING)
                            && (m.says("move", "any", "up") || (!m.has(COUNTER_KIND) && m.has(QUANTITY))));
                    Amount most = m.or(QUANTITY, new Amount.Fixed(Numbers.LIMIT));
                    Subject from = m.get(THINGS);
                    Subject onto = m.has(THING) ? SubjectForms.single(m.get(THING), m.context()) : null;
                    NotUnderstood.require(!m.context().sortOf(from).plural() || !m.has(QUANTITY));
                    return List.of(new Instruction.TakeCounters(
                            from, m.orNull(COUNTER_KIND), m.says("any", "up") ? Build.ZERO : most, most, onto));
                });
        f.add("remove (them [all] | all of them | those counters)", m -> {
            Condition tested = m.context()
                    .innermost(Frame.Tested.class)
                    .map(Frame.Tested::condition)
                    .orElse(Condition.Fact.ALWAYS);
            if (tested instanceof Condition.Matches has
                    && has.filter() instanceof Filter.Among among
                    && among.subject() instanceof Subject.Where such
                    && such.condition() instanceof Condition.Compare least
                    && least.left() instanceof Amount.Counters held) {
                tested = new Condition.Compare(
                        new Amount.Counters(held.kind(), has.subject()), least.comparison(), least.right());
            }
            if (!(tested instanceof Condition.Compare compare && compare.left() instanceof Amount.Counters counters)
                    || counters.kind() == null) {
                throw new NotUnderstood();
            }
            return List.of(new Instruction.RemoveCounters(counters.on(), counters.kind(), counters));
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
                "(remove all <counter-kind> counters from | double the number of <counter-kind> counters on) <things>",
                m -> {
                    Subject on = m.get(THINGS);
                    String kind = m.get(COUNTER_KIND);
                    Amount all =
                            new Amount.Counters(kind, m.context().sortOf(on).plural() ? Ref.EACH : on);
                    return List.of(
                            m.says("double")
                                    ? new Instruction.AddCounters(on, kind, all)
                                    : new Instruction.RemoveCounters(on, kind, all));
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
        f.add("double the number of each kind of counter on <things>", m -> {
            Subject on = m.get(THINGS);
            if (!m.context().sortOf(on).plural()) {
                return List.of(new Instruction.CopyCounters(on, on));
            }
            m.context().loseTrack();
            return List.of(new Instruction.ForEach(on, new Instruction.CopyCounters(Ref.IT, Ref.IT)));
        });
    }

    public static void counterPhrase(Phrase.Forms<SomeCounters> f) {
        f.add(
                "(<quantity> | another) <counter-kind> counters?",
                m -> new SomeCounters(m.get(COUNTER_KIND), m.or(QUANTITY, Build.ONE)));
    }
}
