package dev.judgecall.magic.text.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.petitparser.context.Context;
import org.petitparser.context.Result;
import org.petitparser.parser.Parser;

/**
 * One run of a parser over some words. Positions count words, not characters. It remembers what each phrase made of each
 * position, and gives up on text that is nested or repeated beyond anything a card says.
 */
public final class Parse {
    private static final int MAX_DEPTH = 48;
    private static final int MAX_STEPS = 400_000;
    private static final ThreadLocal<Parse> CURRENT = new ThreadLocal<>();

    /** Ends the reading of a line that is too involved to read. */
    public static final class TooInvolved extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public TooInvolved() {
            super(null, null, false, false);
        }
    }

    private record Place(Parser phrase, int position) {}

    private final Words words;
    private final Map<Place, Result> remembered = new HashMap<>();
    private int depth;
    private int steps;

    private Parse(Words words) {
        this.words = words;
    }

    static Result run(Parser parser, Words words) {
        CURRENT.set(new Parse(words));
        try {
            return parser.parseOn(new Context("", 0));
        } finally {
            CURRENT.remove();
        }
    }

    static Words words() {
        return CURRENT.get().words;
    }

    /** Returns a parser of one word that passes the test. Its value is the word. */
    static Parser word(Predicate<Words.Word> test) {
        return new Primitive() {
            @Override
            public Result parseOn(Context context) {
                Parse parse = CURRENT.get();
                if (++parse.steps > MAX_STEPS) {
                    throw new TooInvolved();
                }
                int at = context.getPosition();
                return at < parse.words.size() && test.test(parse.words.list().get(at))
                        ? context.success(parse.words.list().get(at), at + 1)
                        : context.failure("another word expected");
            }
        };
    }

    /** Returns a parser that applies the function at most once at each position of a run. */
    static Parser remembering(Function<Context, Result> parsing) {
        return new Primitive() {
            @Override
            public Result parseOn(Context context) {
                Parse parse = CURRENT.get();
                Place place = new Place(this, context.getPosition());
                Result result = parse.remembered.get(place);
                if (result == null) {
                    if (++parse.depth > MAX_DEPTH) {
                        throw new TooInvolved();
                    }
                    result = parsing.apply(context);
                    parse.depth--;
                    parse.remembered.put(place, result);
                }
                return result;
            }
        };
    }

    private abstract static class Primitive extends Parser {
        @Override
        public Parser copy() {
            return this;
        }
    }
}
