package dev.judgecall.magic.text.instruction;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.Subject;
import java.util.List;

/** "You may choose new targets for the copy", said of an earlier instruction (707.10c). */
final class CopyTargets {
    private CopyTargets() {}

    /** Changes the last of the instructions that copies anything, and returns whether there is one. */
    static boolean mayBeNew(List<Instruction> instructions) {
        for (int i = instructions.size() - 1; i >= 0; i--) {
            Instruction amended = amended(instructions.get(i));
            if (!amended.equals(instructions.set(i, amended))) {
                return true;
            }
        }
        return false;
    }

    private static List<Instruction> amended(List<Instruction> instructions) {
        return instructions.stream().map(CopyTargets::amended).toList();
    }

    private static Instruction amended(Instruction instruction) {
        if (instruction instanceof Instruction.If test) {
            return new Instruction.If(test.condition(), amended(test.then()), amended(test.otherwise()));
        }
        if (instruction instanceof Instruction.May may) {
            return new Instruction.May(may.player(), amended(may.instructions()));
        }
        if (instruction instanceof Instruction.Repeat repeat) {
            return new Instruction.Repeat(repeat.times(), amended(repeat.instructions()));
        }
        return instruction instanceof Instruction.OnPlay play
                        && play.step() instanceof PlayStep.Copy copy
                        && copy.players() == Subject.Ref.YOU
                        && copy.aim() == PlayStep.Aim.SAME
                ? new Instruction.OnPlay(
                        new PlayStep.Copy(copy.players(), copy.original(), copy.except(), PlayStep.Aim.NEW, copy.at()))
                : instruction;
    }
}
