package dev.judgecall.document.shape;

import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A mapping with fixed keys. Each key is declared once, and that gives its reading, its writing and its schema.
 *
 * @param <T> the value in Java
 * @param <B> what collects the keys' values
 */
public final class Shape<T, B> implements Codec<T> {
    private final String name;
    private final Supplier<B> start;
    private final Function<B, T> finish;
    private final List<Key<T, B>> keys = new ArrayList<>();
    private final List<Key<T, B>> requiredKeys = new ArrayList<>();
    private final Map<String, Key<T, B>> bySpelling = new HashMap<>();
    private @Nullable Embedded<T, B, ?> embedded;
    private boolean referable;

    /** Writes all keys at once, where that is quicker than to ask for each. */
    private @Nullable Function<T, Node.Mapping> wholeWriter;

    private enum Presence {
        OPTIONAL,
        REQUIRED,
        /** An empty value is a statement too. */
        NULLABLE
    }

    private record Key<T, B>(
            int index,
            String name,
            Codec<?> codec,
            Presence presence,
            BiPredicate<B, Field> reader,
            Function<T, @Nullable Node> writer) {}

    private record Embedded<T, B, U>(Shape<U, ?> shape, Function<T, @Nullable U> getter, BiConsumer<B, U> setter) {
        boolean read(B builder, Field field) {
            U value = shape.read(field);
            if (value != null) {
                setter.accept(builder, value);
            }
            return value != null;
        }

        Node.Mapping write(T outer) {
            U value = getter.apply(outer);
            return value == null ? Node.mapping() : shape.write(value);
        }
    }

    /** The name is what messages and the schema call such a mapping. */
    public Shape(String name, Supplier<B> start, Function<B, T> finish) {
        this.name = name;
        this.start = start;
        this.finish = finish;
    }

    /** Returns a shape that keeps just what is stated, in plain spelling, nulls included. */
    public static Shape<Node.Mapping, Node.Mapping> ofStatements(String name, Map<String, Codec<?>> codecs) {
        Shape<Node.Mapping, Node.Mapping> shape = new Shape<>(name, Node::mapping, stated -> stated);
        codecs.forEach((key, codec) -> shape.add(new Key<>(
                shape.keys.size(),
                key,
                codec,
                Presence.NULLABLE,
                (stated, field) -> {
                    Node value = field.isEmpty() ? Node.NULL : codec.respell(field);
                    if (value != null) {
                        stated.put(key, value);
                    }
                    return value != null;
                },
                stated -> stated.get(key))));
        shape.wholeWriter = shape::inOrderOfKeys;
        return shape;
    }

    private Node.Mapping inOrderOfKeys(Node.Mapping stated) {
        if (stated.entries().size() < 2) {
            return stated;
        }
        List<Node.Entry> entries = new ArrayList<>(stated.entries());
        entries.sort(Comparator.comparingInt(
                entry -> Objects.requireNonNull(find(entry.key())).index()));
        return new Node.Mapping(entries, 0);
    }

    /** Adds a key that is written unless its value is null. */
    public <V> Shape<T, B> key(String key, Codec<V> codec, Function<T, @Nullable V> getter, BiConsumer<B, V> setter) {
        return declare(key, codec, Presence.OPTIONAL, getter, setter, null);
    }

    /** Adds a key that is written unless it has its usual value. */
    public <V> Shape<T, B> key(
            String key, Codec<V> codec, Function<T, @Nullable V> getter, BiConsumer<B, V> setter, V usual) {
        return declare(key, codec, Presence.OPTIONAL, getter, setter, usual);
    }

    public Shape<T, B> flag(String key, Function<T, @Nullable Boolean> getter, BiConsumer<B, Boolean> setter) {
        return key(key, Scalars.FLAG, getter, setter, false);
    }

    public Shape<T, B> text(String key, Function<T, @Nullable String> getter, BiConsumer<B, String> setter) {
        return key(key, Scalars.TEXT, getter, setter);
    }

