package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;
import static dev.judgecall.magic.text.phrase.Phrases.ENTRY_COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.LIKEWISE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.StatedDestination;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sentences that change an earlier instruction: "It can't be regenerated." */
final class Afterthoughts {

    private Afterthoughts() {}

    /** Returns whether the sentence is such a one, and has found its instruction. */
    static boolean apply(Words sentence, List<Instruction> instructions, TextContext context) {
        if (sentence.has("regenerated")
                && sentence.begin(
                        "(it | they | (that|those|the) _ | [an?] _ destroyed this way) can't be regenerated $")) {
            return amend(
                    instructions,
                    PlainKind.DESTROY,
                    subject -> new Instruction.Plain(PlainKind.DESTROY_WITHOUT_REGENERATION, subject));
        }
        if (sentence.begin(
                "[if the creature you control has trample ,] excess damage is dealt to that creature's controller instead $")) {
            return spill(
                    instructions,
                    sentence.has("if")
                                    && !instructions.isEmpty()
                                    && instructions.get(instructions.size() - 1) instanceof Instruction.DealDamage hit
                            ? new Condition.Matches(hit.source(), new Filter.HasKeyword("trample"))
                            : Fact.ALWAYS);
        }
        if (sentence.begin("the tokens? enters? tapped and attacking $")
                && !instructions.isEmpty()
                && instructions.get(instructions.size() - 1) instanceof Instruction.CreateCopies copy
                && copy.placement().equals(Placement.PLAIN)) {
            Placement attacking = new Placement(Set.of(Flag.TAPPED, Flag.ATTACKING), null, Map.of(), null);
            instructions.set(
                    instructions.size() - 1,
                    new Instruction.CreateCopies(
                            copy.players(), copy.amount(), copy.original(), copy.except(), attacking));
            return true;
        }
        if (sentence.begin("the damage can't be prevented $")
                && context.source.spell()
                && Understanding.find(instructions, Instruction.DealDamage.class)
                                .size()
                        == 1) {
            instructions.add(
                    0, new Instruction.Continuous(Ref.SELF, List.of(RuleChangeForms.UNPREVENTABLE), Until.END_OF_TURN));
            return true;
        }
        if (sentence.has("new")
                && sentence.begin("you may choose (new targets | a new target) for (the|that|those) (copy|copies) $")) {
            return CopyTargets.mayBeNew(instructions);
        }
        if (sentence.has("countered")
                && sentence.begin(
                        "if (that spell | the spell | an? <noun>) is countered this way , ... instead of [putting it] into (its owner's | that player's) graveyard $")) {
            Words how = sentence.slice(sentence.indexOf(",") + 1, sentence.indexOf("instead"));
            StatedDestination to = how.begin("exile it")
                    ? exiled(how.from(2), context)
                    : how.begin("put (it | that card)")
                            ? DESTINATION.read(how.from(how.has("that") ? 3 : 2), new TextContext(context.source))
                            : null;
            Noun only =
                    NOUN.read(sentence.slice(2, sentence.indexOf("countered") - 1), new TextContext(context.source));
            return to != null
                    && only != null
                    && amend(instructions, PlainKind.COUNTER, subject -> {
                        Instruction elsewhere = new Instruction.CounterTo(subject, to.zone(), to.placement());
                        return sentence.begin("if an?")
                                ? new Instruction.If(
                                        new Condition.Matches(subject, only.filter()),
                                        List.of(elsewhere),
                                        List.of(new Instruction.Plain(PlainKind.COUNTER, subject)))
                                : elsewhere;
                    });
        }
        return false;
    }

    /** "The same is true for reach and haste" repeats the sentence before, with each in place of its keyword. */
    static boolean likewise(Words previous, Words sentence, List<Instruction> instructions, TextContext context) {
        List<String> keywords = sentence.has("same") ? LIKEWISE.read(sentence, new TextContext(context.source)) : null;
        Matcher twice = Pattern.compile("gains? (flying|first strike|haste) until end of turn if .* (has|with) \\1")
                .matcher(previous.text());
        if (keywords == null
                || !twice.find()
                || previous.contain("target | it")
                || keywords.contains("protection")
                || keywords.contains("landwalk")) {
            return false;
        }
        for (String keyword : keywords) {
            instructions.addAll(ScriptReader.instructions(
                    context.source.words(previous.text().replace(twice.group(1), keyword)), context));
        }
        return true;
    }

    /** 120.4a. */
    private static boolean spill(List<Instruction> instructions, Condition condition) {
        int last = instructions.size() - 1;
        if (last < 0
                || !(instructions.get(last) instanceof Instruction.DealDamage damage)
                || !(damage.to() instanceof Subject.Targeted)) {
            return false;
        }
        Amount excess = new Amount.NotNegative(
                new Amount.Sum(damage.amount(), Build.times(-1, new Amount.Lethal(damage.to(), damage.source()))));
        Instruction split = new Instruction.AtOnce(List.of(
                new Instruction.DealDamage(
                        damage.source(), new Amount.Sum(damage.amount(), Build.times(-1, excess)), damage.to()),
                new Instruction.DealDamage(damage.source(), excess, new Subject.ControllerOf(damage.to()))));
        instructions.set(
                last,
                condition == Fact.ALWAYS ? split : new Instruction.If(condition, List.of(split), List.of(damage)));
        return true;
    }

    /** Changes every such instruction in the last one that has any. */
    private static boolean amend(
            List<Instruction> instructions, PlainKind kind, Function<Subject, Instruction> change) {
        for (int i = instructions.size() - 1; i >= 0; i--) {
            Instruction amended = amended(instructions.get(i), kind, change);
            if (!amended.equals(instructions.set(i, amended))) {
                return true;
            }
        }
        return false;
    }

    private static Instruction amended(Instruction instruction, PlainKind kind, Function<Subject, Instruction> change) {
        UnaryOperator<List<Instruction>> inside =
                steps -> steps.stream().map(step -> amended(step, kind, change)).toList();
        if (instruction instanceof Instruction.If test) {
            return new Instruction.If(test.condition(), inside.apply(test.then()), inside.apply(test.otherwise()));
        }
        if (instruction instanceof Instruction.May may) {
            return new Instruction.May(may.player(), inside.apply(may.instructions()));
        }
        if (instruction instanceof Instruction.Repeat repeat) {
            return new Instruction.Repeat(repeat.times(), inside.apply(repeat.instructions()));
        }
        return instruction instanceof Instruction.Plain plain && plain.kind() == kind
                ? change.apply(plain.subject())
                : instruction;
    }

    private static @Nullable StatedDestination exiled(Words how, TextContext context) {
        Map<String, Amount> counters = how.isEmpty()
                ? Map.of()
                : how.begin("with") ? ENTRY_COUNTERS.read(how.from(1), new TextContext(context.source)) : null;
        return counters == null
                ? null
                : new StatedDestination(Zone.EXILE, new Placement(Set.of(), null, counters, null));
    }
}
