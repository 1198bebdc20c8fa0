package dev.judgecall.document.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value of a document. Its line counts from 1, and is 0 in a tree that was not read from a file. */
public sealed interface Node {
    Node NULL = new Scalar(Kind.NULL, "null", 0);
    Node TRUE = new Scalar(Kind.BOOLEAN, "true", 0);
    Node FALSE = new Scalar(Kind.BOOLEAN, "false", 0);

    int line();

    static Node of(@Nullable String text) {
        return text == null ? NULL : new Scalar(Kind.TEXT, text, 0);
    }

    static Node of(long number) {
        return new Scalar(Kind.NUMBER, Long.toString(number), 0);
    }

    static Node of(boolean flag) {
        return flag ? TRUE : FALSE;
    }

    static <T> Node list(Collection<T> items, Function<? super T, ? extends Node> toNode) {
        List<Node> nodes = new ArrayList<>(items.size());
        for (T item : items) {
            nodes.add(toNode.apply(item));
        }
        return new Sequence(nodes, 0);
    }

    static Node texts(Collection<String> texts) {
        return list(texts, Node::of);
    }

    /** Returns an empty mapping to fill with {@link Mapping#put}. */
    static Mapping mapping() {
        return new Mapping(new ArrayList<>(), 0);
    }

    boolean isNull();

    /** What a scalar looks like. Its field decides what it is: a player may be called 1. */
    enum Kind {
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** One value, spelled as it was typed: 903.10 is not 903.1. */
    record Scalar(Kind kind, String text, int line) implements Node {
        @Override
        public boolean isNull() {
            return kind == Kind.NULL;
        }
    }

    record Sequence(List<Node> items, int line) implements Node {
        @Override
        public boolean isNull() {
            return false;
        }
    }

    /** A key, its value and the key's line. */
    record Entry(String key, Node value, int line) {}

    /** Entries in order; a key that was typed twice is there twice. */
    record Mapping(List<Entry> entries, int line) implements Node {
        @Override
        public boolean isNull() {
            return false;
        }

        public Mapping put(String key, Node value) {
            entries.add(new Entry(key, value, 0));
            return this;
        }

        public Mapping put(String key, @Nullable String text) {
            return put(key, Node.of(text));
        }

        public Mapping put(String key, long number) {
            return put(key, Node.of(number));
        }

        public Mapping putAll(Mapping other) {
            entries.addAll(other.entries);
            return this;
        }

        /** Returns the value of the first key that is spelled so, whatever its case and separators. */
        public @Nullable Node get(String key) {
            for (Entry entry : entries) {
                if (Keys.alike(entry.key(), key)) {
                    return entry.value();
                }
            }
            return null;
        }
    }
}
