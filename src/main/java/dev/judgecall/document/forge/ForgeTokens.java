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
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** Reads Forge's two ways to name a token: a list of its values, or the name of a script. */
final class ForgeTokens {
    /** Colors, power, toughness and the rest, as in {@code w_1_1_spirit_flying}. */
    private static final Pattern CREATURE = Pattern.compile("([wubrgc]{1,5}|all)_(\\d{1,9})_(\\d{1,9})_(.+)");

    /** A Role's name, or the first word after the color and type, as in {@code c_a_treasure_sac}. */
    private static final Pattern PREDEFINED = Pattern.compile("(?:role_|c_[ae]_)?((?:young_)?[a-zA-Z]+)(?:_.*)?");
    /** Three letters or digits that are not Forge's shorthand for an ability. */
    private static final Pattern SET_CODE = Pattern.compile("(?!sac|etb|cda|tap|dmg|atk|die|pro)[a-z0-9]{3}");

    private static final Pattern KEYED = Pattern.compile("\\w+ ?:");
    private static final Set<String> VALUES = Set.of("p", "t", "color", "types", "keywords", "cost", "image");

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
            List<String> values = rejoined(parts);
            reader.fromValues(values.get(0), values.subList(1, values.size()));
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

    /** A comma also stands in names and keywords, so only a key starts a new value. */
    private static List<String> rejoined(List<String> parts) {
        List<StringBuilder> values = new ArrayList<>();
        for (String part : parts) {
            if (values.isEmpty() || KEYED.matcher(part).lookingAt()) {
                values.add(new StringBuilder(part));
            } else {
                values.get(values.size() - 1).append(", ").append(part);
            }
        }
        return values.stream().map(StringBuilder::toString).toList();
    }

    private void fromValues(String name, List<String> parts) {
        Map<String, String> values = new HashMap<>();
        for (String part : parts) {
            String[] sides = part.split(":", 2);
            if (!VALUES.contains(Keys.fold(sides[0]))) {
                notes.leaveOut(at, part + " on the token " + name);
            } else if (values.put(Keys.fold(sides[0]), Keys.trim(sides[1])) != null) {
                notes.fault(at, sides[0] + " is stated twice for the token " + name + "; remove one");
            }
        }
        List<String> types = at.split(values.getOrDefault("types", ""), '-');
        List<String> text = new ArrayList<>();
        at.split(values.getOrDefault("keywords", ""), '-').forEach(keyword -> text.add(keyword(keyword)));
        String image = values.getOrDefault("image", "");
        String script = image.toLowerCase(Locale.ROOT).replaceFirst("^t:", "").replaceFirst("(?s)(%7c|\\|).*", "");
        String predefined =
                types.contains("Creature") ? null : predefined(script.isEmpty() ? name.replace(" Token", "") : script);
        if (predefined != null) {
            at.put(object, "card", predefined);
            return;
        }
        if (!script.isEmpty() && !saysNoMore(script, script.length() < image.length(), name, types, text)) {
            text.add(unreadAbilities(
                    script.equals("null")
                            ? "of the card that " + name + " copies"
                            : "of the Forge token script " + script));
        }
        at.put(object, "name", name);
        at.put(object, "type", typeLine(types));
        at.put(
                object,
                "colors",
                Node.texts(colors(values.getOrDefault("color", script.replaceFirst("^([wubrg]*)_.*|.*", "$1")))));
        at.put(object, "cost", cost(values.getOrDefault("cost", "")));
        at.put(object, "text", String.join("\n", text));
        // Forge writes a size of 0/0 for what has none.
        if (types.contains("Creature") || types.contains("Vehicle")) {
            at.put(object, "power", values.getOrDefault("p", ""));
            at.put(object, "toughness", values.getOrDefault("t", ""));
        }
    }

    /** Forge writes a keyword's parameter after a colon, as in Toxic:1 and Ward:2. */
    private static String keyword(String written) {
        return written.replaceFirst("^(Ward|Equip):(\\d+)$", "$1 {$2}").replace(':', ' ');
    }

    /** Returns whether a picture's name, which is that of the token's script, tells of no ability beyond the keywords. */
    private boolean saysNoMore(
            String script, boolean setApart, String name, List<String> types, List<String> keywords) {
        Matcher creature = CREATURE.matcher(script);
        if (!creature.matches()) {
            return false;
        }
        List<String> words = new ArrayList<>(at.split(creature.group(4), '_'));
        // Older files end the name with a set's code.
        if (!setApart
                && words.size() > 1
                && SET_CODE.matcher(words.get(words.size() - 1)).matches()) {
            words.remove(words.size() - 1);
        }
        words.removeIf(
                word -> word.equals("a") || word.equals("e") || types.stream().anyMatch(word::equalsIgnoreCase));
        String rest = String.join("", words);
        for (String known : Stream.concat(keywords.stream(), Stream.of(name.replace(" Token", "")))
                .toList()) {
            rest = rest.replace(Keys.fold(known), "");
        }
        return rest.isEmpty();
    }

    /** Returns a line that no grammar reads, so that a verdict that depends on the token says so. */
    private String unreadAbilities(String whose) {
        notes.warn(at, "the abilities " + whose + " are not all imported");
        return "Has the abilities " + whose;
    }

    /** Returns the name of the predefined token that a script's name stands for, or null. */
    private static @Nullable String predefined(String script) {
        Matcher name = PREDEFINED.matcher(script);
        String card = name.matches() ? WordUtils.capitalize(name.group(1).replace('_', ' ')) + " Token" : "";
        return BuiltIn.printed(card) == null ? null : card;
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
                .sorted(Comparator.comparing(word -> Stream.of(Supertype.values())
                        .noneMatch(type -> type.name().equalsIgnoreCase(word))))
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
        String predefined = predefined(script);
        if (predefined != null) {
            at.put(object, "card", predefined);
            return;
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
            text.add(unreadAbilities("of the Forge token script " + script));
        }
        at.put(object, "text", String.join("\n", text));
    }
}
