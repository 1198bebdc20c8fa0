package dev.judgecall.magic.ability;

/** A part of the game. Text that is not understood is reported when a topic of its own arises. */
public enum UnreadTopic {
    /** Any state check: the text could always matter. */
    ALWAYS,
    /** A permanent is about to leave the battlefield. */
    LEAVING,
    /** An object is about to change zones, from anywhere. */
    ZONE_CHANGE,
    ENTERING,
    SACRIFICE,
    DAMAGE,
    LIFE_CHANGE,
    DRAW,
    DISCARD,
    COUNTERS_ADDED,
    COUNTERS_REMOVED,
    TOKEN_CREATION,
    /** A player is about to win or lose. */
    GAME_END,
    /** A player's speed starts or rises. */
    SPEED,
    ATTACHING,
    UNATTACHING,
    CONTROL_CHANGE,
    /** A permanent taps or untaps. */
    TAPPING,
    /** A permanent turns face up, transforms or phases. */
    TURNING,
    /** An ability triggers. */
    TRIGGERING,
    /** Targets are chosen or checked. */
    TARGETING,
    /** A spell is cast, or someone tries. */
    CASTING,
    ACTIVATING,
    LAND_PLAY,
    /** Mana is added or spent, where it is tracked. */
    MANA,
    /** A spell is cast with mana that is not tracked. */
    UNTRACKED_MANA,
    /** Such a spell would be countered. */
    COUNTERING,
    /** A spell or ability resolves or is countered. */
    RESOLVING,
    /** Attackers or blockers are declared, or combat damage is assigned. */
    COMBAT,
    /** A step or phase begins. */
    STEP
}
