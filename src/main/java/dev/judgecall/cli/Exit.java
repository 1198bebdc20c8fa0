package dev.judgecall.cli;

/** Exit codes. Where several apply, the highest is given. */
final class Exit {
    static final int OK = 0;

    /** The command ran, and the answer is no: a scenario failed, or text was unread under {@code --strict}. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;

    /** A fault of Judgecall's own, or output that could not be written. */
    static final int INTERNAL = 3;

    private Exit() {}
}
