package dev.judgecall.document.tree;

/** The spelling of keys and of the format's own words. */
public final class Keys {
    /** How far above ASCII its full-width forms are, which East Asian keyboards type. */
    private static final int FULL_WIDTH = 0xFEE0;

    private Keys() {}

    /** Returns what {@code faceDown}, {@code face_down} and {@code Face Down} have in common. */
    public static String fold(String key) {
        StringBuilder folded = new StringBuilder(key.length());
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            c = c >= FULL_WIDTH + '!' && c <= FULL_WIDTH + '~' ? (char) (c - FULL_WIDTH) : c;
            if (c != '_' && c != '-' && !isSpace(c)) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    /** Removes spaces from both ends, the unbreakable and invisible ones that come with pasted text too. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c < 0x80 ? Character.isWhitespace(c) : Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
