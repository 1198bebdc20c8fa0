package dev.judgecall.document;

import dev.judgecall.document.forge.ForgeImport;
import dev.judgecall.document.tree.DocumentLimits;
import dev.judgecall.document.tree.SyntaxException;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into the texts of its documents without parsing them, so that one broken document costs only itself.
 * It knows YAML's {@code ---}, JSON values one after another, and the members of a top-level JSON array.
 */
final class Splitter {
    private static final String BLANKS = " \t";
    private static final String SPACE = " \t\n";

    /** Comes along when a document is copied from Markdown. */
    private static final String FENCE = "```";

    /** How far past an oversized document to look for the next one. */
    private static final int RECOVERY = 2 * DocumentLimits.CHARACTERS;

    enum Syntax {
        JSON,
        YAML,
        FORGE
    }

    record Piece(Syntax syntax, String text, int line) {}

    private final Cursor in;
    private final StringBuilder text = new StringBuilder();
    private int start;
    private boolean forge;
    private boolean lineRecords;
    private int arrayLine;
    private boolean first = true;
    private boolean oversized;
    private boolean abandoned;

    /** The file's name is a hint; the content decides where it is plain. */
    Splitter(Reader reader, String extension) {
        in = new Cursor(reader);
        forge = extension.equals("pzl");
        lineRecords = extension.equals("jsonl") || extension.equals("ndjson");
    }

    /** Returns the next piece, or null at the end. After a {@link SyntaxException} it can be called again. */
    @Nullable
    Piece next() throws IOException {
        if (abandoned) {
            return null;
        }
        if (oversized) {
            recover();
        }
        if (!skipToDocument()) {
            return null;
        }
        first = false;
        text.setLength(0);
        start = in.line();
        // A record on a line of its own, as programs write them, needs none of the care below.
        String record = !forge && arrayLine == 0 && in.sees(0, "{\"") ? in.takeBracketedLine() : null;
        if (record != null) {
            lineRecords = true;
            return new Piece(Syntax.JSON, record, start);
        }
        Syntax syntax = cut();
        return new Piece(syntax, text.toString(), start);
    }

    private Syntax cut() throws IOException {
        if (forge) {
            while (in.peek(0) != Cursor.END) {
                keep();
            }
            return Syntax.FORGE;
        }
        int opening = in.span(0, BLANKS);
        boolean braced = in.peek(opening) == '{';
        if (arrayLine > 0 || (braced && "\"}/".indexOf(in.peek(in.span(opening + 1, SPACE))) >= 0)) {
            cutJson();
            return Syntax.JSON;
        }
        keepLine();
        if (lineRecords) {
            return Syntax.JSON;
        }
        while (in.peek(0) != Cursor.END && !atMarker() && !in.sees(0, braced ? "{" : "{\"")) {
            keepLine();
        }
        return Syntax.YAML;
    }

    /** Passes over blank lines, comments and separators, and stops before the indentation of a document. */
    private boolean skipToDocument() throws IOException {
        start = in.line();
        text.setLength(0);
        while (true) {
            // What is skipped is kept meanwhile, so that the limit holds for it too.
            int ahead = in.span(0, BLANKS);
            int c = in.peek(ahead);
            if (c == Cursor.END && ahead == 0) {
                requireClosedArray();
                return false;
            } else if (c == Cursor.END || c == 0xFEFF || c == 0x1A || (c == ',' && !first)) {
                keep(ahead + 1);
            } else if (c == '\n' || c == '#' || in.sees(0, FENCE) || in.sees(ahead, "//") || in.sees(0, "%YAML")) {
                keepLine();
            } else if (in.sees(ahead, "/*")) {
                keep(ahead);
                keepBlockComment();
            } else if (atMarker()) {
                lineRecords = false;
                keep(in.span(3, BLANKS));
            } else if (c == ']' && arrayLine > 0) {
                keep(ahead + 1);
                arrayLine = 0;
            } else if (forge || (first && c != '{' && ForgeImport.startsWith(in.peekLine()))) {
                forge = true;
                return true;
            } else if (c == '[' && arrayLine == 0) {
                keep(ahead + 1);
                arrayLine = in.line();
                first = false;
            } else {
                return true;
            }
        }
    }

