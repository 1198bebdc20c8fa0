package dev.judgecall.magic.position;

import java.util.Locale;

/** Where an object can be (400.1). */
public enum Zone {
    BATTLEFIELD,
    HAND,
    LIBRARY,
    GRAVEYARD,
    EXILE,
    COMMAND,
    STACK;

    /** Returns the name that documents use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
