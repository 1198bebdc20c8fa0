package dev.judgecall.document.tree;

/** The spelling of keys and of the format's own words. */
public final class Keys {
    /** How far above ASCII its full-width forms are, which East Asian keyboards type. */
    private static final int FULL_WIDTH = 0xFEE0;

    private Keys() {}

    /** Returns what {@code faceDown}, {@code face_down} and {@code Face Down} have in common. */
    public static String fold(String key) {
        StringBuilder folded = new StringBuilder(key.length());
        for (int i = nextLetter(key, 0); i < key.length(); i = nextLetter(key, i + 1)) {
            folded.append(Character.toLowerCase(narrow(key.charAt(i))));
        }
        return folded.toString();
    }

    /** Returns whether two keys fold to the same. */
    static boolean alike(String one, String other) {
        int i = nextLetter(one, 0);
        int j = nextLetter(other, 0);
        while (i < one.length() && j < other.length()) {
            if (Character.toLowerCase(narrow(one.charAt(i))) != Character.toLowerCase(narrow(other.charAt(j)))) {
                return false;
            }
            i = nextLetter(one, i + 1);
            j = nextLetter(other, j + 1);
        }
        return i == one.length() && j == other.length();
    }

    private static int nextLetter(String key, int from) {
        int at = from;
        while (at < key.length() && isSeparator(narrow(key.charAt(at)))) {
            at++;
        }
        return at;
    }

    private static char narrow(char c) {
        return c >= FULL_WIDTH + '!' && c <= FULL_WIDTH + '~' ? (char) (c - FULL_WIDTH) : c;
    }

    private static boolean isSeparator(char c) {
        return c == '_' || c == '-' || isSpace(c);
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
        return c < 0x80
                ? c <= ' ' && Character.isWhitespace(c)
                : Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
