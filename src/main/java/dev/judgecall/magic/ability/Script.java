package dev.judgecall.magic.ability;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a spell or ability does when it resolves. */
public record Script(List<Target> targets, List<Instruction> instructions) {
    public static final Script EMPTY = new Script(List.of(), List.of());

    /**
     * One use of the word "target" (115.1).
     *
     * @param among what can be chosen, or null if the phrase is not understood
     * @param distinct "another target": not one that an earlier phrase has taken
     */
    public record Target(@Nullable Subject among, int least, int most, boolean distinct, String text) {}
}
