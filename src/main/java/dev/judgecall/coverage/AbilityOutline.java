package dev.judgecall.coverage;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.unread.UnreadKind;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how an ability was read, in the model's own terms. */
public final class AbilityOutline {
    /** Parts that say nothing when they have their usual value. */
    private static final Set<Object> USUAL = Set.of(
            false,
            Condition.Fact.ALWAYS,
            Subject.Ref.ANY,
            Filter.Quality.ANYTHING,
            Placement.PLAIN,
            List.of(),
            Set.of(),
            Map.of());

    private AbilityOutline() {}

    /** Returns "understood", "partly understood", "unread", or why text that is unread costs the card nothing. */
    public static String status(Ability ability) {
        if (ability instanceof Ability.Unread unread) {
            if (unread.topics().isEmpty()) {
                return "unable to matter";
            }
            if (!UnreadWords.of(ability).isEmpty()) {
                return "unread";
            }
            return unread.kind().equals(UnreadKind.EXILING_UNTIL.label())
                    ? "understood if stated"
                    : "matters only to mana";
        }
        return UnreadWords.of(ability).isEmpty() ? "understood" : "partly understood";
    }

    /** Returns a line for the kind of ability, and one for each of its parts. */
    public static List<String> outline(Ability ability) {
        List<String> lines = new ArrayList<>(List.of(words(ability.getClass().getSimpleName())));
        stated((Record) ability).forEach((name, part) -> {
            if (part instanceof Script script) {
                for (int i = 0; i < script.targets().size(); i++) {
                    lines.add(
                            "target " + (i + 1) + ": " + fields(script.targets().get(i)));
                }
                script.instructions().forEach(instruction -> lines.add("do: " + of(instruction)));
            } else if (!name.equals("text")) {
                lines.add((name.equals("topics") ? "reported on" : words(name)) + ": " + of(part));
            }
        });
        return lines;
    }

    private static Map<String, Object> stated(Record record) {
        Map<String, Object> parts = Understanding.parts(record);
        if (record instanceof Ability.Terms) {
            // No cost in place of the mana cost is not the same as the mana cost.
            parts.replace("instead", List.of(), "nothing");
        }
        parts.entrySet()
                .removeIf(part -> USUAL.contains(part.getValue())
                        || (part.getKey().equals("number") && part.getValue().equals(0L)));
        if (Understanding.unreadParts(record).stream().noneMatch(record::equals)) {
            parts.remove("text");
        }
        return parts;
    }

    private static String of(Object value) {
        if (value instanceof Amount.Fixed fixed) {
            return Long.toString(fixed.value());
        } else if (value instanceof Subject.Targeted targeted) {
            return "target " + (targeted.index() + 1);
        } else if (value instanceof Filter.All all) {
            return joined(all.parts().stream(), " and ");
        } else if (value instanceof Filter.AnyOf any) {
            return "(" + joined(any.parts().stream(), " or ") + ")";
        } else if (value instanceof Filter.OfType type) {
            return of(type.type());
        } else if (value instanceof Filter.OfSubtype subtype) {
            return subtype.subtype();
        } else if (value instanceof Face face) {
            String size = face.power() == null ? "" : " " + face.power() + "/" + face.toughness();
            return (face.type() + size + " " + of(face.colors())).strip()
                    + (face.text().isEmpty() ? "" : " \"" + face.text() + '"');
        } else if (value instanceof TypeLine || value instanceof Color) {
            return value.toString();
        } else if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        } else if (value instanceof Set<?> set) {
            return set.equals(EnumSet.allOf(Zone.class))
                    ? "all"
                    : joined(set.stream().sorted(), ", ");
        } else if (value instanceof List<?> list) {
            return joined(list.stream(), "; ");
        } else if (value instanceof Map<?, ?> map) {
            return joined(map.entrySet().stream().map(entry -> entry.getKey() + " × " + of(entry.getValue())), ", ");
        } else if (value instanceof EventPattern event) {
            return "(" + fields(event) + ")";
        }
        return value instanceof Record record
                ? words(record.getClass().getSimpleName()) + "(" + fields(record) + ")"
                : value.toString();
    }

    private static String fields(Record record) {
        Map<String, Object> parts = stated(record);
        return joined(
                parts.entrySet().stream()
                        .map(part ->
                                (record.getClass().getRecordComponents().length > 1 ? words(part.getKey()) + ": " : "")
                                        + of(part.getValue())),
                ", ");
    }

    private static String joined(Stream<?> values, String separator) {
        return values.map(AbilityOutline::of).collect(Collectors.joining(separator));
    }

    /** Turns "DealDamage" into "deal damage". */
    private static String words(String identifier) {
        return identifier.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }
}
