package dev.judgecall.kernel;

import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.FactHandle;

/** Something that rules can match. It remembers its place in the session, so that updating it needs no look-up. */
public abstract class Fact {
    @Nullable
    FactHandle handle;

    /** Returns whether the rules can see this now. */
    public final boolean inSession() {
        return handle != null;
    }
}
