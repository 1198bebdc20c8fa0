package dev.judgecall.document;

import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.SyntaxException;
import java.util.function.Consumer;
import java.util.function.Function;

/** One document cut from a stream. Parsing it is left for later, so that it can happen on any thread. */
public final class RawDocument {
    private final String file;
    private final int line;
    private final Function<Consumer<Problem>, Node> parser;

    RawDocument(String file, int line, Function<Consumer<Problem>, Node> parser) {
        this.file = file;
        this.line = line;
        this.parser = parser;
    }

    /** Returns a document that is already a tree. */
    public static RawDocument of(String file, Node tree) {
        return new RawDocument(file, tree.line(), warnings -> tree);
    }

    /** Returns the place of something that could not be read, so that it is reported in its turn. */
    static RawDocument failed(Problem problem) {
        return new RawDocument(problem.file(), problem.line(), warnings -> {
            throw new BadInputException(problem);
        });
    }

    public String file() {
        return file;
    }

    /** Returns the line that it starts at. */
    public int line() {
        return line;
    }

    /** Returns the tree, or throws a {@link BadInputException}. An import passes on what it had to leave out. */
    public Node parse(Consumer<Problem> warnings) {
        try {
            return parser.apply(warnings);
        } catch (SyntaxException e) {
            throw new BadInputException(Problem.of(file, e));
        }
    }
}
