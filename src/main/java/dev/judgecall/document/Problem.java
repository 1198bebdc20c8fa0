package dev.judgecall.document;

import dev.judgecall.document.tree.SyntaxException;

/**
 * One thing that is wrong with the input.
 *
 * @param line counted from 1; 0 if the fault is with the file as a whole
 * @param path the field, such as {@code players[0].life}; empty for the whole document
 * @param message what is wrong and how to mend it
 * @param overLimit the input is too large, and not otherwise wrong
 */
public record Problem(String file, int line, String path, String message, boolean overLimit) {
    private static final int LONGEST = 600;

    /** Cuts the middle out of an overlong path or message: they quote the input, which can be of any size. */
    public Problem {
        path = shortened(path);
        message = shortened(message);
    }

    public Problem(String file, int line, String path, String message) {
        this(file, line, path, message, false);
    }

    static Problem of(String file, SyntaxException fault) {
        return new Problem(file, fault.line(), fault.path(), String.valueOf(fault.getMessage()), fault.overLimit());
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST
                ? text
                : text.substring(0, LONGEST / 2) + " … " + text.substring(text.length() - LONGEST / 2);
    }

    /** Returns {@code file:line: path: message}, the form that editors can jump to. */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + (path.isEmpty() ? "" : path + ": ") + message;
    }
}
