package dev.judgecall.document.forge;

import dev.judgecall.document.shape.Field;
import dev.judgecall.document.tree.Keys;
import dev.judgecall.document.tree.Node;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** Reads Forge's two ways to name a token: a list of its values, or the name of a script. */
final class ForgeTokens {
    /** Colors, power, toughness and the rest, as in {@code w_1_1_spirit_flying}. */
    private static final Pattern CREATURE = Pattern.compile("([wubrgc]{1,5}|all)_(\\d{1,9})_(\\d{1,9})_(.+)");

    private static final List<String> KEYWORDS = List.of(
            "deathtouch",
            "decayed",
            "defender",
            "double strike",
            "first strike",
            "flying",
            "haste",
            "hexproof",
            "indestructible",
            "infect",
            "lifelink",
            "menace",
            "prowess",
            "reach",
            "trample",
            "vigilance");

    private final Node.Mapping object;
    private final Setting at;
    private final Notes notes;

    private ForgeTokens(Node.Mapping object, Setting at, Notes notes) {
        this.object = object;
        this.at = at;
        this.notes = notes;
    }

    /** Adds the keys of the token that follows {@code t:} or {@code T:} to the object. */
    static void describe(String token, Node.Mapping object, Setting at, Notes notes) {
        at.put(object, "token", "true");
        ForgeTokens reader = new ForgeTokens(object, at, notes);
        List<String> parts = at.split(token, ',');
        if (parts.size() > 1) {
            reader.fromValues(parts.get(0), parts.subList(1, parts.size()));
        } else {
            reader.fromScript(Keys.trim(token).toLowerCase(Locale.ROOT));
        }
    }

    /** Returns the letters of colors that are given by name or by letter. */
    static List<String> colors(String text) {
        String letters = text.toLowerCase(Locale.ROOT)
                .replace("colorless", "")
                .replace("white", "w")
                .replace("blue", "u")
                .replace("black", "b")
                .replace("red", "r")
                .replace("green", "g")
                .toUpperCase(Locale.ROOT);
        return Stream.of(Color.values())
                .map(Color::name)
                .filter(letters::contains)
                .toList();
    }

    private void fromValues(String name, List<String> values) {
        at.put(object, "name", name);
        for (String part : values) {
            String[] sides = part.split(":", 2);
            String value = sides.length == 2 ? Keys.trim(sides[1]) : "";
            switch (Keys.fold(sides[0])) {
                case "p" -> at.put(object, "power", value);
                case "t" -> at.put(object, "toughness", value);
                case "color" -> at.put(object, "colors", Node.texts(colors(value)));
                case "types" -> at.put(object, "type", typeLine(at.split(value, '-')));
                case "keywords" -> at.put(object, "text", String.join("\n", at.split(value, '-')));
                case "cost" -> at.put(object, "cost", cost(value));
                case "image" -> {}
                default ->
                    notes.warn(at, sides[0] + " on the token " + name + " is not imported, and it could change it");
            }
        }
    }

    private String cost(String value) {
        return value.equalsIgnoreCase("no cost") || value.startsWith("{")
                ? value.replaceFirst("(?i)no cost", "")
                : at.split(value, ' ').stream()
                        .map(symbol -> "{" + symbol + "}")
                        .collect(Collectors.joining());
    }

    private static String typeLine(List<String> words) {
        Map<Boolean, String> sides = words.stream()
                .collect(Collectors.partitioningBy(ForgeTokens::standsBeforeDash, Collectors.joining(" ")));
        String subtypes = sides.getOrDefault(false, "");
        return sides.get(true) + (subtypes.isEmpty() ? "" : " — " + subtypes);
    }

    private static boolean standsBeforeDash(String word) {
        return Stream.concat(Stream.of(CardType.values()), Stream.of(Supertype.values()))
                .anyMatch(type -> type.name().equalsIgnoreCase(word));
    }

    private void fromScript(String script) {
        Matcher creature = CREATURE.matcher(script);
        if (creature.matches()) {
            at.put(object, "colors", Node.texts(colors(creature.group(1).replace("all", "wubrg"))));
            at.put(object, "power", creature.group(2));
            at.put(object, "toughness", creature.group(3));
            creature(script, new ArrayDeque<>(at.split(creature.group(4), '_')));
            return;
        }
        List<String> names = new ArrayList<>(at.split(script, '_'));
        names.add(0, script.replaceFirst("^role_", "").replace('_', ' '));
        for (String name : names) {
            if (BuiltIn.printed(name + " Token") != null) {
                at.put(object, "card", WordUtils.capitalize(name) + " Token");
                return;
            }
        }
        notes.fault(
                at,
                "the token script " + Field.quoted(script) + " does not say what the token is; write its values, as in"
                        + " t:Bear,P:2,T:2,Color:G,Types:Creature-Bear");
    }

    private void creature(String script, Deque<String> words) {
        List<String> types = new ArrayList<>();
        while (List.of("a", "e").contains(String.valueOf(words.peek()))) {
            types.add(words.remove().equals("a") ? "Artifact" : "Enchantment");
        }
        types.add("Creature");
        List<String> subtypes = new ArrayList<>();
        while (!words.isEmpty() && Subtypes.known(WordUtils.capitalize(words.element()))) {
            subtypes.add(WordUtils.capitalize(words.remove()));
        }
        types.addAll(subtypes);
        at.put(object, "name", (String.join(" ", subtypes) + " Token").strip());
        at.put(object, "type", typeLine(types));

        List<String> text = new ArrayList<>();
        String rest = String.join("", words);
        for (String keyword : KEYWORDS) {
            if (rest.contains(Keys.fold(keyword))) {
                rest = rest.replace(Keys.fold(keyword), "");
                text.add(keyword);
            }
        }
        if (!rest.isEmpty()) {
            // No grammar reads this line, so a verdict that depends on the token says so.
            text.add("Has the abilities of the Forge token script " + script);
            notes.warn(at, "the abilities of the token script " + script + " are not all imported");
        }
        at.put(object, "text", String.join("\n", text));
    }
}
