package dev.judgecall.http;

import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Position;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Takes parts out of documents that are in plain spelling. */
final class Trees {
    private Trees() {}

    static Node.Mapping mapping(Node.Mapping tree, String key) {
        return tree.get(key) instanceof Node.Mapping inner ? inner : Node.mapping();
    }

    static List<Node> items(Node.Mapping tree, String key) {
        return tree.get(key) instanceof Node.Sequence list ? list.items() : List.of();
    }

    static Node.Mapping without(Node.Mapping tree, String... keys) {
        Node.Mapping rest = Node.mapping().putAll(tree);
        rest.entries().removeIf(entry -> List.of(keys).contains(entry.key()));
        return rest;
    }

    /** Returns definitions as a document's {@code cards} has them. */
    static Node.Mapping definitions(Map<String, CardDefinition> cards) {
        return mapping(MagicFormat.FORMAT.write(Position.builder().cards(cards).build()), "cards");
    }

    /** Returns the tree and everything in it. */
    static Stream<Node> all(Node tree) {
        Stream<Node> children = tree instanceof Node.Mapping mapping
                ? mapping.entries().stream().map(Node.Entry::value)
                : tree instanceof Node.Sequence list ? list.items().stream() : Stream.empty();
        return Stream.concat(Stream.of(tree), children.flatMap(Trees::all));
    }
}
