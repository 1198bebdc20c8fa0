package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import dev.judgecall.magic.type.Supertype;
import dev.judgecall.magic.type.TypeLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Cuts rules text into lines and words, and evens out the ways in which people type it. */
public final class Lexer {
    private static final String MARKS = ".,:;—•|";
    private static final Set<String> OPENERS = Set.of(".", ":", "—", "•", "|");

    private final String line;
    private final List<String> names;
    private final List<Words.Word> words = new ArrayList<>();

    private Lexer(String line, List<String> names) {
        this.line = line;
        this.names = names;
    }

    /** Returns the lines without reminder text (207.2a). The modes of a modal ability stay on its line. */
    public static List<String> lines(String text) {
        List<StringBuilder> lines = new ArrayList<>();
        text.lines()
                .map(Lexer::withoutReminders)
                .filter(line -> !line.isEmpty())
                .forEach(line -> {
                    if (!lines.isEmpty() && continuesLine(line, lines.get(lines.size() - 1))) {
                        lines.get(lines.size() - 1)
                                .append(line.startsWith("•") ? " " : " • ")
                                .append(line);
                    } else {
                        lines.add(new StringBuilder(line));
                    }
                });
        return lines.stream().map(StringBuilder::toString).toList();
    }

    /** Modes, and the results of a roll (706.3), belong to the line above. */
    private static boolean continuesLine(String line, StringBuilder above) {
        boolean result = Character.isDigit(line.charAt(0)) && line.contains(" | ") && above.indexOf("oll ") >= 0;
        return result || line.startsWith("•") || line.startsWith("+ {") || line.startsWith("{P}");
    }

