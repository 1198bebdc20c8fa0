package dev.judgecall.magic.explain;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.layers.Tracing.Look;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Words for characteristics, and for the difference between two sets of them. */
public final class Looks {
    private static final int QUOTED = 60;

    private Looks() {}

    /** Returns the abilities' texts, each once: a keyword and what it stands for share one. */
    public static List<String> abilities(Characteristics values) {
        return values.abilities().stream()
                .map(held -> held.ability().text())
                .distinct()
                .toList();
    }

    public static String colors(Collection<Color> colors) {
        return colors.isEmpty()
                ? "colorless"
                : Prose.list(colors.stream().sorted().map(Prose::color).toList());
    }

    public static String type(Characteristics values) {
        return values.type() + (values.everyCreatureType() ? " (every creature type)" : "");
    }

    static String size(Characteristics values) {
        return values.power() + "/" + values.toughness();
    }

    static String bonus(long power, long toughness) {
        return signed(power, toughness) + "/" + signed(toughness, power);
    }

    private static String signed(long value, long partner) {
        return value < 0 ? Long.toString(value) : (value == 0 && partner < 0 ? "-" : "+") + value;
    }

    /** Returns a predicate such as "becomes blue and loses flying", or nothing. Size is left out. */
    static String change(Look before, Look after, boolean byLandType) {
        List<String> parts = new ArrayList<>();
        if (before.controller() != after.controller()) {
            parts.add("comes under " + after.controller().id() + "'s control");
        }
        if (!type(before.values()).equals(type(after.values()))) {
            parts.add(
                    after.values().type().types().isEmpty()
                            ? "has no type"
                            : "becomes " + Prose.article(type(after.values())));
        }
        if (!before.values().colors().equals(after.values().colors())) {
            parts.add("becomes " + colors(after.values().colors()));
        }
        List<String> lost = only(before.values(), after.values());
        if (!lost.isEmpty()) {
            parts.add("loses " + Prose.list(lost) + (byLandType ? " (305.7)" : ""));
        }
        List<String> gained = only(after.values(), before.values());
        if (!gained.isEmpty()) {
            parts.add("gains " + Prose.list(gained));
        }
        return Prose.list(parts);
    }

    /** Returns, for a table, how the object's types, colors and abilities differ from its copiable ones. */
    public static List<String> differences(Characteristics now) {
        Characteristics own = new Characteristics(now.face());
        List<String> notes = new ArrayList<>();
        if (!type(own).equals(type(now))) {
            notes.add(type(now));
        }
        if (!own.colors().equals(now.colors())) {
            notes.add(colors(now.colors()));
        }
        List<String> lost = only(own, now);
        if (!lost.isEmpty()) {
            notes.add(now.abilities().isEmpty() ? "has lost its abilities" : "without " + Prose.list(lost));
        }
        List<String> gained = only(now, own);
        if (!gained.isEmpty()) {
            notes.add("with " + Prose.list(gained));
        }
        return notes;
    }

    /** Returns the abilities that the first has and the second lacks, as they would stand in a sentence. */
    private static List<String> only(Characteristics first, Characteristics second) {
        Set<String> seen = new HashSet<>(abilities(second));
        return first.abilities().stream()
                .map(HeldAbility::ability)
                .filter(ability -> seen.add(ability.text()))
                .map(Looks::brief)
                .toList();
    }

    static String brief(Ability ability) {
        String text = ability.text();
        return ability instanceof Ability.Keyword && !text.isEmpty()
                ? Character.toLowerCase(text.charAt(0)) + text.substring(1)
                : quote(text);
    }

    /** Returns the text in quotes, cut short at a word if it is long. */
    static String quote(String text) {
        String line = text.replace('\n', ' ');
        int cut = line.length() <= QUOTED + QUOTED / 3 ? -1 : line.lastIndexOf(' ', QUOTED);
        return '"' + (cut < 0 ? line.replaceFirst("\\.$", "") : line.substring(0, cut) + " …") + '"';
    }
}
