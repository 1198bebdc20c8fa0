package dev.judgecall.magic.position;

import java.util.Locale;

/** The variants whose rules the referee knows. */
public enum Variant {
    COMMANDER,
    BRAWL,
    TWO_HEADED_GIANT,
    ARCHENEMY,
    PLANECHASE;

    /** Returns the name that documents use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
