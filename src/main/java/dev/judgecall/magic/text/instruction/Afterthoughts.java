package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.StatedDestination;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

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
        if (sentence.has("new")
                && sentence.begin("you may choose (new targets | a new target) for (the|that|those) (copy|copies) $")) {
            return amend(
                    instructions,
                    PlainKind.COPY,
                    subject -> new Instruction.Plain(PlainKind.COPY_AND_RETARGET, subject));
        }
        if (sentence.has("countered")
                && sentence.begin(
                        "if that spell is countered this way , ... instead of [putting it] into (its owner's | that player's) graveyard $")) {
            Words how = sentence.slice(sentence.indexOf(",") + 1, sentence.indexOf("instead"));
            StatedDestination to = how.begin("exile it $")
                    ? new StatedDestination(Zone.EXILE, Placement.PLAIN)
                    : how.begin("put it") ? DESTINATION.read(how.from(2), new TextContext(context.source)) : null;
            return to != null
                    && amend(
                            instructions,
                            PlainKind.COUNTER,
                            subject -> new Instruction.CounterTo(subject, to.zone(), to.placement()));
        }
        return false;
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
}