    private static String withoutReminders(String line) {
        StringBuilder kept = new StringBuilder();
        int lastClose = line.lastIndexOf(')');
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            boolean afterSpace = kept.isEmpty() || kept.charAt(kept.length() - 1) == ' ';
            if (c == '(' && i < lastClose) {
                i = line.indexOf(')', i);
                kept.setLength(Math.max(0, kept.length() - (afterSpace ? 1 : 0)));
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                kept.append(plain(c));
            } else if (!afterSpace) {
                kept.append(' ');
            }
        }
        return kept.toString().strip();
    }

    private static char plain(char c) {
        return switch (c) {
            case '‘', '’' -> '\'';
            case '“', '”' -> '"';
            default -> c;
        };
    }

    /** Returns the ways in which a text may name its object, longest first (201.5c). */
    public static List<String> names(String name, TypeLine type) {
        String full = withoutReminders(name);
        Set<String> names = new LinkedHashSet<>(List.of(full, "CARDNAME", "NICKNAME"));
        int comma = full.indexOf(", ");
        if (comma > 0) {
            names.add(full.substring(0, comma));
        }
        if (type.supertypes().contains(Supertype.LEGENDARY) || type.types().contains(CardType.PLANESWALKER)) {
            for (int space = full.indexOf(' '); space > 0 && names.size() < 8; space = full.indexOf(' ', space + 1)) {
                String start = full.substring(0, space);
                if (Lexicon.couldBeShortName(start)) {
                    names.add(start);
                }
            }
        }
        names.remove("");
        return names.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    public static Words words(String line, List<String> names) {
        Lexer lexer = new Lexer(line, names);
        for (int at = 0; at < line.length(); ) {
            at = lexer.next(at);
        }
        return new Words(line, List.copyOf(lexer.words));
    }

    private int next(int at) {
        char c = line.charAt(at);
        if (c == ' ' || c == '[' || c == ']') {
            return at + 1;
        }
        for (String name : names) {
            if (namesItself(name, at)) {
                return add(Words.NAME, at, at + name.length());
            }
        }
        if (c == '"' && line.indexOf('"', at + 1) > 0) {
            return quote(at, line.indexOf('"', at + 1));
        }
        if (MARKS.indexOf(c) >= 0) {
            return add(String.valueOf(c), at, at + 1);
        }
        if (line.regionMatches(true, at, "they're", 0, "they're".length())) {
            return add("are", add("they", at, at + "they".length()), at + "they're".length());
        }
        if (line.startsWith("'s", at) && !inWord(at + 2)) {
            return add("'s", at, at + 2);
        }
        if (c == '\'' && at > 0 && line.charAt(at - 1) != ' ' && !inWord(at + 1)) {
            return add("'s", at, at + 1);
        }
        if (line.regionMatches(true, at, "non", 0, 3) && !line.regionMatches(true, at, "none ", 0, 5)) {
            return add("non", at, at + (line.startsWith("-", at + 3) ? 4 : 3));
        }
        return word(at);
    }

    private boolean namesItself(String name, int at) {
        int end = at + name.length();
        if (!line.startsWith(name, at) || inWord(end) || last().equals("named")) {
            return false;
        }
        // "a Goblin" and "Goblin creatures" speak of a subtype, even on a card of that name.
        boolean subtype = Subtypes.known(name)
                && (Lexicon.DETERMINERS.contains(last())
                        || line.startsWith(" creature", end)
                        || line.startsWith(" planeswalker", end));
        return !subtype && !Lexicon.usedAsWord(name, line, end, last().isEmpty() || OPENERS.contains(last()));
    }

    private int word(int at) {
        int end = at + 1;
        while (end < line.length() && continues(end)) {
            end++;
        }
        String key = line.substring(at, end)
                .toLowerCase(Locale.ROOT)
                .replace("!", "")
                .replace('−', '-')
                .replace('–', '-');
        if (key.equals(Words.QUOTE)) {
            return add("unclosed quote", at, end);
        }
        return add(key.equals("-") || key.equals("--") ? "—" : key, at, end);
    }

    private boolean continues(int at) {
        char c = line.charAt(at);
        if (c == '\'') {
            return inWord(at + 1) && !(line.charAt(at + 1) == 's' && !inWord(at + 2));
        }
        if (c == ',') {
            return Character.isDigit(line.charAt(at - 1))
                    && at + 1 < line.length()
                    && Character.isDigit(line.charAt(at + 1));
        }
        return c != ' ' && c != '"' && c != ']' && MARKS.indexOf(c) < 0;
    }

    /** A mark just inside the closing quote also serves the sentence around it. */
    private int quote(int open, int close) {
        int end = close + 1;
        String inside = line.substring(open + 1, close);
        if (inside.equalsIgnoreCase("legend rule")) {
            add("legend", open, end);
            return add("rule", end, end);
        }
        add(Words.QUOTE, open, end);
        boolean sentenceEnds =
                end + 1 >= line.length() || Character.isUpperCase(line.charAt(end + 1)) || line.charAt(end + 1) == '•';
        if (inside.endsWith(",")) {
            add(",", end, end);
        } else if ((inside.endsWith(".") || inside.endsWith(".'")) && sentenceEnds) {
            add(".", end, end);
        }
        return end;
    }

    /** Returns the text of a quoted ability, with the single quotes of one nested in it made double. */
    public static String unquote(String quoted) {
        String inside = quoted.substring(1, quoted.length() - 1).strip();
        if (inside.endsWith(",")) {
            inside = inside.substring(0, inside.length() - 1) + ".";
        }
        int open = inside.indexOf(" '");
        int close = inside.lastIndexOf('\'');
        return open < 0 || close <= open + 1
                ? inside
                : inside.substring(0, open) + " \"" + inside.substring(open + 2, close) + '"'
                        + inside.substring(close + 1);
    }

    private boolean inWord(int at) {
        return at < line.length() && (Character.isLetterOrDigit(line.charAt(at)) || line.charAt(at) == '-');
    }

    private String last() {
        return words.isEmpty() ? "" : words.get(words.size() - 1).key();
    }

    private int add(String key, int start, int end) {
        words.add(new Words.Word(
                key, line.substring(start, end), start, end, words.isEmpty() || OPENERS.contains(last())));
        return end;
    }
}
