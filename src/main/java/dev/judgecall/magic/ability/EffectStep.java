package dev.judgecall.magic.ability;

/** The instructions that bear on continuous effects and on combat, and that a plain {@link Instruction.Continuous} can't say. */
public sealed interface EffectStep {
    /** Says that the player of the triggering event chooses the ability's targets. It does nothing more. */
    Instruction THEY_AIM = new Instruction.Designate(Subject.Ref.ANY, "chooses the targets");

    /** The attacking creatures become blocked, though nothing blocks them (509.1h). */
    record BecomeBlocked(Subject attackers) implements EffectStep {}
}
