package dev.judgecall.kernel;

import dev.judgecall.kernel.memory.Seat;
import org.jspecify.annotations.Nullable;

/** Something that rules can match. It remembers its place in the session, so that updating it needs no look-up. */
public abstract class Fact {
    @Nullable
    Seat seat;

    /** Returns whether the rules can see this now. */
    public final boolean inSession() {
        return seat != null;
    }
}
