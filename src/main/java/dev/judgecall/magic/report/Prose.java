package dev.judgecall.magic.report;

import dev.judgecall.input.Names;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Color;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Names and lists, for sentences and references. */
public final class Prose {
    /** The ways that sentences start, other than with a name, which keeps its own case. */
    private static final Set<String> OPENERS = Set.of(
            "a", "all", "an", "each", "it", "its", "no", "nothing", "of", "on", "only", "that", "the", "there", "this");

    private Prose() {}

    /** Returns whether a reference means the entity by its name. A token also goes by its name without "Token". */
    public static boolean names(String reference, Entity entity) {
        String wanted = Names.slug(reference);
        String name = Names.slug(entity instanceof GameObject object ? object.printedName() : entity.id());
        return !wanted.isEmpty()
                && (name.equals(wanted) || name.equals(wanted + "-token") || wanted.equals(name + "-token"));
    }

    /** Returns "a", "a and b" or "a, b and c"; a long list is cut short. */
    public static String list(List<String> items) {
        int shown = 8;
        if (items.size() > shown + 1) {
            return String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? (last < 0 ? "" : items.get(0))
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String labels(Collection<? extends Entity> entities) {
        if (entities.size() == 1) {
            return entities.iterator().next().label();
        }
        List<String> labels = new ArrayList<>(entities.size());
        for (Entity entity : entities) {
            labels.add(entity.label());
        }
        return list(labels);
    }

    public static List<String> ids(Collection<? extends Entity> entities) {
        List<String> ids = new ArrayList<>(entities.size());
        for (Entity entity : entities) {
            ids.add(entity.id());
        }
        return List.copyOf(ids);
    }

    /** Returns the noun with "a" or "an". */
    public static String article(String noun) {
        return (!noun.isEmpty() && "aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** Returns "1 card" or "2 cards". */
    public static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Returns the words with a capital and a full stop. */
    public static String sentence(String words) {
        boolean closed = words.endsWith(".") || words.endsWith(".\"") || words.endsWith(".\"\"");
        int space = words.indexOf(' ');
        boolean opens =
                space > 0 && Character.isLowerCase(words.charAt(0)) && OPENERS.contains(words.substring(0, space));
        String opened = opens ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words;
        return closed ? opened : opened.concat(".");
    }

    public static String color(Color color) {
        return switch (color) {
            case W -> "white";
            case U -> "blue";
            case B -> "black";
            case R -> "red";
            case G -> "green";
        };
    }
}
