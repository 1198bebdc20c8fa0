package dev.judgecall.magic.text.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.petitparser.context.Context;
import org.petitparser.context.Result;
import org.petitparser.parser.Parser;

/**
 * A kind of phrase, such as an amount or a condition: its forms, and what each means. The longest form that fits wins;
 * of several as long, the first that has a meaning. Forms are set up on first use, which keeps a cold start short.
 */
public final class Phrase<T> {
    private static final Map<String, Phrase<?>> BY_NAME = new ConcurrentHashMap<>();

    /** Users' text can have any number of words. Past this many, those that are new are looked up afresh each time. */
    private static final int MOST_FIRST_WORDS = 1_000;

    private static final int LONGEST_FIRST_WORD = 20;

    /** Collects the forms of a phrase. */
    public static final class Forms<T> {
        private final List<Form<T>> all = new ArrayList<>();

        /** Adds a form in the notation of {@link Template}. */
        public void add(String template, Function<Match, T> meaning) {
            Template.Guarded guarded = new Template.Guarded(template);
            all.add(new Form<>(guarded.firstWords(), guarded, meaning));
        }

        /** Adds a form that always means the same. */
        public void put(String template, T meaning) {
            add(template, match -> meaning);
        }

        /** Adds a form of one word. */
        public void word(Predicate<Words.Word> test, Function<Match, T> meaning) {
            Parser parser = Parse.word(test);
            all.add(new Form<>(null, () -> parser, meaning));
        }
    }

    /** A form that can begin with any word has no {@code firstWords}. */
    private record Form<T>(@Nullable Set<String> firstWords, Supplier<Parser> parser, Function<Match, T> meaning) {}

    private record Fit(int form, Object parts) {}

    /** Words that fit a phrase, with every form that they fit. */
    public record Node(Phrase<?> phrase, Words words, List<Fit> fits) {}

    private volatile @Nullable Consumer<Forms<T>> definition;
    private volatile Consumer<Forms<T>> last = none -> {};
    private final Parser parser = Parse.remembering(this::longest);
    private volatile @Nullable List<Form<T>> forms;
    private final Map<String, int[]> byFirstWord = new ConcurrentHashMap<>();

    private final boolean needsUse;

    private Phrase(boolean needsUse) {
        this.needsUse = needsUse;
    }

    public static <T> Phrase<T> of(String name) {
        return named(name, new Phrase<>(true));
    }

    /** Returns a phrase that says nothing that its form does not, so that a form need not ask for its meaning. */
    public static <T> Phrase<T> marker(String name) {
        return named(name, new Phrase<>(false));
    }

    boolean needsUse() {
        return needsUse;
    }

    private static <T> Phrase<T> named(String name, Phrase<T> phrase) {
        if (BY_NAME.put(name, phrase) != null) {
            throw new IllegalStateException("Two phrases are named " + name);
        }
        return phrase;
    }

    /** Says which method holds the forms. */
    public void define(Consumer<Forms<T>> method) {
        definition = method;
    }

    /** Adds the forms of another method after those that it has. */
    public void extend(Consumer<Forms<T>> method) {
        definition = Objects.requireNonNull(definition).andThen(method);
    }

    /** Adds the forms of another method before those that it has. */
    public void prefer(Consumer<Forms<T>> method) {
        definition = method.andThen(Objects.requireNonNull(definition));
    }

    /** Adds forms that come after all others, whenever those are added: general ones, for what the others refuse. */
    public void fallback(Consumer<Forms<T>> method) {
        last = last.andThen(method);
    }

    static Parser named(String name) {

        return Objects.requireNonNull(BY_NAME.get(name), name).parser;
    }

    /** Returns what all of the words mean as this phrase, or null, in which case the scope is as it was. */
    public @Nullable T read(Words words, TextContext context) {
        Node node = atStartOf(words);
        return node != null && node.words().size() == words.size() ? wholeMeaning(node, context) : null;
    }

    /** Returns the meaning, unless it leaves out one of the phrases inside. */
    public @Nullable T wholeMeaning(Node node, TextContext context) {
        TextContext.Saved saved = context.save();
        T meaning = tryMeaning(node, context);
        if (meaning != null && !context.allUsedSince(saved)) {
            context.restore(saved);
            return null;
        }
        return meaning;
    }

    /** Returns the longest start of the words that fits this phrase. */
    public @Nullable Node atStartOf(Words words) {
        Result result = Parse.run(parser, words);
        return result.isSuccess() ? result.get() : null;
    }

    public @Nullable T tryMeaning(Node node, TextContext context) {
        for (Fit fit : node.fits()) {
            TextContext.Saved saved = context.save();
            try {
                Match match = new Match(node.words(), fit.parts(), context);
                context.add(match);
                return forms().get(fit.form()).meaning().apply(match);
            } catch (NotUnderstood e) {
                context.restore(saved);
            }
        }
        return null;
    }

    private Result longest(Context context) {
        List<Form<T>> candidates = forms();
        List<Fit> fits = new ArrayList<>(0);
        String first = Parse.words().key(context.getPosition());
        int end = context.getPosition() + 1;
        for (int i : beginningWith(first)) {
            Result result = candidates.get(i).parser().get().parseOn(context);
            if (result.isSuccess() && result.getPosition() >= end) {
                if (result.getPosition() > end) {
                    fits.clear();
                    end = result.getPosition();
                }
                fits.add(new Fit(i, result.get()));
            }
        }
        return fits.isEmpty()
                ? context.failure("no form fits")
                : context.success(new Node(this, Parse.words().slice(context.getPosition(), end), fits), end);
    }

    /** Returns the places of the forms that can begin with the word. */
    private int[] beginningWith(String word) {
        int[] places = byFirstWord.get(word);
        if (places == null) {
            List<Form<T>> all = forms();
            places = new int[all.size()];
            int found = 0;
            for (int i = 0; i < places.length; i++) {
                Set<String> firstWords = all.get(i).firstWords();
                if (firstWords == null || firstWords.contains(word)) {
                    places[found++] = i;
                }
            }
            places = Arrays.copyOf(places, found);
            if (byFirstWord.size() < MOST_FIRST_WORDS && word.length() <= LONGEST_FIRST_WORD) {
                byFirstWord.put(word, places);
            }
        }
        return places;
    }

    private List<Form<T>> forms() {
        List<Form<T>> known = forms;
        if (known == null) {
            Forms<T> collected = new Forms<>();
            Objects.requireNonNull(definition).andThen(last).accept(collected);
            known = List.copyOf(collected.all);
            forms = known;
        }
        return known;
    }
}