    public <V> Shape<T, B> required(
            String key, Codec<V> codec, Function<T, @Nullable V> getter, BiConsumer<B, V> setter) {
        return declare(key, codec, Presence.REQUIRED, getter, setter, null);
    }

    /** Lets the keys of another shape stand among this one's. */
    public <U> Shape<T, B> embed(Shape<U, ?> inner, Function<T, @Nullable U> getter, BiConsumer<B, U> setter) {
        embedded = new Embedded<>(inner, getter, setter);
        return this;
    }

    /** Says that references can name such a value, so that they are not checked once one is lost to a fault. */
    public Shape<T, B> referable() {
        referable = true;
        return this;
    }

    /** Returns the codec of each key, in order. */
    public Map<String, Codec<?>> codecs() {
        Map<String, Codec<?>> codecs = new LinkedHashMap<>();
        allKeys().forEach(key -> codecs.putIfAbsent(key.name(), key.codec()));
        return codecs;
    }

    /** Returns what would be written for one key, or a null node. */
    public Node valueOf(T value, String key) {
        Key<T, B> found = find(key);
        return Objects.requireNonNullElse(found == null ? null : found.writer().apply(value), Node.NULL);
    }

    static String statedTwice(int earlierLine) {
        return "is stated twice, here and on line " + earlierLine + "; remove one";
    }

    private <V> Shape<T, B> declare(
            String key,
            Codec<V> codec,
            Presence presence,
            Function<T, @Nullable V> getter,
            BiConsumer<B, V> setter,
            @Nullable V usual) {
        return add(new Key<>(
                keys.size(),
                key,
                codec,
                presence,
                (builder, field) -> {
                    V value = codec.read(field);
                    if (value != null) {
                        setter.accept(builder, value);
                    }
                    return value != null;
                },
                outer -> {
                    V value = getter.apply(outer);
                    return value == null || value.equals(usual) ? null : codec.write(value);
                }));
    }

    private Shape<T, B> add(Key<T, B> key) {
        keys.add(key);
        if (key.presence() == Presence.REQUIRED) {
            requiredKeys.add(key);
        }
        bySpelling.put(key.name(), key);
        bySpelling.put(Keys.fold(key.name()), key);
        return this;
    }

    private @Nullable Key<T, B> find(String typed) {
        Key<T, B> key = bySpelling.get(typed);
        return key != null ? key : bySpelling.get(Keys.fold(typed));
    }

    private List<Key<?, ?>> allKeys() {
        List<Key<?, ?>> all = new ArrayList<>(keys);
        if (embedded != null) {
            all.addAll(embedded.shape().allKeys());
        }
        return all;
    }

    @Override
    public @Nullable T read(Field field) {
        T value = field.node() instanceof Node.Mapping mapping
                ? read(field, mapping)
                : field.mustBe("a mapping with keys such as " + firstKeys(3));
        if (value == null && referable) {
            field.reading.lostSomethingNamed();
        }
        return value;
    }

    private @Nullable T read(Field field, Node.Mapping mapping) {
        B builder = start.get();
        List<Node.Entry> entries = mapping.entries();
        // For each key, the entry that first has it, counted from 1. It is negative if that states nothing.
        int[] firstEntries = new int[keys.size()];
        List<Node.Entry> inner = embedded == null ? List.of() : new ArrayList<>();
        boolean sound = true;
        for (int i = 0; i < entries.size(); i++) {
            Node.Entry entry = entries.get(i);
            Key<T, B> key = find(entry.key());
            if (key == null && !knows(entry.key())) {
                entry = corrected(field, mapping, entry);
                key = entry == null ? null : find(entry.key());
            }
            if (entry != null && key == null) {
                inner.add(entry);
            } else if (entry != null && key != null) {
                Field child = field.child(key.name(), entry);
                int earlier = Math.abs(firstEntries[key.index()]);
                if (earlier > 0) {
                    child.fault(statedTwice(entries.get(earlier - 1).line()));
                } else if (isStated(key, child)) {
                    firstEntries[key.index()] = i + 1;
                    sound &= key.reader().test(builder, child) || key.presence() != Presence.REQUIRED;
                } else {
                    firstEntries[key.index()] = -(i + 1);
                }
            }
        }
        if (embedded != null) {
            sound &= embedded.read(builder, field.as(new Node.Mapping(inner, mapping.line())));
        }
        for (Key<T, B> key : requiredKeys) {
            int first = firstEntries[key.index()];
            if (first <= 0) {
                int line = first == 0 ? field.line() : entries.get(-first - 1).line();
                field.child(key.name(), new Node.Entry(key.name(), Node.NULL, line))
                        .fault("is missing; add it to this " + name);
                sound = false;
            }
        }
        return sound ? finish.apply(builder) : null;
    }

