package dev.judgecall.document.shape;

import dev.judgecall.document.tree.Node;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is spelled in a document.
 *
 * @param <V> the value in Java
 */
public interface Codec<V> {
    /** Returns the value, or reports a fault to the field and returns null. */
    @Nullable
    V read(Field field);

    /** Returns the plain spelling, which reads back to an equal value. */
    Node write(V value);

    /** Returns the JSON Schema of the plain spellings. */
    Node schema(Schemas schemas);

    static <V> Codec<V> of(
            Function<Field, @Nullable V> reader, Function<V, Node> writer, Function<Schemas, Node> schema) {
        return new Plain<>(reader, writer, schema, false);
    }

    /** Returns a codec of the same spelling for another Java type. */
    default <W> Codec<W> as(Function<V, W> to, Function<W, V> from) {
        return of(
                field -> {
                    V value = read(field);
                    return value == null ? null : to.apply(value);
                },
                value -> write(from.apply(value)),
                this::schema);
    }

    /** Returns whether an empty text in quotes is a value of its own, and not a key left at its default. */
    default boolean takesEmptyText() {
        return false;
    }

    /** Returns the same codec, for a key whose empty text means something, as that of a card with no abilities. */
    default Codec<V> takingEmptyText() {
        return new Plain<>(this::read, this::write, this::schema, true);
    }

    /** Returns the same codec, with a schema that allows null too. */
    default Codec<V> orNull() {
        return of(this::read, this::write, schemas -> Schemas.anyOf(schema(schemas), Schemas.type("null")));
    }

    /** Reads the value and returns its plain spelling. */
    default @Nullable Node respell(Field field) {
        V value = read(field);
        return value == null ? null : write(value);
    }

    /** A codec made of functions. */
    record Plain<V>(
            Function<Field, @Nullable V> reader,
            Function<V, Node> writer,
            Function<Schemas, Node> describer,
            boolean takesEmptyText)
            implements Codec<V> {
        @Override
        public @Nullable V read(Field field) {
            return reader.apply(field);
        }

        @Override
        public Node write(V value) {
            return writer.apply(value);
        }

        @Override
        public Node schema(Schemas schemas) {
            return describer.apply(schemas);
        }
    }
}
