package dev.judgecall.magic.text.effect;

import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.text.parser.Lexer;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.TypeLine;
import dev.judgecall.magic.type.TypeLines;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Replaces a color word or a subtype in rules text, wherever it is used as one (612.2). */
public final class WordChanges {
    /** A name that text gives: after "named" or "its name is", or before the token that bears it. */
    private static final Pattern NAME = Pattern.compile(
            "(?:named|name is|[Pp]artner with) \\p{Lu}[\\p{L}'-]*+(?:,?(?: (?:of|the|to|in))*+ \\p{Lu}[\\p{L}'-]*+){0,8}+"
                    + "|(?<=[Cc]reate |[Cc]reates )\\p{Lu}[^.\"\\n]{0,60}?(?=, an? )");

    private WordChanges() {}

    /** Returns the text of the object with that name and type line, or the very same if it has no such word. */
    public static String applied(Modification.ChangeWord change, String text, String name, TypeLine type) {
        List<String> lines = Lexer.lines(text);
        List<String> names = Lexer.names(name, type);
        List<String> changed =
                lines.stream().map(line -> inLine(change, line, names)).toList();
        return changed.equals(lines) ? text : String.join("\n", changed);
    }

    private static String inLine(Modification.ChangeWord change, String line, List<String> names) {
        List<MatchResult> given = NAME.matcher(line).results().toList();
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (Words.Word word : Lexer.words(line, names).list()) {
            if (word.start() < at
                    || given.stream().anyMatch(span -> span.start() <= word.start() && word.start() < span.end())) {
                continue;
            }
            boolean timeLord = line.startsWith(Subtypes.TIME_LORD, word.start());
            int end = word.start() + Subtypes.TIME_LORD.length();
            end = !timeLord ? word.end() : line.startsWith("s", end) ? end + 1 : end;
            String printed = line.substring(word.start(), end);
            text.append(line, at, word.start());
            if (word.key().equals(Words.QUOTE)) {
                text.append('"')
                        .append(inLine(change, printed.substring(1, printed.length() - 1), names))
                        .append('"');
            } else {
                // An anchor word is no type, though it may look like one (614.12c).
                text.append(
                        word.key().equals(Words.NAME) || line.contains("• " + printed + " —")
                                ? printed
                                : replaced(change, printed, text));
            }
            at = end;
        }
        return text.append(line, at, line.length()).toString();
    }

    private static String replaced(Modification.ChangeWord change, String printed, CharSequence before) {
        String from = change.from();
        boolean capital = !printed.isEmpty() && Character.isUpperCase(printed.charAt(0));
        // A color word, or a type inside a keyword, takes a capital only from its place.
        for (String ending : Lexicon.color(from) != null ? List.of("") : List.of("walk", "cycling")) {
            if (printed.equalsIgnoreCase(from + ending)) {
                String word = change.to().toLowerCase(Locale.ROOT) + ending;
                return capital ? TypeLines.capitalised(word) : word;
            }
        }
        if (printed.equals(from)) {
            return Lexicon.invariant(from) && !singular(before) ? plural(change.to()) : change.to();
        }
        return from.equals(Lexicon.listedSubtype(printed)) || printed.equals(from + "s")
                ? plural(change.to())
                : printed;
    }

    /** A word such as "Plains" or "Merfolk" shows its number only by what stands before it. */
    private static boolean singular(CharSequence before) {
        String last = before.subSequence(Math.max(0, before.length() - 80), before.length())
                .toString();
        return last.matches(
                "(?si).*(\\bnon-|(?<!(two|three|x|number of) )\\b(an?|another|each|target|this|that|enchant|enchanted|equipped) ((?!(of|you|all|to|from|for) )[\\w/+-]+,? ){0,4})");
    }

    private static String plural(String subtype) {
        return Lexicon.invariant(subtype) ? subtype : subtype + (subtype.endsWith("s") ? "es" : "s");
    }
}
