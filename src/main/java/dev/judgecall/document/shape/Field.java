package dev.judgecall.document.shape;

import dev.judgecall.document.tree.DocumentLimits;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value at its place in a document that is being read. */
public final class Field {
    private static final int QUOTED = 60;

    final DocumentReading reading;
    private final Node node;
    private final int line;
    private final @Nullable Field parent;
    private final @Nullable String key;
    private final int index;
    private final @Nullable String scalar;

    Field(DocumentReading reading, Node node, int line, @Nullable Field parent, @Nullable String key, int index) {
        this.reading = reading;
        this.node = node;
        this.line = line;
        this.parent = parent;
        this.key = key;
        this.index = index;
        scalar = node instanceof Node.Scalar value ? Keys.trim(value.text()) : null;
    }

    public Node node() {
        return node;
    }

    /** Returns the keys, folded as names are, of one of the mappings at the top of this document. */
    public Set<String> namesUnder(String topKey) {
        return reading.namesUnder(topKey);
    }

    int line() {
        return line;
    }

    String path() {
        String above = parent == null ? "" : parent.path();
        if (key != null) {
            return above.isEmpty() ? key : above + "." + key;
        }
        return index < 0 ? above : above + "[" + index + "]";
    }

    /** Returns the field of an entry of this mapping, under the key's proper spelling. */
    public Field child(String name, Node.Entry entry) {
        return new Field(reading, entry.value(), entry.line(), this, name, -1);
    }

    Field item(int at, Node item) {
        return new Field(reading, item, item.line(), this, null, at);
    }

    /** Returns this place with another value, for a short form that stands for a longer one. */
    public Field as(Node other) {
        return new Field(reading, other, line, parent, key, index);
    }

    /** Returns the text of a scalar without the spaces round it, or null for a list or a mapping. */
    public @Nullable String scalar() {
        return scalar;
    }

    /** Returns whether nothing is stated here: null, or only spaces. */
    public boolean isEmpty() {
        return scalar != null && (scalar.isEmpty() || node.isNull());
    }

    /** Reports a fault here, and returns null as the value that could not be read. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Always null, so it is safe as any type.
    public <V> @Nullable V fault(String message) {
        reading.add(this, message, false);
        return null;
    }

    /** Reports that the value is not what the field takes. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // Always null, so it is safe as any type.
    public <V> @Nullable V mustBe(String wanted) {
        return fault(notWhatIsWanted(wanted));
    }

    /** Reports that a number is over its limit. */
    @Nullable
    Long mustBeAtMost(long limit) {
        reading.add(this, notWhatIsWanted("at most " + DocumentLimits.spelled(limit) + ", the limit"), true);
        return null;
    }

    private String notWhatIsWanted(String wanted) {
        String text = scalar();
        String found = text != null ? quoted(text) : node instanceof Node.Mapping ? "a mapping" : "a list";
        return "must be " + wanted + ", not " + found;
    }

    /** Returns the word that was most likely meant. Once no more faults are listed, the search is spared. */
    public @Nullable String nearest(String typed, Collection<String> words) {
        return reading.full() ? null : Names.nearest(typed, words);
    }

    /** Returns the user's text as a message shows it. */
    public static String quoted(String text) {
        return '"' + (text.length() > QUOTED ? text.substring(0, QUOTED) + "…" : text) + '"';
    }
}