    private void requireClosedArray() {
        if (arrayLine > 0) {
            abandoned = true;
            throw new SyntaxException(arrayLine, "", "the list of documents that opens here never closes; add a ]");
        }
    }

    private void cutJson() throws IOException {
        keep(in.span(0, BLANKS));
        int depth = 0;
        int last = 0;
        do {
            int c = in.peek(0);
            if (c == Cursor.END || (depth > 0 && startsAnotherRecord(c, last))) {
                return;
            }
            if (c == '"') {
                keepString();
                last = c;
            } else if (c == '/' && in.peek(1) == '*') {
                keepBlockComment();
            } else if (c == '/' && in.peek(1) == '/' && (last == '"' || !Character.isLetter(last) || endsInLiteral())) {
                keepLine();
            } else {
                keep();
                depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
                last = c <= ' ' ? last : c;
            }
        } while (depth > 0 || (last != '}' && last != ']' && ",]\n".indexOf(in.peek(0)) < 0));
        lineRecords |= arrayLine == 0 && in.line() == start;
        if (arrayLine == 0) {
            keepTail();
        }
    }

    /** Tells a comment after true, false or null from the slashes in a split card's unquoted name. */
    private boolean endsInLiteral() {
        return text.substring(Math.max(0, text.length() - 80)).matches("(?s).*(true|false|null)\\s*");
    }

    /** What follows a record on its line and starts no other is its fault, not a document of its own. */
    private void keepTail() throws IOException {
        int c = in.peek(in.span(0, BLANKS + ","));
        if (c != Cursor.END && "\n{/#".indexOf(c) < 0) {
            keepLine();
        }
    }

    /** A brace in the first column begins a record if this one cannot go on with it. */
    private boolean startsAnotherRecord(int c, int last) throws IOException {
        if (!in.atLineStart()) {
            return false;
        }
        boolean oneToALine = lineRecords && in.line() == start + 1;
        return atMarker() || (c == '{' && (oneToALine || "[,:".indexOf(last) < 0));
    }

    private void keepString() throws IOException {
        keep();
        for (int c = in.peek(0); c != Cursor.END && c != '\n'; c = in.peek(0)) {
            keep();
            if (c == '"') {
                return;
            }
            if (c == '\\' && in.peek(0) != '\n') {
                keep();
            }
        }
    }

    private void keepBlockComment() throws IOException {
        keep(2);
        while (in.peek(0) != Cursor.END && !in.sees(0, "*/")) {
            keep();
        }
        keep(2);
    }

    private boolean atMarker() throws IOException {
        if (!in.atLineStart() || "-.`".indexOf(in.peek(0)) < 0) {
            return false;
        }
        boolean dashesOrDots = in.sees(0, "---") || in.sees(0, "...");
        return dashesOrDots ? in.peek(3) == Cursor.END || SPACE.indexOf(in.peek(3)) >= 0 : in.sees(0, FENCE);
    }

    private void keepLine() throws IOException {
        int c;
        do {
            c = keep();
        } while (c != '\n' && c != Cursor.END);
    }

    private void keep(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            keep();
        }
    }

    private int keep() throws IOException {
        int c = in.take();
        if (c != Cursor.END) {
            text.append((char) c);
        }
        if (text.length() > DocumentLimits.CHARACTERS) {
            oversized = true;
            abandoned = forge || arrayLine > 0;
            throw new SyntaxException(
                    start,
                    "",
                    "the document is longer than " + DocumentLimits.spelled(DocumentLimits.CHARACTERS)
                            + " characters, the limit; make it smaller"
                            + (abandoned ? ". The rest of the file was not read" : ""),
                    true);
        }
        return c;
    }

    private void recover() throws IOException {
        oversized = false;
        text.setLength(0);
        for (int skipped = 0; in.peek(0) != Cursor.END; skipped++) {
            if (in.atLineStart() && (in.peek(0) == '{' || atMarker())) {
                return;
            }
            if (skipped > RECOVERY) {
                abandoned = true;
                throw new SyntaxException(in.line(), "", "the rest of the file was not read");
            }
            in.take();
        }
    }
}
