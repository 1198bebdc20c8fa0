package dev.judgecall.magic.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.concurrent.ConcurrentHashMap;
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
 * &lt;name&gt;            a phrase of {@link Grammar}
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

    /** A part of a template, as a parser of itself and whatever follows it. */
    private interface Part {
        Parser before(Parser next);
    }

    private final Deque<String> pieces = new ArrayDeque<>();

    private Template(String template) {
        var tokens = new StringTokenizer(template.replace("'s", " 's").replace('\n', ' '), " ()[]|!&*", true);
        while (tokens.hasMoreTokens()) {
            String piece = tokens.nextToken();
            if (!piece.isBlank()) {
                pieces.add(piece);
            }
        }
    }

    static Parser compile(String template) {
        Template reader = new Template(template);
        Part whole = reader.choice();
        if (!reader.pieces.isEmpty()) {
            throw new IllegalArgumentException("Unbalanced template: " + template);
        }
        return whole.before(NOTHING);
    }

    /** Compiles a template once. Only templates written in the grammar may come here, never a user's text. */
    static Parser cached(String template) {
        return CACHE.computeIfAbsent(template, Template::compile);
    }

    private Part choice() {
        List<Part> options = new ArrayList<>(List.of(sequence()));
        while (take("|")) {
            options.add(sequence());
        }
        if (options.size() == 1) {
            return options.get(0);
        }
        return next ->
                new Longest(options.stream().map(option -> option.before(next)).toArray(Parser[]::new));
    }

    private Part sequence() {
        List<Part> parts = new ArrayList<>();
        while (!pieces.isEmpty() && !")]|".contains(pieces.element())) {
            parts.add(part());
        }
        return next -> {
            Parser rest = next;
            for (int i = parts.size() - 1; i >= 0; i--) {
                rest = parts.get(i).before(rest);
            }
            return rest;
        };
    }

    private Part part() {
        String piece = pieces.remove();
        return switch (piece) {
            case "(" -> {
                Part group = closedBy(")");
                yield take("*") ? fixed(group.before(NOTHING).star()) : group;
            }
            case "[" -> {
                Part group = closedBy("]");
                yield next -> new ChoiceParser(group.before(next), next);
            }
            case "!" -> fixed(part().before(NOTHING).not());
            case "&" -> fixed(part().before(NOTHING).not().not());
            case "_" -> fixed(ANY);
            case "$" -> fixed(ANY.not());
            case "..." -> next -> new SequenceParser(new SequenceParser(next.not(), ANY).star(), next);
            default ->
                fixed(piece.startsWith("<") ? Phrase.named(piece.substring(1, piece.length() - 1)) : word(piece));
        };
    }

    private static Parser word(String piece) {
        String full = piece.endsWith("?") ? piece.substring(0, piece.length() - 1) : piece;
        String brief = piece.endsWith("?") ? full.substring(0, full.length() - 1) : full;
        return Parse.word(word -> word.key().equals(full) || word.key().equals(brief));
    }

    private static Part fixed(Parser parser) {
        return next -> next.equals(NOTHING) ? parser : new SequenceParser(parser, next);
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
}
