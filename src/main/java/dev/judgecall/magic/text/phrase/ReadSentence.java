package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one sentence.
 *
 * @param branch where what its "if" governs began, or null if it has none
 * @param leading that "if" stands first, so that later sentences may go on under it
 * @param instead it takes the place of the sentence before
 */
public record ReadSentence(
        List<Instruction> instructions, TextContext.@Nullable Saved branch, boolean leading, boolean instead) {
    public static ReadSentence plain(List<Instruction> instructions) {
        return new ReadSentence(instructions, null, false, false);
    }
}
