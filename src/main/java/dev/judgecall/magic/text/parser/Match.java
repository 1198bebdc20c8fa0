package dev.judgecall.magic.text.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words that fit one form. Asking for an inner phrase works out its meaning then and there, so the order of asking is the
 * order in which targets are numbered and pronouns are resolved. Ask for each inner phrase once.
 */
public final class Match {
    private final Words words;
    private final TextContext context;
    private final List<Phrase.Node> inner = new ArrayList<>();
    private final List<String> own = new ArrayList<>();
    private final List<Phrase.Node> unused = new ArrayList<>();

    Match(Words words, Object parts, TextContext context) {
        this.words = words;
        this.context = context;
        collect(parts);
    }

    private void collect(@Nullable Object part) {
        if (part instanceof List<?> parts) {
            parts.forEach(this::collect);
        } else if (part instanceof Phrase.Node node) {
            inner.add(node);
            if (node.phrase().needsUse()) {
                unused.add(node);
            }
        } else if (part instanceof Words.Word word) {
            own.add(word.key());
        }
    }

    public TextContext context() {
        return context;
    }

    public Words words() {
        return words;
    }

    public Words words(Phrase<?> phrase) {
        return nodes(phrase).get(0).words();
    }

    public Words words(Phrase<?> phrase, int index) {
        return nodes(phrase).get(index).words();
    }

    public String text() {
        return words.text();
    }

    /** Returns the key of the first word. */
    public String key() {
        return words.key(0);
    }

    /** Returns whether the form itself, not an inner phrase, matched one of these words. */
    public boolean says(String... keys) {
        return Arrays.stream(keys).anyMatch(own::contains);
    }

    public boolean has(Phrase<?> phrase) {
        return !nodes(phrase).isEmpty();
    }

    public <T> T get(Phrase<T> phrase) {
        return get(phrase, 0);
    }

    public <T> T get(Phrase<T> phrase, int index) {
        Phrase.Node node = nodes(phrase).get(index);
        unused.removeIf(other -> other.phrase().equals(phrase)
                && other.words().start() == node.words().start());
        return NotUnderstood.known(phrase.tryMeaning(node, context));
    }

    /** Says that these inner phrases are taken as text, or can't matter. Any other whose meaning is not asked for fails the form. */
    public void passOver(Phrase<?>... phrases) {
        unused.removeIf(node -> List.of(phrases).contains(node.phrase()));
    }

    /** Says that all of the words are read again in another way. */
    public void readAgain() {
        unused.clear();
    }

    boolean allUsed() {

        return unused.isEmpty();
    }

    public <T> T or(Phrase<T> phrase, T absent) {
        return has(phrase) ? get(phrase) : absent;
    }

    public <T> @Nullable T orNull(Phrase<T> phrase) {
        return has(phrase) ? get(phrase) : null;
    }

    public int count(Phrase<?> phrase) {
        return nodes(phrase).size();
    }

    public <T> List<T> all(Phrase<T> phrase) {
        List<T> meanings = new ArrayList<>();
        for (int i = 0; i < count(phrase); i++) {
            meanings.add(get(phrase, i));
        }
        return List.copyOf(meanings);
    }

    public <T> List<T> flat(Phrase<List<T>> phrase) {
        return all(phrase).stream().flatMap(List::stream).toList();
    }

    private List<Phrase.Node> nodes(Phrase<?> phrase) {
        List<Phrase.Node> nodes = new ArrayList<>(2);
        for (Phrase.Node node : inner) {
            if (node.phrase().equals(phrase)) {
                nodes.add(node);
            }
        }
        return nodes;
    }
}
