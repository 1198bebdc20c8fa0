package dev.judgecall.document.shape;

import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One pass over a document, which collects its faults so that all are reported at once. */
public final class DocumentReading {
    private final Node root;
    private final int listed;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Set<String>> names = new HashMap<>();
    private int unlisted;
    private boolean complete = true;

    /** A fault at a field. */
    public record Finding(int line, String path, String message, boolean overLimit) {}

    /** Keeps the first {@code listed} faults and counts the rest. */
    public DocumentReading(Node root, int listed) {
        this.root = root;
        this.listed = listed;
    }

    public Field root() {
        return new Field(this, root, root.line(), null, null, -1);
    }

    public List<Finding> findings() {
        return findings;
    }

    public int unlisted() {
        return unlisted;
    }

    /** Returns whether everything that a reference could name was read, so that checking references makes sense. */
    public boolean complete() {
        return complete && !full();
    }

    Set<String> namesUnder(String topKey) {
        return names.computeIfAbsent(
                topKey,
                key -> root instanceof Node.Mapping top && top.get(key) instanceof Node.Mapping named
                        ? named.entries().stream()
                                .map(entry -> Names.key(entry.key()))
                                .collect(Collectors.toSet())
                        : Set.of());
    }

    boolean full() {
        return findings.size() >= listed;
    }

    void add(Field field, String message, boolean overLimit) {
        if (full()) {
            unlisted++;
        } else {
            findings.add(new Finding(field.line(), field.path(), message, overLimit));
        }
    }

    void lostSomethingNamed() {
        complete = false;
    }
}
