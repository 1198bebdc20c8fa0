package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lets a card be played from where it is, or for another cost (601.3).
 *
 * @param origin what gives it, for a sentence
 *
 * @param use notes that a permission for once each turn is spent
 */
record Permit(String origin, Ability.Terms terms, @Nullable Runnable use) {
    @Nullable
    List<Cost> instead() {
        return terms.instead();
    }

    boolean anyMana() {
        return terms.has(Ability.Manner.ANY_MANA);
    }
}
