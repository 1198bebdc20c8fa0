package dev.judgecall.magic.position;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What a copy effect has made a permanent into (707.2). */
@PositionStyle
@Value.Immutable
public interface CopiedValues {

    /** Returns the copiable values. */
    ObjectState values();

    /** Returns when the effect ends. */
    @Value.Default
    default Until until() {
        return Until.FOREVER;
    }

    /** Returns the effect's controller, where its end hangs on that. */
    @Nullable
    String controller();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CopiedValues}. */
    final class Builder extends ImmutableCopiedValues.Builder {}
}
