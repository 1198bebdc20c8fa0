package dev.judgecall.magic.card;

import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Color;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of one object in a card file, under Scryfall's or MTGJSON's names, in lower case and without underscores. */
final class CardFields {
    static final String PICTURE = "imageuris";

    private static final Set<String> KEPT = Set.of(
            "name",
            "facename",
            "side",
            "layout",
            "typeline",
            "type",
            "manacost",
            "oracletext",
            "text",
            "power",
            "toughness",
            "loyalty",
            "defense",
            "edhrecrank",
            "settype",
            "isfunny",
            "colors",
            "colorindicator");
    /** MTGJSON writes the cost of a loyalty ability in square brackets. */
    private static final Pattern LOYALTY_COST = Pattern.compile("(?m)^\\[([+−-]?[0-9X]+)]:");

    final int line;
    final List<CardFields> faces = new ArrayList<>(0);
    private final Map<String, String> values = new HashMap<>();

    CardFields(int line) {
        this.line = line;
    }

    static boolean keeps(String field) {
        return KEPT.contains(field);
    }

    /** Sets a field, and returns whether it had no other value. */
    boolean set(String field, String value) {
        String earlier = values.put(field, value.strip());
        return earlier == null || earlier.equals(value.strip());
    }

    /** Returns the value, or the empty string. */
    String get(String field) {
        return values.getOrDefault(field, "");
    }

    String type() {
        return either("typeline", "type");
    }

    String faceName() {
        return either("facename", "name");
    }

    /** Returns the address of its picture, or the empty string. */
    String picture() {
        return get(PICTURE);
    }

    String layout() {
        return get("layout").toLowerCase(Locale.ROOT);
    }

    /** Returns whether it is a joke or test card, some of which have a real card's name. */
    boolean unofficial() {
        return get("isfunny").equals("true")
                || get("settype").equals("funny")
                || get("settype").equals("memorabilia");
    }

    int rank() {
        Long rank = Faces.number(get("edhrecrank"));
        return rank == null || rank < 0 || rank > Integer.MAX_VALUE ? 0 : rank.intValue();
    }

    CardDefinition.Builder definition() {
        String text = either("oracletext", "text");
        return CardDefinition.builder()
                .name(faceName())
                .type(type())
                .cost(stated(get("manacost")))
                .text(stated(text.contains("]:") ? LOYALTY_COST.matcher(text).replaceAll("$1:") : text))
                .power(stated(get("power")))
                .toughness(stated(get("toughness")))
                .loyalty(stated(get("loyalty")))
                .defense(stated(get("defense")))
                .colors(colors(values.getOrDefault("colors", values.get("colorindicator"))));
    }

    static @Nullable Set<Color> colors(@Nullable String letters) {
        if (letters == null) {
            return null;
        }
        Set<Color> colors = EnumSet.noneOf(Color.class);
        for (Color color : Color.values()) {
            if (letters.contains(color.name())) {
                colors.add(color);
            }
        }
        return colors;
    }

    private String either(String field, String otherwise) {
        return get(field).isEmpty() ? get(otherwise) : get(field);
    }

    private static @Nullable String stated(String value) {
        return value.isEmpty() ? null : value;
    }
}
