package dev.judgecall.cli.terminal;

/** Exit codes. Where several apply, the highest is given. */
public final class Exit {
    public static final int OK = 0;

    /** The command ran, and the answer is no: a scenario failed, or text was unread under {@code --strict}. */
    public static final int FAILED = 1;

    public static final int BAD_INPUT = 2;

    /** A fault of Judgecall's own, or output that could not be written. */
    public static final int INTERNAL = 3;

    private Exit() {}
}
