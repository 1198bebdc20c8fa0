package dev.judgecall.document.shape;

import dev.judgecall.document.tree.DocumentLimits;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Texts, numbers, flags and words, as people type them. */
public final class Scalars {
    /** Any text. A number is text too, since a player may be called 1 and a rule 903.10. */
    public static final Codec<String> TEXT =
            Codec.of(Scalars::text, Node::of, schemas -> schemas.named("text", () -> Schemas.type("string", "number")));

    /** Text of several lines, or a list of them. */
    public static final Codec<String> LINES = Codec.of(
            Scalars::lines,
            Node::of,
            schemas -> schemas.named(
                    "texts", () -> Schemas.anyOf(TEXT.schema(schemas), Schemas.arrayOf(TEXT.schema(schemas)))));

    public static final Codec<Boolean> FLAG = Codec.of(Scalars::flag, Node::of, schemas -> Schemas.type("boolean"));
    public static final Codec<Long> NUMBER = number(Long.MIN_VALUE, Long.MAX_VALUE);
    public static final Codec<Long> AMOUNT = number(0, Long.MAX_VALUE);
    public static final Codec<Integer> COUNT = number(0, Integer.MAX_VALUE).as(Long::intValue, Integer::longValue);
    public static final Codec<Integer> ORDINAL = number(1, Integer.MAX_VALUE).as(Long::intValue, Integer::longValue);

    /** 1.000 is left out, since it is a thousand in much of the world. */
    private static final Pattern WHOLE = Pattern.compile(
            "[-+]?(\\d{1,40}(\\.0{1,2})?|\\d(\\.\\d{1,20})?[eE]\\+?\\d{1,2}|[1-9]\\d{0,2}([,_ ]\\d{3}){1,9})");

    private Scalars() {}

    /** Returns the text with the minus signs and dashes of typeset text as plain hyphens. */
    public static String plainSigns(String text) {
        return text.replace('−', '-').replace('–', '-').replace('‐', '-').replace('‑', '-');
    }

    /** Returns the whole number that a text spells, or null. */
    public static @Nullable BigDecimal whole(String text) {
        if (isDigits(text)) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        String plain = plainSigns(text);
        if (!WHOLE.matcher(plain).matches()) {
            return null;
        }
        BigDecimal number =
                new BigDecimal(plain.replace(",", "").replace("_", "").replace(" ", ""));
        return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0 ? number : null;
    }

    public static Codec<Long> number(long least, long most) {
        return Codec.of(
                field -> number(field, least, most),
                Node::of,
                schemas -> least == Long.MIN_VALUE
                        ? Schemas.type("integer")
                        : Schemas.type("integer").put("minimum", least));
    }

    /** One of some constants, each spelled as its {@code toString}, in any case and with any separators. */
    public static <E> Codec<E> word(List<E> constants, Map<String, E> otherSpellings) {
        Map<String, E> known = new HashMap<>();
        List<String> spellings = new ArrayList<>();
        otherSpellings.forEach((spelling, constant) -> known.put(Keys.fold(spelling), constant));
        for (E constant : constants) {
            spellings.add(constant.toString());
            known.put(Keys.fold(constant.toString()), constant);
        }
        return Codec.of(
                field -> {
                    String text = Objects.requireNonNullElse(field.scalar(), "");
                    E constant = known.get(known.containsKey(text) ? text : Keys.fold(text));
                    if (constant != null) {
                        return constant;
                    }
                    String nearest = text.length() < 3 ? null : field.nearest(text, spellings);
                    return nearest == null
                            ? field.mustBe("one of " + String.join(", ", spellings))
                            : field.fault(Field.quoted(text) + " is not known here; did you mean " + nearest + "?");
                },
                constant -> Node.of(constant.toString()),
                schemas -> Node.mapping().put("enum", Node.texts(spellings)));
    }

    public static <E> Codec<E> word(E[] constants) {
        return word(List.of(constants), Map.of());
    }

    public static Codec<String> word(String... words) {
        return word(List.of(words), Map.of());
    }

    private static @Nullable String text(Field field) {
        String text = field.scalar();
        return text != null ? text : field.mustBe("text (in quotes if it has : { or [)");
    }

    /** Returns whether the text is only digits, and few enough for a {@code long}. */
    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 18;
    }

    private static @Nullable Long number(Field field, long least, long most) {
        String text = field.scalar();
        if (text != null && isDigits(text)) {
            long plain = Long.parseLong(text);
            if (plain >= least && plain <= most) {
                return plain;
            }
        }
        BigDecimal number = text == null ? null : whole(text);
        if (number == null) {
            return field.mustBe("a whole number such as 3");
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
            return field.mustBe("at least " + DocumentLimits.spelled(least));
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            return field.mustBeAtMost(most);
        }
        return number.longValueExact();
    }

    private static @Nullable Boolean flag(Field field) {
        return switch (Objects.requireNonNullElse(field.scalar(), "").toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "on", "1" -> Boolean.TRUE;
            case "false", "no", "n", "off", "0" -> Boolean.FALSE;
            default -> field.mustBe("true or false");
        };
    }

    private static @Nullable String lines(Field field) {
        List<String> lines = Groups.list(TEXT).read(field);
        return lines == null
                ? null
                : String.join("\n", lines).replace("\r\n", "\n").replace('\r', '\n');
    }
}
