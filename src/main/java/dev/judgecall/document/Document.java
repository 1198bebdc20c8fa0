package dev.judgecall.document;

import dev.judgecall.document.tree.FieldLines;
import dev.judgecall.document.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document that has been read.
 *
 * @param <P> the type of its game's positions
 * @param tree what was typed, for finding lines
 * @param warnings what an import had to leave out
 */
public record Document<P>(
        String file,
        Node tree,
        Header header,
        P position,
        @Nullable Expectation expect,
        @Nullable Expectation claim,
        List<Problem> warnings) {

    public int line() {
        return tree.line();
    }

    /** Returns the title, or else the document's place. */
    public String name() {
        return header.title() != null ? header.title() : file + ":" + line();
    }

    /** Returns a fault of a field, with that field's line. */
    public Problem problem(String path, String message) {
        return new Problem(file, FieldLines.of(tree, path), path, message);
    }

    /** Like {@link #problem}, for a field that is too large. */
    public Problem overLimit(String path, String message) {
        return new Problem(file, FieldLines.of(tree, path), path, message, true);
    }
}
