package dev.judgecall.magic.position;

import java.util.Locale;

/** The steps and main phases of a turn, in order. */
public enum Step {
    UNTAP,
    UPKEEP,
    DRAW,
    MAIN1,
    BEGIN_COMBAT,
    DECLARE_ATTACKERS,
    DECLARE_BLOCKERS,
    FIRST_STRIKE_DAMAGE,
    COMBAT_DAMAGE,
    END_OF_COMBAT,
    MAIN2,
    END,
    CLEANUP;

    /** Returns the name that documents use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
