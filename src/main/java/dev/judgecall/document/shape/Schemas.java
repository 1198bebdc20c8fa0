package dev.judgecall.document.shape;

import dev.judgecall.document.tree.Node;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The named parts of a JSON Schema that is being written. */
public final class Schemas {
    private final Map<String, Node> parts = new TreeMap<>();

    /** Returns a reference to the part, and describes it if this is its first use. */
    public Node named(String name, Supplier<Node> description) {
        if (parts.putIfAbsent(name, Node.NULL) == null) {
            parts.put(name, description.get());
        }
        return Node.mapping().put("$ref", "#/$defs/" + name);
    }

    public Node definitions() {
        Node.Mapping all = Node.mapping();
        parts.forEach(all::put);
        return all;
    }

    public static Node.Mapping type(String... types) {
        return Node.mapping().put("type", types.length == 1 ? Node.of(types[0]) : Node.texts(List.of(types)));
    }

    public static Node anyOf(Node... choices) {
        return Node.mapping().put("anyOf", new Node.Sequence(List.of(choices), 0));
    }

    public static Node arrayOf(Node item) {
        return type("array").put("items", item);
    }
}
