package dev.judgecall.skirmish.position;

/** An action, or an effect of a unit's death. Later releases may add kinds. */
public interface SkirmishAction {
    /** The player passes for the rest of the round. */
    record Pass(String player) implements SkirmishAction {}

    /** The player plays a unit into a slot, counted from 1. */
    record Play(String player, int slot, Unit unit) implements SkirmishAction {}

    /** The unit with the id {@code to} loses that much power. */
    record Damage(String to, long amount) implements SkirmishAction {}

    /** The unit with the id {@code to} gains that much power. */
    record Boost(String to, long amount) implements SkirmishAction {}
}
