package dev.judgecall.magic.mana;

import dev.judgecall.kernel.Numbers;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** A player's unspent mana (106.4). */
public final class ManaPool {
    private final Map<Mana, Long> amounts =
            new TreeMap<>(Comparator.comparingInt((Mana mana) -> Mana.TYPES.indexOf(mana.type()))
                    .thenComparing(Mana::rider)
                    .thenComparing(Mana::snow)
                    .thenComparing(mana -> String.valueOf(mana.source())));

    public Map<Mana, Long> amounts() {
        return Collections.unmodifiableMap(amounts);
    }

    public boolean isEmpty() {
        return amounts.isEmpty();
    }

    /** Adds mana or, with a negative amount, takes it away. */
    public void add(Mana mana, long amount) {
        amounts.merge(mana, amount, Numbers::add);
        amounts.remove(mana, 0L);
    }

    public static Map<String, Long> byType(Map<Mana, Long> mana) {
        Map<String, Long> types = new LinkedHashMap<>();
        mana.forEach((kind, amount) -> types.merge(kind.type(), amount, Numbers::add));
        return types;
    }
}
