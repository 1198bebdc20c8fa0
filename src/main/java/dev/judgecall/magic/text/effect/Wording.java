package dev.judgecall.magic.text.effect;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes modifications as a predicate that the grammar reads back as the same. */
public final class Wording {
    private Wording() {}

    public static String of(List<Modification> modifications) {
        return modifications.stream().map(Wording::of).collect(Collectors.joining(" and "));
    }

    /** Returns the modifications as a judge would say them of one object or of several, which need not read back. */
    public static String told(List<Modification> modifications, boolean several, String controller) {
        List<String> parts = new ArrayList<>();
        for (Modification change : modifications) {
            String part = change == Modification.Simple.CONTROL
                    ? "comes under " + controller + "'s control"
                    : of(change)
                            .replaceFirst(
                                    "^is (?=an? |white|blue|black|red|green|colorless|every |the chosen )", "becomes ");
            if (change instanceof Modification.Grant) {
                String ability = part.substring("has ".length());
                part = "gains "
                        + (ability.startsWith("\"")
                                ? ability
                                : Character.toLowerCase(ability.charAt(0)) + ability.substring(1));
            }
            parts.add(several ? plural(part) : part);
        }
        // Predicates with one verb share it: "gains flying and haste".
        List<List<String>> groups = new ArrayList<>();
        String verb = "";
        for (String part : parts) {
            if (part.startsWith(verb + " ") && verb.matches("(gain|become|lose)s?")) {
                groups.get(groups.size() - 1).add(part.substring(verb.length() + 1));
            } else {
                verb = part.split(" ", 2)[0];
                groups.add(new ArrayList<>(List.of(part)));
            }
        }
        return listed(groups.stream().map(Wording::listed).toList());
    }

    private static String listed(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    private static String plural(String predicate) {
        String[] words = predicate.split(" ", 2);
        String verb = switch (words[0]) {
            case "is" -> "are";
            case "isn't" -> "aren't";
            case "has" -> "have";
            case "doesn't" -> "don't";
            default -> words[0].replaceFirst("(?<=[a-z])s$", "");
        };
        if (words.length == 1) {
            return verb;
        }
        // Quoted text is the ability's own.
        return verb + " " + (words[1].contains("\"") ? words[1] : words[1].replaceAll("\\bits\\b", "their"));
    }

    private static String of(Modification change) {
        if (change instanceof Modification.Simple simple) {
            return of(simple);
        } else if (change instanceof Modification.Boost boost) {
            return "gets " + signed(boost.power(), boost.toughness()) + "/" + signed(boost.toughness(), boost.power());
        } else if (change instanceof Modification.SetBase base) {
            return of(base);
        } else if (change instanceof Modification.Grant grant) {
            Ability first = grant.abilities().get(0);
            return "has "
                    + (first instanceof Ability.Keyword && !first.text().contains("—")
                            ? first.text()
                            : '"' + first.text().replace('"', '\'') + '"');
        } else if (change instanceof Modification.LoseKeyword lose) {
            return "loses " + lose.keyword() + (lose.forGood() ? " and can't have or gain " + lose.keyword() : "");
        } else if (change instanceof Modification.AddTypes add) {
            return "is " + of(add.types()) + " in addition to its other types";
        } else if (change instanceof Modification.RemoveTypes remove) {
            return "isn't " + of(remove.types());
        } else if (change instanceof Modification.SetCardTypes set) {
            return "is " + of(new TypeLine(Set.of(), set.types(), List.of())) + " with no other card types";
        } else if (change instanceof Modification.SetSubtypes set) {
            return set.subtypes().isEmpty()
                    ? "loses all " + Lexicon.lower(set.family()) + " types"
                    : "is " + of(new TypeLine(Set.of(), Set.of(), set.subtypes()));
        } else if (change instanceof Modification.Rename rename) {
            return "is named " + rename.name();
        } else if (change instanceof Modification.ChangeWord word) {
            return "has " + word.from() + " changed to " + word.to() + " in its text";
        } else if (change instanceof Modification.Borrow borrow) {
            return borrow.text();
        } else if (change instanceof Modification.SetColors set) {
            return "is " + of(set.colors());
        } else if (change instanceof Modification.AddColors add) {
            return "is " + of(add.colors()) + " in addition to its other colors";
        }
        return change instanceof Modification.Rule rule ? rule.text() : ((Modification.Unread) change).text();
    }

    private static String of(Modification.Simple simple) {
        return switch (simple) {
            case CONTROL -> "is under your control";
            case ALL_CREATURE_TYPES -> "is every creature type";
            case ADD_CHOSEN_TYPE -> "is the chosen type in addition to its other types";
            case SET_CHOSEN_TYPE -> "is the chosen type";
            case SET_CHOSEN_COLOR -> "is the chosen color";
            case ADD_CHOSEN_COLOR -> "is the chosen color in addition to its other colors";
            case LOSE_ALL_ABILITIES -> "loses all abilities";
            case LOSE_ALL_BUT_MANA_ABILITIES -> "loses all abilities except mana abilities";
            case CHOSEN_COLOR_WORDS -> "has its color words changed to the chosen one";
            case SWITCH_POWER_AND_TOUGHNESS -> "has its power and toughness switched";
        };
    }

    private static String of(Modification.SetBase base) {
        Amount power = base.power();
        Amount toughness = base.toughness();
        if (power != null && toughness != null) {
            return "has base power and toughness " + value(power) + "/" + value(toughness);
        }
        return power != null
                ? "has base power " + value(power)
                : "has base toughness " + value(Objects.requireNonNull(toughness));
    }

    private static String of(TypeLine line) {
        String words = Stream.of(
                        line.supertypes().stream().sorted().map(Lexicon::lower),
                        line.subtypes().stream(),
                        line.types().stream().sorted().map(Lexicon::lower))
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
        if (line.types().isEmpty() && line.subtypes().isEmpty()) {
            return words;
        }
        return ("aeiouAEIOU".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
    }

    private static String of(Set<Color> colors) {
        List<String> words = colors.stream().sorted().map(Lexicon::word).toList();
        if (words.size() <= 2) {
            return words.isEmpty() ? "colorless" : String.join(" and ", words);
        }
        return String.join(", ", words.subList(0, words.size() - 1)) + ", and " + words.get(words.size() - 1);
    }

    /** A zero takes the sign of its partner, as cards print it. */
    private static String signed(Amount amount, Amount partner) {
        long value = value(amount);
        return value < 0 ? Long.toString(value) : (value == 0 && value(partner) < 0 ? "-" : "+") + value;
    }

    private static long value(Amount amount) {
        if (amount instanceof Amount.Fixed fixed) {
            return fixed.value();
        }
        throw new IllegalArgumentException("Only fixed amounts can be worded: " + amount);
    }
}
