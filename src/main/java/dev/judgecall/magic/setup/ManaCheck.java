package dev.judgecall.magic.setup;

import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.meaning.ManaOrigins;
import dev.judgecall.magic.position.MarkedMana;
import dev.judgecall.magic.position.Options;
import dev.judgecall.magic.position.PlayerState;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Checks amounts of mana. */
final class ManaCheck {
    private ManaCheck() {}

    static void amounts(Map<String, Long> mana, Place place, Faults faults) {
        mana.forEach((type, amount) -> {
            faults.atLeast(place, type, amount, 0);
            if (!Mana.TYPES.contains(type)) {
                faults.add(place.in(type), Faults.quote(type) + " is no type of mana; use W, U, B, R, G or C");
            }
        });
    }

    static void spent(Map<String, Long> mana, Place place, Faults faults) {
        if (mana.isEmpty()) {
            return;
        }
        Map<String, Long> typed = new LinkedHashMap<>(mana);
        faults.atLeast(place, Mana.SNOW, Objects.requireNonNullElse(typed.remove(Mana.SNOW), 0L), 0);
        mana.keySet().stream()
                .filter(ManaOrigins::isOrigin)
                .forEach(origin -> faults.atLeast(place, origin, Objects.requireNonNull(typed.remove(origin)), 0));
        amounts(typed, place, faults);
    }

    static void pool(PlayerState player, Options options, Place place, Faults faults) {
        amounts(player.mana(), place.in("mana"), faults);
        if (!player.mana().isEmpty() && options.mana() != Options.ManaMode.TRACKED) {
            faults.add(place.in("mana"), "there are pools only where mana is tracked; add `options: {mana: tracked}`");
        }
        Map<String, Long> left = new HashMap<>(player.mana());
        for (MarkedMana marked : player.markedMana()) {
            faults.fits(place.in("markedMana"), "text", marked.text(), PositionLimits.TEXT);
            faults.atLeast(place.in("markedMana"), "amount", marked.amount(), 0);
            if (left.merge(marked.type(), -marked.amount(), Long::sum) < 0) {
                faults.add(
                        place.in("markedMana"),
                        "this is more " + marked.type() + " than the pool has; count it under `mana` too");
                return;
            }
        }
    }
}
