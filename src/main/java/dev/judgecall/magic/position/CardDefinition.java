package dev.judgecall.magic.position;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A card that a position defines for itself. */
@PositionStyle
@Value.Immutable
public interface CardDefinition extends PrintedValues {
    /** Returns the name of this face, if it is not the name that the card is listed under. */
    @Nullable
    String name();

    /** Returns the back face. */
    @Nullable
    CardDefinition back();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link CardDefinition}. */
    final class Builder extends ImmutableCardDefinition.Builder {}
}
