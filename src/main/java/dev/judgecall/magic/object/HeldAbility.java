package dev.judgecall.magic.object;

import dev.judgecall.magic.ability.Ability;
import org.jspecify.annotations.Nullable;

/**
 * An ability that an object or player has.
 *
 * @param grantor the source of the effect that gave it, or null if it is printed
 * @param timestamp the timestamp of that effect, or 0
 */
public record HeldAbility(Ability ability, @Nullable GameObject grantor, long timestamp) {
    /** Compares abilities by identity: they are large trees, and like cards share them. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof HeldAbility held
                && ability == held.ability
                && grantor == held.grantor
                && timestamp == held.timestamp;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(ability);
    }
}
