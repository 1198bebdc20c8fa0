package dev.judgecall.kernel;

import org.kie.api.definition.type.ClassReactive;

/** A fact that holds back the lower bands. */
@ClassReactive
public final class Hold extends Fact {
    private final boolean everything;

    Hold(boolean everything) {
        this.everything = everything;
    }

    /** Returns true for an open question or the end of the game; false when only state checks are switched off. */
    public boolean everything() {
        return everything;
    }
}
