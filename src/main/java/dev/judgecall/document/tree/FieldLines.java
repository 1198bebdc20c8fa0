package dev.judgecall.document.tree;

import org.jspecify.annotations.Nullable;

/** Finds the line of a field from its path, such as {@code players[0].battlefield[2].card}. */
public final class FieldLines {
    private FieldLines() {}

    /** Returns the field's line or, if the document leaves the field out, that of the nearest thing around it. */
    public static int of(Node root, String path) {
        Node node = root;
        int line = root.line();
        String rest = path;
        while (!rest.isEmpty()) {
            if (rest.matches("(?s)\\[\\d{1,9}].*")) {
                int close = rest.indexOf(']');
                int index = Integer.parseInt(rest, 1, close, 10);
                // One value may stand for a list of one, and empty entries are not read.
                if (node instanceof Node.Sequence sequence) {
                    node = sequence.items().stream()
                            .filter(item -> !item.isNull())
                            .skip(index)
                            .findFirst()
                            .orElse(sequence);
                    line = node.line();
                }
                rest = rest.substring(close + 1);
            } else {
                rest = rest.startsWith(".") ? rest.substring(1) : rest;
                int end = node instanceof Node.Mapping mapping ? keyEnd(mapping, rest) : -1;
                Node.Entry entry = end < 0 ? null : entry((Node.Mapping) node, rest.substring(0, end));
                if (entry == null) {
                    break;
                }
                node = entry.value();
                line = entry.line();
                rest = rest.substring(end);
            }
        }
        return line;
    }

    /** A key that is a card's name may have dots of its own, so the longest key that fits is the one meant. */
    private static int keyEnd(Node.Mapping mapping, String rest) {
        int tries = DocumentLimits.DEPTH;
        for (int end = rest.length(); end > 0 && tries > 0; end--) {
            if (end == rest.length() || rest.charAt(end) == '.' || rest.charAt(end) == '[') {
                tries--;
                if (entry(mapping, rest.substring(0, end)) != null) {
                    return end;
                }
            }
        }
        return -1;
    }

    private static Node.@Nullable Entry entry(Node.Mapping mapping, String key) {
        String folded = Keys.fold(key);
        return mapping.entries().stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst()
                .or(() -> mapping.entries().stream()
                        .filter(entry -> Keys.fold(entry.key()).equals(folded))
                        .findFirst())
                .orElse(null);
    }
}
