package dev.judgecall.document.tree;

/** Text that is not a tree of values, or one past a limit. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String path;

    public SyntaxException(int line, String path, String message) {
        super(message);
        this.line = line;
        this.path = path;
    }

    public int line() {
        return line;
    }

    public String path() {
        return path;
    }
}
