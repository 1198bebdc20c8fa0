package dev.judgecall.kernel;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers, across games, what was lately worked out from immutable things. It goes by identity, since a card's
 * model is large and like cards share it. Thread-safe, and of a fixed size.
 */
public final class Memo<K, V> {
    private static final int SLOTS = 1 << 10;

    private final AtomicReferenceArray<@Nullable Known<K, V>> slots = new AtomicReferenceArray<>(SLOTS);
    private final Function<K, V> workOut;

    private record Known<K, V>(K key, V value) {}

    public Memo(Function<K, V> workOut) {
        this.workOut = workOut;
    }

    @SuppressWarnings("ReferenceEquality")
    public V of(K key) {
        int slot = System.identityHashCode(key) & (SLOTS - 1);
        Known<K, V> known = slots.get(slot);
        if (known == null || known.key != key) {
            known = new Known<>(key, workOut.apply(key));
            slots.set(slot, known);
        }
        return known.value;
    }
}
