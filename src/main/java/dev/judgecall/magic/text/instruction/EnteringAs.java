package dev.judgecall.magic.text.instruction;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.List;

/** Makes "Return it to the battlefield. It's an enchantment." one instruction, since the two happen at once (611.2e). */
public final class EnteringAs {
    private EnteringAs() {}

    /** Returns the instructions with each {@code EntersAs} in the move before it, or unread if there is none beside it. */
    public static List<Instruction> merged(List<Instruction> instructions) {
        List<Instruction> merged = new ArrayList<>();
        for (Instruction instruction : instructions) {
            if (instruction instanceof Instruction.EntersAs as) {
                if (!addToLastMove(merged, as)) {
                    merged.add(new Instruction.Unread(as.text()));
                }
            } else if (instruction instanceof Instruction.If branch) {
                merged.add(new Instruction.If(branch.condition(), merged(branch.then()), merged(branch.otherwise())));
            } else if (instruction instanceof Instruction.May may) {
                merged.add(new Instruction.May(may.player(), merged(may.instructions())));
            } else {
                merged.add(instruction);
            }
        }
        return List.copyOf(merged);
    }

    private static boolean addToLastMove(List<Instruction> instructions, Instruction.EntersAs as) {
        for (int i = instructions.size() - 1; i >= 0; i--) {
            if (instructions.get(i) instanceof Instruction.ChangeZone move) {
                instructions.set(
                        i,
                        new Instruction.ChangeZone(
                                move.subject(), move.to(), move.placement().as(as.modifications())));
                return move.to() == Zone.BATTLEFIELD;
            }
            if (instructions.get(i) instanceof Instruction.May may) {
                List<Instruction> option = new ArrayList<>(may.instructions());
                boolean added = addToLastMove(option, as);
                instructions.set(i, new Instruction.May(may.player(), List.copyOf(option)));
                return added;
            }
            if (instructions.get(i) instanceof Instruction.If) {
                return false;
            }
        }
        return false;
    }
}