    /** An empty value leaves the default, except that an empty text in quotes is a card's text with no abilities. */
    private static boolean isStated(Key<?, ?> key, Field child) {
        return key.presence() == Presence.NULLABLE
                || !child.isEmpty()
                || (key.presence() == Presence.OPTIONAL
                        && key.codec().takesEmptyText()
                        && !child.node().isNull());
    }

    private boolean knows(String typed) {
        return find(typed) != null || (embedded != null && embedded.shape().knows(typed));
    }

    /** Reports an unknown key. A near miss is then read as what was meant, so that no other fault follows from it. */
    private Node.@Nullable Entry corrected(Field field, Node.Mapping mapping, Node.Entry entry) {
        Field child = field.child(entry.key(), entry);
        String nearest = field.reading.full() ? null : field.nearest(entry.key(), codecs().keySet());
        String unknown = Field.quoted(entry.key()) + " is not a key of this " + name + "; ";
        if (entry.value().isNull() && entry.key().matches("(?s)\\w+:.+")) {
            return child.fault(unknown + "put a space after the colon");
        }
        if (entry.value().isNull()
                && (nearest == null || Character.isUpperCase(entry.key().charAt(0)))) {
            return child.fault(unknown + "if it is the rest of a name or text with a comma, put that in quotes");
        }
        if (nearest == null || !takes(nearest, entry.value())) {
            return child.fault(field.reading.full() ? unknown : unknown + "the keys are " + firstKeys(25));
        }
        child.fault(unknown + "did you mean " + nearest + "?");
        return mapping.get(nearest) == null ? new Node.Entry(nearest, entry.value(), entry.line()) : null;
    }

    /** A key that could not have this value is not the one that was meant. */
    private boolean takes(String key, Node value) {
        DocumentReading trial = new DocumentReading(value, 1);
        if (value instanceof Node.Scalar && !trial.root().isEmpty()) {
            Objects.requireNonNull(codecs().get(key)).read(trial.root());
        }
        return trial.findings().isEmpty();
    }

    private String firstKeys(int count) {
        Set<String> all = codecs().keySet();
        return all.stream().limit(count).collect(Collectors.joining(", ")) + (all.size() > count ? ", …" : "");
    }

    @Override
    public Node.Mapping write(T value) {
        if (wholeWriter != null) {
            return wholeWriter.apply(value);
        }
        Node.Mapping mapping = embedded == null ? Node.mapping() : embedded.write(value);
        for (Key<T, B> key : keys) {
            Node node = key.writer().apply(value);
            if (node != null) {
                mapping.put(key.name(), node);
            }
        }
        return mapping;
    }

    @Override
    public Node schema(Schemas schemas) {
        return schemas.named(name.replace(' ', '-'), () -> {
            Node.Mapping properties = Node.mapping();
            List<String> required = new ArrayList<>();
            for (Key<?, ?> key : allKeys()) {
                Node schema = key.codec().schema(schemas);
                boolean nullable = key.presence() == Presence.NULLABLE;
                properties.put(key.name(), nullable ? Schemas.anyOf(schema, Schemas.type("null")) : schema);
                if (key.presence() == Presence.REQUIRED) {
                    required.add(key.name());
                }
            }
            Node.Mapping schema =
                    Schemas.type("object").put("properties", properties).put("additionalProperties", Node.of(false));
            return required.isEmpty() ? schema : schema.put("required", Node.texts(required));
        });
    }
}
