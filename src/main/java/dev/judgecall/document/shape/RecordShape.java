package dev.judgecall.document.shape;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares the {@link Shape} of a record from its slots.
 *
 * @param <T> the record
 */
public final class RecordShape<T> {
    private final Shape<T, Slot.Values> shape;

    public RecordShape(String name, Function<Slot.Values, T> make) {
        shape = new Shape<>(name, Slot.Values::new, make);
    }

    public <V> RecordShape<T> with(Slot<V> slot, Function<T, @Nullable V> getter) {
        BiConsumer<Slot.Values, V> setter = (values, value) -> values.put(slot, value);
        V usual = slot.usual();
        if (slot.required()) {
            shape.required(slot.key(), slot.codec(), getter, setter);
        } else if (usual == null) {
            shape.key(slot.key(), slot.codec(), getter, setter);
        } else {
            shape.key(slot.key(), slot.codec(), getter, setter, usual);
        }
        return this;
    }

    public Shape<T, Slot.Values> shape() {
        return shape;
    }
}
