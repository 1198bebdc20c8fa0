package dev.judgecall.magic.card;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.PrintedValues;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.type.TypeLine;
import dev.judgecall.magic.type.TypeLines;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns printed values into faces. Thread-safe. Like values give the same face, so text is read once. */
public final class Faces {
    /** About how many characters the cached faces may hold, so that a long-running service does not grow. */
    private static final long CACHE_BUDGET = 2_000_000;

    private static final int ENTRY_OVERHEAD = 200;
    private static final Pattern NUMBER =
            Pattern.compile("(?:[*xX]\\+)?([+-]?[0-9]{1,18})(?:\\.[0-9]+)?(?:[+-][*xX])?");
    private static final Set<String> VARIABLE = Set.of("*", "x", "X", "?", "*²");
    private static final Map<Printed, Face> CACHE = new ConcurrentHashMap<>();
    private static final AtomicLong CACHED_SIZE = new AtomicLong();

    private Faces() {}

    /** Returns the face with these values. What is not stated is absent. */
    public static Face of(String name, PrintedValues values) {
        return cached(new Printed(
                name,
                values.type(),
                values.power(),
                values.toughness(),
                values.loyalty(),
                values.defense(),
                values.cost(),
                values.colors(),
                values.text()));
    }

    /** Returns the face with each stated value in place of its own. */
    public static Face overridden(Face base, @Nullable String name, PrintedValues values) {
        boolean sameCost = values.cost() == null;
        Face face = cached(new Printed(
                name == null ? base.name() : name,
                stated(values.type(), base.type()),
                stated(values.power(), base.power()),
                stated(values.toughness(), base.toughness()),
                stated(values.loyalty(), base.loyalty()),
                stated(values.defense(), base.defense()),
                stated(values.cost(), base.cost()),
                values.colors() == null && sameCost ? base.colors() : values.colors(),
                stated(values.text(), base.text())));
        // Unchanged text keeps its reading: it may speak of the card by its old name.
        boolean sameText = values.text() == null && face.type().equals(base.type());
        return with(
                face, sameCost ? base.manaValue() : face.manaValue(), sameText ? base.abilities() : face.abilities());
    }

    /** Reads a type line, in any case and with any dash. Words before the dash that are not types are left out. */
    public static TypeLine typeLine(String line) {
        return TypeLines.read(line);
    }

    /** Returns a printed number with {@code *} and X as 0 (208.2a), or null if the text is not one. */
    public static @Nullable Long number(@Nullable String printed) {
        if (printed == null) {
            return null;
        }
        if (printed.length() == 1 && printed.charAt(0) >= '0' && printed.charAt(0) <= '9') {
            return (long) (printed.charAt(0) - '0');
        }
        String text = printed.replace('−', '-').replace(" ", "");
        Matcher matcher = NUMBER.matcher(text);
        if (matcher.matches()) {
            return Long.valueOf(matcher.group(1));
        }
        return VARIABLE.contains(text) ? Long.valueOf(0) : null;
    }

    static Face with(Face face, long manaValue, List<Ability> abilities) {
        if (manaValue == face.manaValue() && abilities.equals(face.abilities())) {
            return face;
        }
        return new Face(
                face.name(),
                face.type(),
                face.cost(),
                manaValue,
                face.colors(),
                face.power(),
                face.toughness(),
                face.loyalty(),
                face.defense(),
                face.text(),
                abilities);
    }

    private static @Nullable String stated(@Nullable String value, @Nullable Object otherwise) {
        return value != null || otherwise == null ? value : otherwise.toString();
    }

    private static Face cached(Printed printed) {
        Face face = CACHE.get(printed);
        if (face != null) {
            return face;
        }
        face = read(printed);
        if (CACHED_SIZE.addAndGet(ENTRY_OVERHEAD + (long) face.text().length()) > CACHE_BUDGET) {
            CACHED_SIZE.set(0);
            CACHE.clear();
        }
        return Objects.requireNonNullElse(CACHE.putIfAbsent(printed, face), face);
    }

    private static Face read(Printed printed) {
        TypeLine type = typeLine(Objects.requireNonNullElse(printed.type(), ""));
        ManaCost cost = ManaCost.read(Objects.requireNonNullElse(printed.cost(), ""));
        Set<Color> colors = EnumSet.noneOf(Color.class);
        colors.addAll(Objects.requireNonNullElse(printed.colors(), cost.colors()));
        String text = Objects.requireNonNullElse(printed.text(), "")
                .replace("\r\n", "\n")
                .strip();
        return new Face(
                printed.name(),
                type,
                cost.text(),
                cost.manaValue(),
                Collections.unmodifiableSet(colors),
                number(printed.power()),
                number(printed.toughness()),
                number(printed.loyalty()),
                number(printed.defense()),
                text,
                RulesText.abilities(printed.name(), type, text));
    }

    private record Printed(
            String name,
            @Nullable String type,
            @Nullable String power,
            @Nullable String toughness,
            @Nullable String loyalty,
            @Nullable String defense,
            @Nullable String cost,
            @Nullable Set<Color> colors,
            @Nullable String text) {}
}
