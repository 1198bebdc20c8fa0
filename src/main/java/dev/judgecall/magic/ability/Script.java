package dev.judgecall.magic.ability;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a spell or ability does when it resolves. */
public record Script(List<Target> targets, List<Instruction> instructions) {
    public static final Script EMPTY = new Script(List.of(), List.of());

    /** Returns the modes, if it has any. */
    public Instruction.@Nullable Modal modal() {
        for (int i = 0; i < instructions.size(); i++) {
            if (instructions.get(i) instanceof Instruction.Modal modal) {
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
     * @param bond what must hold of the targets together
     */
    public record Target(
            @Nullable Subject among,
            int least,
            int most,
            boolean distinct,
            @Nullable Amount number,
            Bond bond,
            String text) {
        public Target(@Nullable Subject among, int least, int most, boolean distinct, String text) {
            this(among, least, most, distinct, null, Bond.NONE, text);
        }

        /** Returns the phrase with its number worked out. */
        public Target numbered(long value) {
            int count = (int) Math.max(0, Math.min(value, Integer.MAX_VALUE));
            return new Target(among, least == 0 ? 0 : count, count, distinct, null, bond, text);
        }

        public Target bonded(Bond other) {
            return new Target(among, least, most, distinct, number, other, text);
        }

        /** Returns the phrase as one that takes nothing that an earlier one has. */
        public Target apart() {
            return new Target(among, least, most, true, number, bond, text);
        }
    }

    /** What must hold of the targets of one phrase together. {@code limit} is the greatest total. */
    public record Bond(Tie tie, @Nullable Amount limit) {
        public static final Bond NONE = new Bond(Tie.NONE, null);
    }

    /** The kinds of bond. */
    public enum Tie {
        NONE,
        /** All are in one player's zone. */
        ONE_OWNER,
        ONE_CONTROLLER,
        DIFFERENT_CONTROLLERS,
        /** One for each player who has any. */
        EACH_CONTROLLER,
        SHARED_CREATURE_TYPE,
        NO_SHARED_CREATURE_TYPE,
        SHARED_CARD_TYPE,
        DIFFERENT_NAMES,
        DIFFERENT_MANA_VALUES,
        TOTAL_MANA_VALUE,
        TOTAL_POWER
    }
}
