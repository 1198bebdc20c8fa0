package dev.judgecall.input;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Names as people type them. */
public final class Names {
    private static final Pattern SLASHES = Pattern.compile(" ?/+ ?");

    private Names() {}

    /** Returns what is left of a name without its case, accents, style of quotes and dashes, and stray spaces. */
    public static String key(String name) {
        return isPlain(name) ? name.toLowerCase(Locale.ROOT) : folded(name);
    }

    /** Returns the key without the commas and apostrophes that people leave out. */
    public static String bareKey(String name) {
        return key(name).replace(",", "").replace("'", "");
    }

    /** Returns whether only its case tells the name from its key. */
    private static boolean isPlain(String name) {
        char last = ' ';
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c < ' ' || c > '~' || c == '`' || c == '/' || (c == ' ' && last == ' ')) {
                return false;
            }
            last = c;
        }
        return last != ' ';
    }

    private static String folded(String name) {
        String letters = isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD);
        StringBuilder key = new StringBuilder(letters.length());
        boolean spaceDue = false;
        for (int i = 0; i < letters.length(); i++) {
            char letter = Character.toLowerCase(letters.charAt(i));
            if (Character.isWhitespace(letter)) {
                spaceDue = !key.isEmpty();
            } else if (letter < 0x80 || !isSilent(letter)) {
                if (spaceDue) {
                    key.append(' ');
                    spaceDue = false;
                }
                switch (letter) {
                    case '‘', '’', 'ʼ', '`' -> key.append('\'');
                    case '“', '”' -> key.append('"');
                    case '‐', '–', '—', '−' -> key.append('-');
                    case 'æ' -> key.append("ae");
                    default -> key.append(letter);
                }
            }
        }
        return key.indexOf("/") < 0 ? key.toString() : SLASHES.matcher(key).replaceAll("/");
    }

    /** Returns the id that an object of this name gets by default: lower case, with hyphens between words. */
    public static String slug(String name) {
        String key = key(name);
        StringBuilder slug = new StringBuilder(key.length());
        boolean hyphenDue = false;
        for (int i = 0; i < key.length(); i++) {
            char letter = key.charAt(i);
            if (Character.isLetterOrDigit(letter)) {
                if (hyphenDue) {
                    slug.append('-');
                }
                slug.append(letter);
                hyphenDue = false;
            } else if (letter != '\'') {
                hyphenDue = !slug.isEmpty();
            }
        }
        return slug.isEmpty() ? "object" : slug.toString();
    }

    /** Returns the front face's part of a full name. */
    public static String front(String name) {
        int slashes = name.indexOf(" // ");
        return slashes < 0 ? name : name.substring(0, slashes);
    }

    /** Returns the candidate that was most likely meant: about one slip in four letters, or else the first that starts so. */
    public static @Nullable String nearest(String typed, Iterable<String> candidates) {
        String key = key(typed);
        int tolerance = Math.min(6, Math.max(1, (key.length() + 1) / 4));
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance(tolerance);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            String other = key(key.contains("/") ? candidate : front(candidate));
            int distance = edits.apply(key, other);
            if (distance < 0 && key.length() >= 3 && other.startsWith(key)) {
                distance = tolerance + 1;
            }
            if (distance >= 0 && distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSilent(char letter) {
        int type = Character.getType(letter);
        return type == Character.NON_SPACING_MARK || type == Character.FORMAT || letter == '®';
    }
}
