package dev.judgecall.http;

import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.Difference;
import java.util.Set;

/** Writes a document for people to edit: as {@code convert} does, without the defaults that it spells out. */
final class ShortYaml {
    private static final Set<String> OF_A_DOCUMENT = Set.of("stack []", "turn {}", "gone []");
    private static final Set<String> OF_A_TURN = Set.of("number 1", "step main1", "passed []", "landsPlayed 0");
    private static final Set<String> OF_A_PLAYER = Set.of(
            "lost false",
            "passed false",
            "roundsWon 0",
            "counters {}",
            "hand 0",
            "battlefield []",
            "graveyard []",
            "exile []",
            "command []");

    private ShortYaml() {}

    static Reply of(Node.Mapping plain) {
        Node.Mapping document = Node.mapping();
        for (Node.Entry entry : plain.entries()) {
            Node value = switch (entry.key()) {
                case "turn" -> without(OF_A_TURN, entry.value());
                case "players" -> Node.list(Trees.items(plain, "players"), player -> without(OF_A_PLAYER, player));
                default -> entry.value();
            };
            document.put(entry.key(), value);
        }
        return Reply.text("application/yaml; charset=utf-8", YamlWriter.write(without(OF_A_DOCUMENT, document)));
    }

    private static Node without(Set<String> defaults, Node mapping) {
        Node.Mapping rest = Node.mapping().putAll((Node.Mapping) mapping);
        rest.entries().removeIf(entry -> defaults.contains(entry.key() + " " + Difference.show(entry.value())));
        return rest;
    }
}
