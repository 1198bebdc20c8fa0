package dev.judgecall;

/** Where a change comes from. A state-based action has the source of the change that it follows. */
public enum ChangeSource {
    SPELL_RESOLUTION,
    ABILITY_RESOLUTION,
    COST_PAYMENT,
    /** A player cast a spell, activated an ability, took a special action or passed. */
    PRIORITY_ACTION,
    TURN_BASED_ACTION,
    /** The host said so, and gave no other source. */
    MANUAL
}
