package dev.judgecall.judging;

import dev.judgecall.document.tree.Node;
import java.util.stream.Collectors;

/**
 * One statement of an {@code expect} or a {@code claim} that the referee's verdict does not bear out.
 *
 * @param subject the object's id or the player's name; empty for the game as a whole
 * @param key the key of the statement, such as {@code zone} or {@code passes}
 * @param expected what the document states
 * @param actual what the referee found; a null node for none
 */
public record Difference(Scope scope, String subject, String key, Node expected, Node actual) {
    /** What a statement is about. */
    public enum Scope {
        GAME,
        PLAYER,
        OBJECT,
        QUESTION
    }

    /** Returns the subject and the key, as in {@code bear.zone}. */
    public String label() {
        return scope == Scope.QUESTION ? "question." + key : subject.isEmpty() ? key : subject + "." + key;
    }

    public Node toJson() {
        return Node.mapping()
                .put("subject", scope == Scope.QUESTION ? "question" : subject)
                .put("key", key)
                .put("expected", expected)
                .put("actual", actual);
    }

    /** Returns a value as one would type it in YAML, without quotes. */
    public static String show(Node value) {
        if (value instanceof Node.Sequence list) {
            return list.items().stream().map(Difference::show).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> entry.key() + ": " + show(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.isNull() ? "none" : ((Node.Scalar) value).text();
    }

    @Override
    public String toString() {
        return label() + ": expected " + show(expected) + ", actual " + show(actual);
    }
}
