package dev.judgecall.magic.position;

import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** Mana in a pool that is from a snow source, or came with a restriction or an effect (106.6). */
@PositionStyle
@Value.Immutable
public interface MarkedMana {
    /** Returns its type: W, U, B, R, G or C. */
    String type();

    /** Returns how much of it there is. */
    @Value.Default
    default long amount() {
        return 1;
    }

    /** Returns whether a snow source produced it. */
    @Value.Default
    default boolean snow() {
        return false;
    }

    /** Returns what its source said of it, such as {@code Spend this mana only to cast a creature spell.}. */
    @Nullable
    String text();

    /** Returns the source, where the text refers to it. */
    @Nullable
    String source();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds {@link MarkedMana}. */
    final class Builder extends ImmutableMarkedMana.Builder {}
}
