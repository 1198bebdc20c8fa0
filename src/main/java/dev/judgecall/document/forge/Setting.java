package dev.judgecall.document.forge;

import dev.judgecall.document.tree.DocumentLimits;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.SyntaxException;
import java.util.ArrayList;
import java.util.List;

/** One {@code key=value} line of a Forge file. The nodes that it makes carry its line. */
record Setting(int line, String key, String value) {
    Node.Mapping mapping() {
        return new Node.Mapping(new ArrayList<>(), line);
    }

    void put(Node.Mapping into, String name, Node node) {
        into.entries().add(new Node.Entry(name, node, line));
    }

    void put(Node.Mapping into, String name, String text) {
        put(into, name, Node.of(text));
    }

    /** Splits at a separator, without blank parts. More parts than a list may have are refused. */
    List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            String part = Keys.trim(text.substring(start, end));
            if (!part.isEmpty()) {
                parts.add(part);
            }
            if (parts.size() > DocumentLimits.ENTRIES || part.length() > DocumentLimits.TEXT) {
                throw overLimit();
            }
            start = end + 1;
        }
        return parts;
    }

    SyntaxException overLimit() {
        return new SyntaxException(
                line,
                key,
                "is over the limit of " + DocumentLimits.spelled(DocumentLimits.ENTRIES) + " entries, or of "
                        + DocumentLimits.spelled(DocumentLimits.TEXT) + " characters in one; use fewer",
                true);
    }
}
