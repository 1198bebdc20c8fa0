package dev.judgecall.magic.card;

import java.io.IOException;

/** A card file that cannot be used. The message has the file, the line and the mend. */
public final class CardFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final int line;
    private final String problem;

    CardFileException(String file, int line, String problem) {
        super(file + (line > 0 ? ":" + line : "") + ": " + problem);
        this.file = file;
        this.line = line;
        this.problem = problem;
    }

    public String file() {
        return file;
    }

    /** Returns the line, from 1; 0 if the fault is not on any one. */
    public int line() {
        return line;
    }

    /** Returns the message without its place. */
    public String problem() {
        return problem;
    }
}
