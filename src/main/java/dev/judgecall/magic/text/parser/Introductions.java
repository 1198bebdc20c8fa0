package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which instructions give {@code THOSE} a meaning: one that makes or chooses objects, and one that acts on all of a
 * description. Reading and resolving both go by this, so they can't disagree about what "those creatures" are.
 */
public final class Introductions {
    private Introductions() {}

    /** Returns whether the subject's members depend on when it is asked. */
    public static boolean isGroup(Subject subject) {
        return subject instanceof Subject.Each
                || (subject instanceof Subject.Union union
                        && union.parts().stream().anyMatch(Introductions::isGroup));
    }

    /** Returns the last of the instructions, or of those inside them, to introduce something. */
    public static @Nullable Instruction last(List<Instruction> instructions) {
        for (int i = instructions.size() - 1; i >= 0; i--) {
            Instruction instruction = instructions.get(i);
            Instruction found =
                    makes(instruction) || group(instruction) != null ? instruction : last(instruction.inside());
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static boolean makes(Instruction instruction) {
        return instruction instanceof Instruction.CreateTokens
                || instruction instanceof Instruction.CreateCopies
                || instruction instanceof Instruction.Choose
                || instruction instanceof Instruction.ForEach
                || instruction == Instruction.Simple.RECALL
                || (instruction instanceof Instruction.Loop loop && loop.pace() == Instruction.Pace.AT_ONCE)
                || instruction instanceof Instruction.ExileUntil
                || (instruction instanceof Instruction.OnCards cards
                        && cards.step().introduces())
                || (instruction instanceof Instruction.ChangeZone move && move.subject() instanceof Subject.Top)
                || instruction instanceof Instruction.SacrificeChosen
                || (instruction instanceof Instruction.Counted counted
                        && counted.kind().movesCards());
    }

    /** Returns the description that the instruction acts on, if that is its subject. */
    public static @Nullable Subject group(Instruction instruction) {
        Subject subject = null;
        if (instruction instanceof Instruction.Plain plain) {
            subject = plain.subject();
        } else if (instruction instanceof Instruction.DealDamage damage) {
            subject = damage.to();
        } else if (instruction instanceof Instruction.ChangeZone move) {
            subject = move.subject();
        } else if (instruction instanceof Instruction.AddCounters add) {
            subject = add.on();
        } else if (instruction instanceof Instruction.RemoveCounters remove) {
            subject = remove.from();
        } else if (instruction instanceof Instruction.Continuous effect) {
            subject = effect.subject();
        } else if (instruction instanceof Instruction.GiveControl give) {
            subject = give.permanents();
        }
        return subject != null && isGroup(subject) ? subject : null;
    }
}
