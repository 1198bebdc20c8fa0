package dev.judgecall.coverage;

import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Understanding;
import java.util.Collection;
import java.util.stream.Stream;

/** Walks the model that text is read into. */
final class Models {
    private Models() {}

    static Stream<Object> within(Object value) {
        if (value instanceof Collection<?> values) {
            return values.stream().flatMap(Models::within);
        }
        return value instanceof Record record && !(value instanceof Face)
                ? Stream.concat(
                        Stream.of(value), within(Understanding.parts(record).values()))
                : Stream.empty();
    }
}
