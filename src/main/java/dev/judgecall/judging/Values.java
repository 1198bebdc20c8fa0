package dev.judgecall.judging;

import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import dev.judgecall.magic.setup.CounterKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides whether a stated value and an actual one are the same. */
final class Values {
    private static final Pattern BETWEEN_WORDS = Pattern.compile(" ?[-,] | ");

    private final ClaimReferences references;

    Values(ClaimReferences references) {
        this.references = references;
    }

    /** Returns true for most values that are the same, and for none that are not. */
    boolean plainlySame(Outcome.Match match, Node stated, Node actual) {
        if (isNone(stated)) {
            return isNone(actual);
        }
        if (!(stated instanceof Node.Scalar one)) {
            return match == Outcome.Match.COUNTERS && sameSingleCounter(stated, actual);
        }
        if (actual.isNull()) {
            return match == Outcome.Match.STATE
                    && (one.text().equals("0") || one.text().equals("false"));
        }
        return actual instanceof Node.Scalar other
                && one.text().equals(other.text())
                && (match != Outcome.Match.REFERENCES || references.isPlain(one.text()));
    }

    private static boolean isNone(Node node) {
        return node instanceof Node.Sequence list
                ? list.items().isEmpty()
                : node instanceof Node.Mapping mapping ? mapping.entries().isEmpty() : node.isNull();
    }

    private boolean sameSingleCounter(Node stated, Node actual) {
        List<Node.Entry> one = entries(stated);
        List<Node.Entry> other = entries(actual);
        return one.size() == 1
                && other.size() == 1
                && one.get(0).key().equals(other.get(0).key())
                && plainlySame(
                        Outcome.Match.STATE, one.get(0).value(), other.get(0).value());
    }

    boolean same(Outcome.Match match, Node stated, Node actual, String path) {
        return switch (match) {
            case EXACT -> texts(stated).equals(texts(actual));
            case STATE -> state(stated).equals(state(actual));
            case WORDS -> words(stated).equals(words(actual));
            case NAMES -> names(stated).equals(names(actual));
            case REFERENCES -> referred(stated, path).equals(new HashSet<>(texts(actual)));
            case COUNTERS -> counters(stated).equals(counters(actual));
            case AMOUNTS ->
                amounts(stated, key -> references.objects(key, path)).equals(amounts(actual, List::of));
        };
    }

    /** Returns the texts of a list, of one value, or of none. */
    static List<String> texts(Node node) {
        if (node instanceof Node.Sequence list) {
            List<String> texts = new ArrayList<>(list.items().size());
            list.items().forEach(item -> texts.addAll(texts(item)));
            return texts;
        }
        return node instanceof Node.Scalar scalar && !node.isNull() ? List.of(scalar.text()) : List.of();
    }

    static List<Node.Entry> entries(Node node) {
        return node instanceof Node.Mapping mapping ? mapping.entries() : List.of();
    }

    private static List<String> state(Node node) {
        List<String> texts = texts(node);
        return texts.equals(List.of("0")) || texts.equals(List.of("false")) ? List.of() : texts;
    }

    private static Set<String> words(Node node) {
        Stream<String> texts = texts(node).stream().map(Names::key);
        return (node instanceof Node.Sequence ? texts : texts.flatMap(BETWEEN_WORDS::splitAsStream))
                .collect(Collectors.toSet());
    }

    private static Map<String, Set<String>> names(Node node) {
        Map<String, Set<String>> names = new HashMap<>();
        texts(node).forEach(text -> names.put(Names.key(text), Set.of()));
        entries(node).forEach(entry -> names.put(Names.key(entry.key()), words(entry.value())));
        return names;
    }

    private Set<String> referred(Node stated, String path) {
        Set<String> referred = new HashSet<>();
        for (String typed : texts(stated)) {
            // "attacking: false" is how people say none.
            if (!typed.equals("false") || references.isId(typed)) {
                referred.addAll(references.anything(typed, path));
            }
        }
        return referred;
    }

    private static Map<String, String> counters(Node node) {
        return amounts(node, kind -> List.of(CounterKinds.normal(kind)));
    }

    private static Map<String, String> amounts(Node node, Function<String, List<String>> meaning) {
        Map<String, String> amounts = new HashMap<>();
        for (Node.Entry entry : entries(node)) {
            for (String key : meaning.apply(entry.key())) {
                state(entry.value()).forEach(amount -> amounts.put(key, amount));
            }
        }
        return amounts;
    }
}
