package dev.judgecall.document.shape;

import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mapping with one key that says which kind of thing it is, as an action is written.
 *
 * @param <T> what all the kinds are
 */
public final class Tagged<T> implements Codec<T> {
    private final String name;
    private final String example;
    private final Map<String, Kind<? extends T>> kinds = new LinkedHashMap<>();

    private record Kind<K>(String key, Class<K> type, Codec<K> codec) {
        Node write(Object value) {
            return Node.mapping().put(key, codec.write(type.cast(value)));
        }
    }

    public Tagged(String name, String example) {
        this.name = name;
        this.example = example;
    }

    public <K extends T> Tagged<T> kind(String key, Class<K> type, Codec<K> codec) {
        kinds.put(Keys.fold(key), new Kind<>(key, type, codec));
        return this;
    }

    /** Adds all the kinds of another. */
    public Tagged<T> including(Tagged<? extends T> others) {
        kinds.putAll(others.kinds);
        return this;
    }

    @Override
    public @Nullable T read(Field field) {
        if (!(field.node() instanceof Node.Mapping mapping) || mapping.entries().isEmpty()) {
            return field.mustBe("a mapping with one key, such as " + example);
        }
        if (mapping.entries().size() > 1) {
            return field.fault("has " + mapping.entries().size() + " keys, and each " + name
                    + " has one; start each with its own dash, or indent its details below it");
        }
        Node.Entry entry = mapping.entries().get(0);
        Kind<? extends T> kind = kinds.get(Keys.fold(entry.key()));
        if (kind == null) {
            List<String> known = kinds.values().stream().map(each -> each.key()).toList();
            String nearest = field.nearest(entry.key(), known);
            return field.child(entry.key(), entry)
                    .fault(Field.quoted(entry.key()) + " is no " + name + "; "
                            + (nearest == null ? "use " + String.join(", ", known) : "did you mean " + nearest + "?"));
        }
        Field details = field.child(kind.key(), entry);
        return details.isEmpty()
                ? details.fault("has no value; say who or what it is about")
                : kind.codec().read(details);
    }

    @Override
    public Node write(T value) {
        for (Kind<? extends T> kind : kinds.values()) {
            if (kind.type().isInstance(value)) {
                return kind.write(value);
            }
        }
        throw new IllegalArgumentException("the format has no such " + name + ": " + value);
    }

    @Override
    public Node schema(Schemas schemas) {
        return schemas.named(name.replace(' ', '-'), () -> {
            Node.Mapping properties = Node.mapping();
            kinds.values()
                    .forEach(kind -> properties.put(kind.key(), kind.codec().schema(schemas)));
            return Schemas.type("object")
                    .put("properties", properties)
                    .put("additionalProperties", Node.of(false))
                    .put("minProperties", 1)
                    .put("maxProperties", 1);
        });
    }
}
