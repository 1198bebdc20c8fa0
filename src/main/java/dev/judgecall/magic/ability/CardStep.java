package dev.judgecall.magic.ability;

/** The instructions about hidden cards, choices and chance. */
public sealed interface CardStep {

    /** Returns whether it gives {@code THOSE} a meaning; see {@link Introductions}. */
    default boolean introduces() {
        return false;
    }

    /** The cards are shown to all players (701.20a). */
    record Reveal(Subject cards) implements CardStep {
        @Override
        public boolean introduces() {
            return true;
        }
    }
}
