package dev.judgecall.magic.ability;

/** What can happen. Each says what its subject is and, where there is one, its other party. */
public enum EventKind {
    /** An object changes zones; a token that is created enters the battlefield from no zone. */
    ZONE_CHANGE,
    /** A permanent is destroyed. */
    DESTROY,
    /** A permanent is sacrificed; other: the player. */
    SACRIFICE,
    /** A card is discarded; other: the player. */
    DISCARD,
    /** A card is milled; other: the player. */
    MILL,
    /** A player draws one card. */
    DRAW,
    /** A player or permanent is dealt damage; other: the source. */
    DAMAGE,
    /** A source deals damage; other: the recipient. The same event as {@link #DAMAGE}, for triggers on the source. */
    DEALS_DAMAGE,
    /** A permanent is dealt more damage than it takes, by all sources together; the amount is the excess (120.10). */
    EXCESS_DAMAGE,
    GAIN_LIFE,
    LOSE_LIFE,
    /** Counters are put on a permanent or player. */
    ADD_COUNTERS,
    REMOVE_COUNTERS,
    /** The last counter of a kind is removed from a permanent. */
    LAST_COUNTER_REMOVED,
    /** A player creates tokens. */
    CREATE_TOKENS,
    LOSE_GAME,
    WIN_GAME,
    /** A step begins; the subject is the active player. */
    STEP,
    /** A creature is declared as an attacker; other: what it attacks. */
    ATTACKS,
    /** A creature blocks: once for the creature or, if the pattern names an other party, once for each attacker. */
    BLOCKS,
    /** An attacker becomes blocked: once or, if the pattern names an other party, once for each blocker. */
    BECOMES_BLOCKED,
    /** An attacker is not blocked; other: what it attacks. */
    UNBLOCKED,
    /** A spell is cast; other: the player. */
    CAST,
    /** A spell or ability is copied; the subject is the copy, and other: the player. */
    COPY,
    /** An ability triggers on its source "entering" or "attacking", as the counter says; other: its controller. */
    TRIGGER,
    /** An ability is activated; other: the player. */
    ACTIVATE,
    /** A land is played; other: the player. */
    PLAY_LAND,
    /** A permanent becomes monstrous or renowned, or reaches a level. */
    DESIGNATE,
    /** An object or player becomes a target; other: the spell or ability. */
    TARGETED,
    /** A permanent is tapped for mana (106.12); other: the player. */
    TAP_FOR_MANA,
    TAP,
    UNTAP,
    TURN_FACE_UP,
    /** A permanent transforms; its new face sees that. */
    TRANSFORM,
    /** An Aura, Equipment or Fortification becomes attached; other: its host. */
    ATTACH,
    /** It becomes unattached; other: its former host. */
    UNATTACH,
    /** A player or permanent performs the keyword action that the pattern's counter names, such as "scry". */
    KEYWORD_ACTION,
    /** A plane or phenomenon is planeswalked to or encountered. */
    PLANESWALK_TO,
    PLANESWALK_AWAY,
    /** A scheme is set in motion. */
    SET_IN_MOTION,
    /** Upkeep of the game's own records, which nothing can replace or trigger on. */
    OTHER
}
