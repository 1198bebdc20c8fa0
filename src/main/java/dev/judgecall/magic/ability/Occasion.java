package dev.judgecall.magic.ability;

/** Which beginning of its step a delayed triggered ability waits for (603.7b). */
public enum Occasion {
    NEXT,
    /** The next, if that comes in this turn. */
    THIS_TURN,
    /** The first in a later turn. */
    LATER_TURN,
    /** That of the combat phase which has just been added. */
    ADDED_COMBAT,
    /** That of the extra turn which has just been added. */
    EXTRA_TURN
}
