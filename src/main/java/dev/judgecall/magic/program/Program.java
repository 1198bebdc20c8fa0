package dev.judgecall.magic.program;

import dev.judgecall.magic.ability.Instruction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Instructions laid out in a row, so that one number says how far a resolution has got. */
public record Program(List<Line> lines) {
    /**
     * One place in the row.
     *
     * @param instruction null for a plain jump
     * @param skipTo where to go on if a choice is declined, a condition fails, or this is a jump
     * @param payment the mana that is then paid. It takes no place of its own, as stored positions count on
     */
    public record Line(@Nullable Instruction instruction, int skipTo, Instruction.@Nullable PayMana payment) {
        Line(@Nullable Instruction instruction, int skipTo) {
            this(instruction, skipTo, null);
        }
    }

    public static Program of(List<Instruction> instructions) {
        List<Line> lines = new ArrayList<>();
        add(instructions, lines);
        return new Program(lines);
    }

    public int firstTargetAt(int place) {
        for (int i = Math.min(place, lines.size()) - 1; i >= 0; i--) {
            if (lines.get(i).instruction() instanceof Instruction.Part part) {
                return part.firstTarget();
            }
        }
        return 0;
    }

    private static void add(List<Instruction> instructions, List<Line> lines) {
        for (Instruction instruction : instructions) {
            int start = lines.size();
            if (instruction instanceof Instruction.PayMana payment && start > 0) {
                Line before = lines.get(start - 1);
                lines.set(start - 1, new Line(before.instruction(), before.skipTo(), payment));
                continue;
            }
            lines.add(new Line(instruction, start + 1));
            if (instruction instanceof Instruction.May may) {
                add(may.instructions(), lines);
                lines.set(
                        start,
                        new Line(instruction, lines.size(), lines.get(start).payment()));
            } else if (instruction instanceof Instruction.Loop loop && loop.pace() != Instruction.Pace.AT_ONCE) {
                add(loop.instructions(), lines);
                lines.add(new Line(Instruction.Simple.NEXT_MEMBER, start + 1));
                lines.set(start, new Line(instruction, lines.size()));
            } else if (instruction instanceof Instruction.Repeat repeat) {
                add(repeat.instructions(), lines);
                lines.add(new Line(null, start));
                lines.set(start, new Line(instruction, lines.size()));
            } else if (instruction instanceof Instruction.If branch) {
                add(branch.then(), lines);
                int jump = lines.size();
                lines.add(new Line(null, jump + 1));
                lines.set(
                        start,
                        new Line(instruction, lines.size(), lines.get(start).payment()));
                add(branch.otherwise(), lines);
                lines.set(jump, new Line(null, lines.size()));
            }
        }
    }
}
