package dev.judgecall.magic.position;

import java.util.Locale;

/** When an effect ends. */
public enum Until {
    END_OF_TURN,
    END_OF_COMBAT,
    /** As the next turn of the effect's controller begins. */
    YOUR_NEXT_TURN,
    /** When the effect's source leaves the battlefield or phases out. */
    SOURCE_LEAVES,
    FOREVER,
    /** As the next turn that the effect's controller begins ends. */
    END_OF_YOUR_NEXT_TURN,
    /** As the next end step of the effect's controller begins. */
    YOUR_NEXT_END_STEP,
    /** When the effect's source untaps or leaves. */
    SOURCE_UNTAPS,
    /** When the effect's controller no longer controls its source. */
    SOURCE_LOST,
    /** When either of those happens. */
    SOURCE_LOST_OR_UNTAPS;

    /** Returns the name that documents use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
