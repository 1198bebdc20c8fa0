package dev.judgecall.magic.text.parser;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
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

    private record Place(Parser phrase, int position) {
        @Override
        @SuppressWarnings("ReferenceEquality") // A phrase has one parser.
        public boolean equals(@Nullable Object other) {
            return other instanceof Place place && phrase == place.phrase && position == place.position;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(phrase) + position;
        }
    }

    private final Words words;
    private final Words.Word[] all;
    private final Map<Place, Result> remembered = new HashMap<>();
    private int depth;
    private int steps;

    private Parse(Words words) {
        this.words = words;
        all = words.list().toArray(new Words.Word[0]);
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
                Words.Word word = wordAt(context);
                return taken(context, word != null && test.test(word) ? word : null);
            }
        };
    }

    /** Like {@link #word(Predicate)}, for the word with one key or the other. */
    static Parser word(String key, @Nullable String other) {
        return new Primitive() {
            @Override
            public Result parseOn(Context context) {
                Words.Word word = wordAt(context);
                return taken(
                        context,
                        word != null && (word.key().equals(key) || word.key().equals(other)) ? word : null);
            }
        };
    }

    private static Words.@Nullable Word wordAt(Context context) {
        Parse parse = CURRENT.get();
        if (++parse.steps > MAX_STEPS) {
            throw new TooInvolved();
        }
        return context.getPosition() < parse.all.length ? parse.all[context.getPosition()] : null;
    }

    private static Result taken(Context context, Words.@Nullable Word word) {
        return word == null
                ? context.failure("another word expected")
                : context.success(word, context.getPosition() + 1);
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
