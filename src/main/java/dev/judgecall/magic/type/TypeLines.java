package dev.judgecall.magic.type;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads type lines (205.1), in any case and with any dash. */
public final class TypeLines {
    private static final String DASHES = "—–−-";

    private static final Map<String, Supertype> SUPERTYPES = byName(Supertype.values());
    private static final Map<String, CardType> TYPES = byName(CardType.values());
    /** Words that type lines print, and that are not types. */
    private static final Set<String> LABELS = Set.of("token", "emblem", "card", "stickers");

    static {
        TYPES.put("tribal", CardType.KINDRED);
    }

    private TypeLines() {}

    public static TypeLine read(String line) {
        String[] halves = halves(line);
        Set<Supertype> supertypes = EnumSet.noneOf(Supertype.class);
        Set<CardType> types = EnumSet.noneOf(CardType.class);
        for (String word : words(halves[0].toLowerCase(Locale.ROOT))) {
            Optional.ofNullable(SUPERTYPES.get(word)).ifPresent(supertypes::add);
            Optional.ofNullable(TYPES.get(word)).ifPresent(types::add);
        }
        List<String> subtypes = halves.length < 2 ? List.of() : subtypes(halves[1], types.contains(CardType.PLANE));
        return new TypeLine(Collections.unmodifiableSet(supertypes), Collections.unmodifiableSet(types), subtypes);
    }

    /** Returns the first word before the dash that is neither a supertype nor a card type. */
    public static @Nullable String strayWord(String line) {
        for (String word : words(halves(line)[0])) {
            String lower = word.toLowerCase(Locale.ROOT);
            if (!TYPES.containsKey(lower) && !SUPERTYPES.containsKey(lower) && !LABELS.contains(lower)) {
                return word;
            }
        }
        return null;
    }

    /** Returns every supertype and card type, as printed. */
    public static List<String> knownWords() {
        return Stream.concat(TYPES.keySet().stream(), SUPERTYPES.keySet().stream())
                .sorted()
                .map(TypeLines::capitalised)
                .toList();
    }

    /** Returns a subtype as type lines print it. */
    public static String capitalised(String subtype) {
        char[] letters = subtype.replace('’', '\'').toLowerCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (i == 0 || letters[i - 1] == '-' || letters[i - 1] == ' ') {
                letters[i] = Character.toUpperCase(letters[i]);
            }
        }
        return new String(letters);
    }

    /** Each word is a subtype, but for a plane's and the one creature type of two words (205.3b). */
    private static List<String> subtypes(String text, boolean plane) {
        List<String> subtypes = new ArrayList<>();
        for (String word : words(text)) {
            String subtype = capitalised(word);
            int last = subtypes.size() - 1;
            if (last >= 0
                    && (plane || (subtype.equals("Lord") && subtypes.get(last).equals("Time")))) {
                subtypes.set(last, subtypes.get(last) + " " + subtype);
            } else if (!subtypes.contains(subtype)) {
                subtypes.add(subtype);
            }
        }
        return List.copyOf(subtypes);
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>(4);
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || separates(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    private static boolean separates(char c) {
        return c == ',' || Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    /** Returns what stands before the first run of dashes and, if there is one, what follows it. */
    private static String[] halves(String line) {
        int start = 0;
        while (start < line.length() && DASHES.indexOf(line.charAt(start)) < 0) {
            start++;
        }
        int end = start;
        while (end < line.length() && DASHES.indexOf(line.charAt(end)) >= 0) {
            end++;
        }
        return start == end ? new String[] {line} : new String[] {line.substring(0, start), line.substring(end)};
    }

    private static <E extends Enum<E>> Map<String, E> byName(E[] values) {
        Map<String, E> byName = new HashMap<>();
        for (E value : values) {
            byName.put(value.name().toLowerCase(Locale.ROOT), value);
        }
        return byName;
    }
}
