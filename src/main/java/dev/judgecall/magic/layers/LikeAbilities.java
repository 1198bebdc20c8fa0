package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.object.Player;
import org.jspecify.annotations.Nullable;

/** One printed ability on any number of like cards with one controller. */
record LikeAbilities(Ability ability, Player controller) {
    /** Compares abilities by identity: they are large trees, and like cards share them. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof LikeAbilities like && ability == like.ability && controller == like.controller;
    }

    @Override
    public int hashCode() {
        return 31 * System.identityHashCode(ability) + controller.seat();
    }
}
