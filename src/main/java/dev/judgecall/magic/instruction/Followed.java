package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Log;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.StackObject;
import org.jspecify.annotations.Nullable;

/**
 * An instruction that has had its turn, as a log's witness is shown it.
 *
 * @param done it did something or, if it is an "if" or an option, what it holds is to be followed
 */
public record Followed(
        Instruction instruction, Scope scope, @Nullable StackObject entry, boolean done) {
    static void show(Log log, Instruction instruction, Scope scope, @Nullable StackObject entry, boolean done) {
        if (log.explaining()) {
            log.show(new Followed(instruction, scope, entry, done));
        }
    }
}
