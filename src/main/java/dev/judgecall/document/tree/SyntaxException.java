package dev.judgecall.document.tree;

/** Text that is not a tree of values, or one past a limit. */
public final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String path;
    private final boolean overLimit;

    public SyntaxException(int line, String path, String message) {
        this(line, path, message, false);
    }

    public SyntaxException(int line, String path, String message, boolean overLimit) {
        super(message);
        this.overLimit = overLimit;
        this.line = line;
        this.path = path;
    }

    public int line() {
        return line;
    }

    public String path() {
        return path;
    }

    public boolean overLimit() {
        return overLimit;
    }
}
