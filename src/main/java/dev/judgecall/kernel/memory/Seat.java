package dev.judgecall.kernel.memory;

import org.drools.core.common.InternalFactHandle;
import org.drools.core.reteoo.ObjectTypeConf;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.FactHandle;

/** One fact's stay in a working memory. */
public final class Seat {
    final Object fact;

    /** Null until Drools has been told of the fact. */
    @Nullable
    InternalFactHandle handle;

    /** Null for a fact that went in by Drools's ordinary way, and has to leave by it. */
    final @Nullable ObjectTypeConf type;

    boolean queued;
    boolean left;

    Seat(Object fact, ObjectTypeConf type) {
        this.fact = fact;
        this.type = type;
    }

    /** Takes a fact that Drools has inserted. */
    public Seat(Object fact, FactHandle handle) {
        this.fact = fact;
        this.handle = (InternalFactHandle) handle;
        type = null;
    }
}
