package dev.judgecall.document.tree;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSON as programs write their records: strict, on one line, and too short to reach a limit. It gives up on
 * anything else, which {@link Json} then reads leniently, or explains.
 */
final class CompactJson {
    private static final int LONGEST = Math.min(DocumentLimits.ENTRIES, DocumentLimits.TEXT);
    private static final int END = -1;
    private static final int LONGEST_SHARED = 32;

    /**
     * Short texts that were read lately. Records repeat their keys and ids, and one that is found here needs no copy and
     * knows its hash.
     */
    private static final ThreadLocal<@Nullable String[]> RECENT = ThreadLocal.withInitial(() -> new String[1 << 10]);

    private final @Nullable String[] recents = RECENT.get();

    private final String text;
    private final int line;
    private int at;

    private CompactJson(String text, int line) {
        this.text = text;
        this.line = line;
    }

    /** Returns the value, or null if the text is not of that kind. */
    static @Nullable Node parse(String text, int line) {
        if (text.length() >= LONGEST) {
            return null;
        }
        CompactJson parser = new CompactJson(text, line);
        Node root = parser.value(0);
        return parser.peek() == END ? root : null;
    }

    private @Nullable Node value(int depth) {
        int first = peek();
        if (first == '"') {
            String string = string();
            return string == null ? null : new Node.Scalar(Node.Kind.TEXT, string, line);
        }
        return switch (first) {
            case '{' -> depth < DocumentLimits.DEPTH ? mapping(depth + 1) : null;
            case '[' -> depth < DocumentLimits.DEPTH ? sequence(depth + 1) : null;
            case 't' -> literal(Node.Kind.BOOLEAN, "true");
            case 'f' -> literal(Node.Kind.BOOLEAN, "false");
            case 'n' -> literal(Node.Kind.NULL, "null");
            default -> integer();
        };
    }

    private @Nullable Node mapping(int depth) {
        at++;
        List<Node.Entry> entries = new ArrayList<>(6);
        if (peek() != '}') {
            do {
                String key = peek() == '"' ? string() : null;
                Node value = key != null && take(':') ? value(depth) : null;
                if (key == null || value == null) {
                    return null;
                }
                entries.add(new Node.Entry(key, value, line));
            } while (take(','));
        }
        return take('}') ? new Node.Mapping(entries, line) : null;
    }

    private @Nullable Node sequence(int depth) {
        at++;
        List<Node> items = new ArrayList<>(6);
        if (peek() != ']') {
            do {
                Node item = value(depth);
                if (item == null) {
                    return null;
                }
                items.add(item);
            } while (take(','));
        }
        return take(']') ? new Node.Sequence(items, line) : null;
    }

    private @Nullable Node literal(Node.Kind kind, String word) {
        if (!text.startsWith(word, at)) {
            return null;
        }
        at += word.length();
        return new Node.Scalar(kind, word, line);
    }

    private @Nullable Node integer() {
        int start = at;
        int digits = text.startsWith("-", at) ? at + 1 : at;
        at = digits;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at == digits || (at > digits + 1 && text.charAt(digits) == '0')
                ? null
                : new Node.Scalar(Node.Kind.NUMBER, text.substring(start, at), line);
    }

    private @Nullable String string() {
        int start = at + 1;
        int hash = 0;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                at = i + 1;
                return i - start > LONGEST_SHARED ? text.substring(start, i) : shared(start, i, hash);
            }
            if (c == '\\' || c < ' ') {
                return escaped(start);
            }
            hash = 31 * hash + c;
        }
        return null;
    }

    private String shared(int start, int end, int hash) {
        int slot = (hash ^ (hash >>> 12)) & (recents.length - 1);
        String recent = recents[slot];
        if (recent == null
                || recent.hashCode() != hash
                || recent.length() != end - start
                || !text.startsWith(recent, start)) {
            recent = text.substring(start, end);
            recents[slot] = recent;
        }
        return recent;
    }

    private @Nullable String escaped(int start) {
        StringBuilder string = new StringBuilder();
        at = start;
        while (at < text.length() && text.charAt(at) >= ' ') {
            char c = text.charAt(at++);
            if (c == '"') {
                return string.toString();
            }
            int meant = c == '\\' ? escape() : c;
            if (meant == END) {
                return null;
            }
            string.append((char) meant);
        }
        return null;
    }

    private int escape() {
        int letter = at < text.length() ? text.charAt(at++) : END;
        if (letter != 'u') {
            int kind = "\"\\/bfnrt".indexOf(letter);
            return kind < 0 ? END : "\"\\/\b\f\n\r\t".charAt(kind);
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            if (at == text.length() || !HexFormat.isHexDigit(text.charAt(at))) {
                return END;
            }
            code = code << 4 | HexFormat.fromHexDigit(text.charAt(at++));
        }
        return code;
    }

    private boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** Skips spaces, and returns what follows. */
    private int peek() {
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c != ' ') {
                return c;
            }
        }
        return END;
    }
}
