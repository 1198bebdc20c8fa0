package dev.judgecall.document.tree;

import java.util.Locale;

/** How large one document may be. A file may hold any number of documents. docs/format.md states these. */
public final class DocumentLimits {
    /** The characters of one document. */
    public static final int CHARACTERS = 16_000_000;

    /** The values of one document, with every alias spelled out. */
    public static final int VALUES = 600_000;

    /** The entries of one list or mapping, and so the actions too. */
    public static final int ENTRIES = 100_000;

    /** How deep lists and mappings nest. */
    public static final int DEPTH = 32;

    /** The characters of one key or text. */
    public static final int TEXT = 100_000;

    private DocumentLimits() {}

    /** Writes a limit as messages state it. */
    public static String spelled(long limit) {
        return String.format(Locale.ROOT, "%,d", limit);
    }
}
