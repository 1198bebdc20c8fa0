package dev.judgecall.document;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Characters with some look-ahead and a line count. Every kind of line end comes out as a line feed. */
final class Cursor {
    static final int END = -1;

    private static final byte QUOTE = 1;
    private static final byte OPENS = 1 << 1;
    private static final byte CLOSES = 1 << 2;
    private static final byte RARE = 1 << 3;
    private static final byte[] KINDS = new byte[128];

    static {
        KINDS['"'] = QUOTE;
        "{[".chars().forEach(c -> KINDS[c] = OPENS);
        "}]".chars().forEach(c -> KINDS[c] = CLOSES);
        "\n/\\".chars().forEach(c -> KINDS[c] = RARE);
    }

    private final Reader reader;
    private final char[] buffer = new char[1 << 15];
    private int next;
    private int filled;
    private boolean afterReturn;
    private int line = 1;
    private boolean atLineStart = true;

    Cursor(Reader reader) {
        this.reader = reader;
    }

    int line() {
        return line;
    }

    boolean atLineStart() {
        return atLineStart;
    }

    /** Returns the character this far ahead; past what the buffer holds, that is {@link #END}. */
    int peek(int ahead) throws IOException {
        while (next + ahead >= filled) {
            if (ahead >= buffer.length || !fill()) {
                return END;
            }
        }
        return buffer[next + ahead];
    }

    boolean sees(int ahead, String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            if (peek(ahead + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns how far ahead the first character is that is none of these. */
    int span(int from, String characters) throws IOException {
        int ahead = from;
        while (characters.indexOf(peek(ahead)) >= 0) {
            ahead++;
        }
        return ahead;
    }

    /** Returns the rest of the line, as far as the buffer reaches, and leaves it unread. */
    String peekLine() throws IOException {
        int length = 0;
        while (peek(length) != '\n' && peek(length) != END) {
            length++;
        }
        return new String(buffer, next, length);
    }

    /**
     * Takes the rest of the line, if it is one JSON value by its brackets and quotes and has no comment. Otherwise, or if
     * the buffer cannot hold it, returns null and takes nothing.
     */
    @Nullable
    String takeBracketedLine() throws IOException {
        int depth = 0;
        // 1 outside quotes and 0 inside. Arithmetic follows the brackets much faster than branches would.
        int outside = 1;
        for (int length = 0; next + length < filled || peek(length) != END; length++) {
            char c = buffer[next + length];
            int kind = KINDS[Math.min(c, KINDS.length - 1)];
            outside ^= kind & QUOTE;
            depth += outside * ((kind & OPENS) / OPENS - (kind & CLOSES) / CLOSES);
            if (kind == RARE) {
                if (c == '\n' || (c == '/' && outside == 1)) {
                    return null;
                }
                length += c == '\\' && outside == 0 && peek(length + 1) != '\n' ? 1 : 0;
            } else if (depth == 0 && kind == CLOSES && outside == 1) {
                return peek(length + 1) == '\n' ? take(length + 1) : null;
            }
        }
        return null;
    }

    private String take(int length) {
        next += length;
        atLineStart = false;
        return new String(buffer, next - length, length);
    }

    int take() throws IOException {
        int c = peek(0);
        if (c != END) {
            next++;
            atLineStart = c == '\n' || (c == 0xFEFF && atLineStart);
            line += c == '\n' ? 1 : 0;
        }
        return c;
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, next, buffer, 0, filled - next);
        filled -= next;
        next = 0;
        int count = reader.read(buffer, filled, buffer.length - filled);
        int end = filled + count;
        for (int i = filled; i < end; i++) {
            char c = buffer[i];
            if (c != '\n' || !afterReturn) {
                buffer[filled++] = c == '\r' ? '\n' : c;
            }
            afterReturn = c == '\r';
        }
        return count >= 0;
    }
}
