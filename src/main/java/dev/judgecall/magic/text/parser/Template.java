package dev.judgecall.magic.text.parser;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.petitparser.context.Context;
import org.petitparser.context.Result;
import org.petitparser.parser.Parser;
import org.petitparser.parser.combinators.ChoiceParser;
import org.petitparser.parser.combinators.SequenceParser;
import org.petitparser.parser.primitive.EpsilonParser;

/**
 * Turns the notation in which the grammar's forms are written into PetitParser combinators.
 *
 * <pre>
 * word   cards?     a word; one whose last letter is optional
 * &lt;name&gt;            a phrase of {@code Phrases}
 * (a|b c)  [a|b]    a choice; an optional one. What follows must fit too, and the longest choice wins
 * (a)*              any number, taken greedily
 * !a  &amp;a            what must not, or must, come next
 * _  ...  $         any word; any words up to what follows; the end
 * </pre>
 */
final class Template {
    private static final Parser ANY = Parse.word(word -> true);
    private static final Parser NOTHING = new EpsilonParser();
    private static final Map<String, Parser> CACHE = new ConcurrentHashMap<>();
    private static final Map<String, Parser> ANYWHERE = new ConcurrentHashMap<>();

    /**
     * A part of a template.
     *
     * @param parser makes the parser of this part and whatever follows it
     * @param firstWords the words that it must begin with if it takes any, or null if that is not so simple
     */
    private record Part(
            UnaryOperator<Parser> parser, @Nullable Set<String> firstWords, boolean mayBeEmpty) {
        Parser before(Parser next) {
            return parser.apply(next);
        }
    }

    private final Deque<String> pieces = new ArrayDeque<>();

    private Template(String template) {
        var tokens = new StringTokenizer(
                template.replace("'s", " 's").replace("they're", "they are").replace('\n', ' '), " ()[]|!&*", true);
        while (tokens.hasMoreTokens()) {
            String piece = tokens.nextToken();
            if (!piece.isBlank()) {
                pieces.add(piece);
            }
        }
    }

    private static Part read(String template) {
        Template reader = new Template(template);
        Part whole = reader.choice();
        if (!reader.pieces.isEmpty()) {
            throw new IllegalArgumentException("Unbalanced template: " + template);
        }
        return whole;
    }

    /** Compiles a template once. Only templates written in the grammar may come here, never a user's text. */
    static Parser cached(String template) {
        return CACHE.computeIfAbsent(template, key -> read(key).before(NOTHING));
    }

    /** As {@link #cached}, for a template that may begin at any word. */
    static Parser anywhere(String template) {
        return ANYWHERE.computeIfAbsent(
                template, key -> read("... (" + key + ")").before(NOTHING));
    }

    private Part choice() {
        List<Part> options = new ArrayList<>(List.of(sequence()));
        while (take("|")) {
            options.add(sequence());
        }
        if (options.size() == 1) {
            return options.get(0);
        }
        Set<String> firstWords = new HashSet<>();
        for (Part option : options) {
            if (option.firstWords() == null) {
                firstWords = null;
                break;
            }
            firstWords.addAll(option.firstWords());
        }
        return new Part(
                next -> new Longest(
                        options.stream().map(option -> option.before(next)).toArray(Parser[]::new)),
                firstWords,
                options.stream().anyMatch(Part::mayBeEmpty));
    }

    private Part sequence() {
        List<Part> parts = new ArrayList<>();
        while (!pieces.isEmpty() && !")]|".contains(pieces.element())) {
            parts.add(part());
        }
        UnaryOperator<Parser> parser = next -> {
            Parser rest = next;
            for (int i = parts.size() - 1; i >= 0; i--) {
                rest = parts.get(i).before(rest);
            }
            return rest;
        };
        if (!parts.isEmpty() && !parts.get(0).mayBeEmpty()) {
            return new Part(parser, parts.get(0).firstWords(), false);
        }
        Set<String> firstWords = new HashSet<>();
        for (Part part : parts) {
            if (part.firstWords() == null) {
                return new Part(parser, null, true);
            }
            firstWords.addAll(part.firstWords());
            if (!part.mayBeEmpty()) {
                return new Part(parser, firstWords, false);
            }
        }
        return new Part(parser, firstWords, true);
    }

    private Part part() {
        String piece = pieces.remove();
        return switch (piece) {
            case "(" -> {
                Part group = closedBy(")");
                yield take("*") ? fixed(group.before(NOTHING).star(), null) : group;
            }
            case "[" -> {
                Part group = closedBy("]");
                yield new Part(next -> new ChoiceParser(group.before(next), next), group.firstWords(), true);
            }
            case "!" -> lookingAhead(part().before(NOTHING).not());
            case "&" -> lookingAhead(part().before(NOTHING).not().not());
            case "_" -> fixed(ANY, null);
            case "$" -> fixed(ANY.not(), null);
            case "..." ->
                new Part(next -> new SequenceParser(new SequenceParser(next.not(), ANY).star(), next), null, true);
            default ->
                piece.startsWith("<") ? fixed(Phrase.named(piece.substring(1, piece.length() - 1)), null) : word(piece);
        };
    }

    private static Part word(String piece) {
        int length = piece.length();
        String full = piece.endsWith("?") ? piece.substring(0, length - 1) : piece;
        String brief = piece.endsWith("?") ? piece.substring(0, length - 2) : null;
        return fixed(Parse.word(full, brief), brief == null ? Set.of(full) : Set.of(full, brief));
    }

    private static Part fixed(Parser parser, @Nullable Set<String> firstWords) {
        return new Part(
                next -> next.equals(NOTHING) ? parser : new SequenceParser(parser, next),
                firstWords,
                firstWords == null);
    }

    private static Part lookingAhead(Parser parser) {
        return new Part(fixed(parser, null).parser(), Set.of(), true);
    }

    private Part closedBy(String bracket) {
        Part group = choice();
        if (!take(bracket)) {
            throw new IllegalArgumentException("A template lacks " + bracket + " before " + pieces);
        }
        return group;
    }

    private boolean take(String piece) {
        return piece.equals(pieces.peek()) && pieces.poll() != null;
    }

    /** Of the alternatives that fit, takes the one that reaches furthest. */
    private static final class Longest extends ChoiceParser {
        Longest(Parser[] options) {
            super(options);
        }

        @Override
        public Result parseOn(Context context) {
            Result best = parsers[0].parseOn(context);
            for (int i = 1; i < parsers.length; i++) {
                Result result = parsers[i].parseOn(context);
                if (result.isSuccess() && (best.isFailure() || result.getPosition() > best.getPosition())) {
                    best = result;
                }
            }
            return best;
        }
    }

    /** A template that is compiled only once a word comes that it can begin with. Most begin with one of a few. */
    static final class Guarded implements Supplier<Parser> {
        private final Part whole;
        private volatile @Nullable Parser parser;

        Guarded(String template) {
            whole = read(template);
        }

        /** Returns the words that any words which fit begin with, or null if that is not so simple. */
        @Nullable
        Set<String> firstWords() {
            return whole.firstWords();
        }

        @Override
        public Parser get() {
            Parser compiled = parser;
            if (compiled == null) {
                compiled = whole.parser().apply(NOTHING);
                parser = compiled;
            }
            return compiled;
        }
    }
}
