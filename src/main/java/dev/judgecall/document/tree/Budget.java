package dev.judgecall.document.tree;

import org.jspecify.annotations.Nullable;

/** Holds one document to the limits while it is parsed, and knows the path that the parser is at. */
final class Budget {
    private final @Nullable String[] keys = new String[DocumentLimits.DEPTH + 1];
    private final int[] indexes = new int[DocumentLimits.DEPTH + 1];
    private int depth;
    private int deepest;
    private long values;
    private long characters;

    /** What a subtree has used, which each alias of it uses again. */
    record Use(long values, long characters, int depth) {}

    /** Steps into the entry at this index; the key is null in a list. */
    void enter(@Nullable String key, int index, int line) {
        if (index >= DocumentLimits.ENTRIES) {
            throw overLimit(
                    line,
                    "has more than " + DocumentLimits.spelled(DocumentLimits.ENTRIES)
                            + " entries, the limit; use fewer");
        }
        reach(depth + 1, line);
        characters += key == null ? 0 : key.length();
        keys[depth] = key;
        indexes[depth++] = index;
    }

    void leave() {
        depth--;
    }

    /** Counts one value with this much text. */
    void count(int length, int line) {
        if (length > DocumentLimits.TEXT) {
            throw textTooLong(line);
        }
        spend(1, length, line);
    }

    Use mark() {
        Use before = new Use(values, characters, deepest);
        deepest = depth;
        return before;
    }

    Use since(Use mark) {
        Use used = new Use(values - mark.values(), characters - mark.characters(), deepest - depth);
        deepest = Math.max(deepest, mark.depth());
        return used;
    }

    void repeat(Use use, int line) {
        reach(depth + use.depth(), line);
        spend(use.values(), use.characters(), line);
    }

    private void reach(int level, int line) {
        if (level > DocumentLimits.DEPTH) {
            throw overLimit(
                    line, "nests deeper than " + DocumentLimits.DEPTH + " levels, the limit; check the brackets");
        }
        deepest = Math.max(deepest, level);
    }

    private void spend(long moreValues, long moreCharacters, int line) {
        values += moreValues;
        characters += moreCharacters;
        if (values > DocumentLimits.VALUES || characters > DocumentLimits.CHARACTERS) {
            throw overLimit(
                    line,
                    "the document is over the limit of " + DocumentLimits.spelled(DocumentLimits.VALUES)
                            + " values and "
                            + DocumentLimits.spelled(DocumentLimits.CHARACTERS)
                            + " characters, with any aliases spelled out;"
                            + " use count for objects that are alike");
        }
    }

    SyntaxException textTooLong(int line) {
        return overLimit(
                line,
                "a text is longer than " + DocumentLimits.spelled(DocumentLimits.TEXT)
                        + " characters, the limit; shorten it");
    }

    SyntaxException fault(int line, String message) {
        return new SyntaxException(line, path(), message);
    }

    private SyntaxException overLimit(int line, String message) {
        return new SyntaxException(line, path(), message, true);
    }

    private String path() {
        StringBuilder path = new StringBuilder();
        for (int i = 0; i < depth; i++) {
            path.append(keys[i] == null ? "[" + indexes[i] + "]" : (i == 0 ? "" : ".") + keys[i]);
        }
        return path.toString();
    }
}
