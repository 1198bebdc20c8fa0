package dev.judgecall.document.shape;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key of a mapping that is read into a record, which has no builder of its own.
 *
 * @param usual the value if the key is left out; null if it is required or has no default
 */
public record Slot<V>(
        String key,
        Codec<V> codec,
        boolean required,
        @Nullable V usual) {
    public static <V> Slot<V> required(String key, Codec<V> codec) {
        return new Slot<>(key, codec, true, null);
    }

    public static <V> Slot<V> optional(String key, Codec<V> codec) {
        return new Slot<>(key, codec, false, null);
    }

    public static <V> Slot<V> optional(String key, Codec<V> codec, V usual) {
        return new Slot<>(key, codec, false, usual);
    }

    /** The values that were read for the slots of one mapping. */
    public static final class Values {
        private final Map<String, Object> values = new HashMap<>();

        public <V> void put(Slot<V> slot, V value) {
            values.put(slot.key(), value);
        }

        /** Returns the value of a slot that is required or has a default. */
        public <V> V get(Slot<V> slot) {
            return Objects.requireNonNull(find(slot));
        }

        @SuppressWarnings("unchecked") // Only put adds values, each under a slot of its own type.
        public <V> @Nullable V find(Slot<V> slot) {
            return (V) values.getOrDefault(slot.key(), slot.usual());
        }
    }
}
