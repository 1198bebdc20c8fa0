package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What single words mean. */
public final class Lexicon {
    static final Set<String> DETERMINERS = set("a an another other each target this all that non more");

    private static final Set<String> COMMON =
            set("the a an when whenever at if as you your each all other target this");
    private static final Set<String> VERBS =
            set("destroy exile sacrifice return regenerate counter tap untap draw discard mill");
    private static final List<String> NUMBERS = List.of(
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty"
                    .split(" ", -1));
    private static final Map<String, Long> TENS = Map.of("thirty", 30L, "forty", 40L, "fifty", 50L, "hundred", 100L);
    private static final Map<Color, String> COLOR_WORDS =
            Map.of(Color.W, "white", Color.U, "blue", Color.B, "black", Color.R, "red", Color.G, "green");
    private static final Map<String, Color> COLORS_BY_WORD =
            COLOR_WORDS.keySet().stream().collect(Collectors.toMap(COLOR_WORDS::get, color -> color));
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x");
    private static final Map<String, CardType> TYPES = new HashMap<>();

    /** Plural endings, each with its singular. */
    private static final List<List<String>> ENDINGS = List.of(
            List.of("s", ""),
            List.of("es", ""),
            List.of("ves", "f"),
            List.of("ies", "y"),
            List.of("i", "us"),
            List.of("ice", "ouse"),
            List.of("en", ""),
            List.of("men", "man"),
            List.of("ren", ""),
            List.of("es", "s"));

    /** Subtypes whose plural is the singular. */
    private static final Set<String> INVARIANT = set("""
            Aetherborn Astartes Aurochs Bison Caribou Custodes Dauthi Djinn Drix Efreet Eldrazi Elk Equipment Fish Gith
            Graveborn Jellyfish Kavu Kirin Kithkin Kor Kree Merfolk Metathran Moonfolk Myr Nephilim Plains Samurai Sheep
            Soltari Spacecraft Spawn Squid Starfish Thalakos Treefolk Vedalken Zubera Food Blood Ninja""");

    static {
        for (CardType type : CardType.values()) {
            TYPES.put(lower(type), type);
            TYPES.put(lower(type) + "s", type);
        }
        TYPES.put("sorceries", CardType.SORCERY);
        TYPES.put("tribal", CardType.KINDRED);
    }

    private Lexicon() {}

    public static Set<String> set(String words) {
        return Set.of(words.replace('\n', ' ').split(" ", -1));
    }

    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static boolean couldBeShortName(String start) {
        String last = start.substring(start.lastIndexOf(' ') + 1);
        return !last.isEmpty()
                && Character.isUpperCase(last.charAt(0))
                && !start.endsWith(",")
                && !start.endsWith("'s")
                && !COMMON.contains(start.toLowerCase(Locale.ROOT))
                && !(Subtypes.known(start) && Subtypes.family(start) != CardType.PLANESWALKER);
    }

    /** Tells "Exile target creature" from a self-reference, on a card whose name is that verb. */
    static boolean usedAsWord(String name, String line, int end, boolean opening) {
        return opening && VERBS.contains(name.toLowerCase(Locale.ROOT)) && !line.startsWith(" deals", end);
    }

    public static @Nullable Long number(String key) {
        int index = NUMBERS.indexOf(key);
        if (index >= 0) {
            return (long) index;
        }
        String digits = key.replace(",", "");
        boolean numeral =
                !digits.isEmpty() && digits.length() <= 18 && digits.chars().allMatch(c -> c >= '0' && c <= '9');
        return numeral ? Long.valueOf(digits) : TENS.get(key);
    }

    /** Returns the value of a chapter symbol, or 0. */
    public static int roman(String key) {
        return ROMAN.indexOf(key) + 1;
    }

    public static @Nullable Color color(String key) {
        return COLORS_BY_WORD.get(key);
    }

    public static String word(Color color) {
        return Objects.requireNonNull(COLOR_WORDS.get(color));
    }

    public static @Nullable CardType cardType(String key) {
        return TYPES.get(key);
    }

    /** Returns whether the key is one or more mana symbols. */
    public static boolean mana(String key) {
        return key.length() > 2
                && key.startsWith("{")
                && key.endsWith("}")
                && key.chars().allMatch(c -> "{}/0123456789wubrgcxsp".indexOf(c) >= 0)
                && !key.contains("{p}");
    }

    /** Returns whether the key has the shape "+1/-X" or, unsigned, "3/3". */
    public static boolean pair(String key, boolean signed) {
        int slash = key.indexOf('/');
        return slash > 0 && half(key.substring(0, slash), signed) && half(key.substring(slash + 1), signed);
    }

    public static boolean half(String half, boolean signed) {
        boolean hasSign = half.startsWith("+") || half.startsWith("-");
        String size = hasSign ? half.substring(1) : half;
        return (hasSign || !signed) && (signed || !half.startsWith("+")) && (size.equals("x") || number(size) != null);
    }

    /** Returns the listed subtype that a printed word is, or is the plural of. */
    public static @Nullable String listedSubtype(String printed) {
        if (Subtypes.known(printed)) {
            return printed;
        }
        for (List<String> ending : ENDINGS) {
            if (printed.endsWith(ending.get(0))) {
                String singular =
                        printed.substring(0, printed.length() - ending.get(0).length()) + ending.get(1);
                if (Subtypes.known(singular)) {
                    return singular;
                }
            }
        }
        return null;
    }

    /** Returns whether a word could be a creature type newer than the lists: capitalised, and no other term. */
    public static boolean couldBeSubtype(Words.Word word) {
        String printed = word.printed();
        return printed.length() > 2
                && Character.isUpperCase(printed.charAt(0))
                && printed.chars().skip(1).allMatch(Character::isLowerCase)
                && !word.key().equals(Words.NAME)
                && !COMMON.contains(word.key())
                && cardType(word.key()) == null
                && color(word.key()) == null;
    }

    public static boolean invariant(String subtype) {
        return INVARIANT.contains(subtype);
    }
}
