package dev.judgecall.magic.ability;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a spell or ability does when it resolves. */
public record Script(List<Target> targets, List<Instruction> instructions) {
    public static final Script EMPTY = new Script(List.of(), List.of());

    /** Returns the modes, if it has any. */
    public Instruction.@Nullable Modal modal() {
        for (Instruction instruction : instructions) {
            if (instruction instanceof Instruction.Modal modal) {
                return modal;
            }
        }
        return null;
    }

    /**
     * One use of the word "target" (115.1).
     *
     * @param among what can be chosen, or null if the phrase is not understood
     * @param distinct "another target": not one that an earlier phrase has taken
     * @param number how many there are, where only the game can say; {@code least} is then 0 for "up to"
     * @param oneOwner all must be in one player's zone
     */
    public record Target(
            @Nullable Subject among,
            int least,
            int most,
            boolean distinct,
            @Nullable Amount number,
            boolean oneOwner,
            String text) {
        public Target(@Nullable Subject among, int least, int most, boolean distinct, String text) {
            this(among, least, most, distinct, null, false, text);
        }

        /** Returns the phrase with its number worked out. */
        public Target numbered(long value) {
            int count = (int) Math.max(0, Math.min(value, Integer.MAX_VALUE));
            return new Target(among, least == 0 ? 0 : count, count, distinct, null, oneOwner, text);
        }
    }
}
