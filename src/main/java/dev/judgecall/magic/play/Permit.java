package dev.judgecall.magic.play;

import dev.judgecall.magic.ability.Cost;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lets a card be played from where it is, or for another cost (601.3).
 *
 * @param origin what gives it, for a sentence
 * @param instead what is paid in place of the mana cost, if anything is
 * @param anyMana any mana pays for any symbol but snow
 * @param use notes that a permission for once each turn is spent
 */
record Permit(
        String origin,
        @Nullable List<Cost> instead,
        boolean anyMana,
        @Nullable Runnable use) {}
