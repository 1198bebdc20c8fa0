package dev.judgecall.judging;

import dev.judgecall.document.Expectation;
import dev.judgecall.document.tree.Node;
import dev.judgecall.input.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares what a scenario expects with what another engine answered. What it left out is never right. */
public final class AnswerCheck {
    private final Outcome outcome;
    private final ClaimReferences references;
    private final Values values;
    private final Node.Mapping answer;
    private final List<Difference> wrong = new ArrayList<>();
    private final List<String> unanswered = new ArrayList<>();

    /** Takes the referee's own outcome for its rules of comparison only; its values play no part. */
    AnswerCheck(Outcome outcome, ClaimReferences references, Expectation expect, Expectation answer) {
        this.outcome = outcome;
        this.references = references;
        this.answer = answer.stated();
        values = new Values(references);
        expect.stated().entries().forEach(statement -> check(statement.key(), statement.value()));
    }

    /** Returns the statements that were answered otherwise; {@code actual} is the engine's value. */
    public List<Difference> wrong() {
        return List.copyOf(wrong);
    }

    /** Returns the statements that the answer leaves out, such as {@code bear.zone}. */
    public List<String> unanswered() {
        return List.copyOf(unanswered);
    }

    private void check(String key, Node expected) {
        switch (key) {
            case "players" -> subjects(Difference.Scope.PLAYER, expected, answer.get(key));
            case "objects" -> subjects(Difference.Scope.OBJECT, expected, answer.get(key));
            case "stack" ->
                game(
                        key,
                        expected,
                        answer.get(key),
                        given -> stack(expected, given).inOrder());
            case "stackAnyOrder" ->
                game(
                        key,
                        expected,
                        either("stack", key),
                        given -> stack(expected, given).inAnyOrder());
            case "rules" -> game(key, expected, cited(), given -> rules(given).containsAll(rules(expected)));
            case "notRules" -> notRules(expected);
            case "passes" ->
                game(key, expected, answer.get(key), given -> passes(given).equals(passes(expected)));
            case "question" -> question(expected, answer.get(key));
            case "winners" ->
                game(key, expected, answer.get(key), given -> same(Outcome.Match.REFERENCES, expected, given));
            case "refused" -> game(key, expected, answer.get(key), given -> same(Outcome.Match.WORDS, expected, given));
            case "unread", "assumed" -> {
                // These are about the referee itself, and say nothing of another engine.
            }
            default -> game(key, expected, answer.get(key), given -> same(outcome.match(key), expected, given));
        }
    }

    private void game(String key, Node expected, @Nullable Node given, Predicate<Node> right) {
        mark(Difference.Scope.GAME, "", key, expected, given, right);
    }

    private void mark(
            Difference.Scope scope,
            String subject,
            String key,
            Node expected,
            @Nullable Node given,
            Predicate<Node> right) {
        Difference difference = new Difference(scope, subject, key, expected, given == null ? Node.NULL : given);
        if (given == null) {
            unanswered.add(difference.label());
        } else if (!right.test(given)) {
            wrong.add(difference);
        }
    }

    private void subjects(Difference.Scope scope, Node expected, @Nullable Node given) {
        Map<String, Node.Mapping> answered = references.bySubject(given == null ? Node.NULL : given);
        references.bySubject(expected).forEach((subject, statements) -> {
            Node.Mapping theirs = answered.getOrDefault(subject, Node.mapping());
            for (Node.Entry it : statements.entries()) {
                mark(
                        scope,
                        subject,
                        it.key(),
                        it.value(),
                        theirs.get(it.key()),
                        value -> same(outcome.match(it.key()), it.value(), value));
            }
        });
    }

    private void notRules(Node expected) {
        Node denied = answer.get("notRules");
        Node cited = cited();
        boolean deniesAll = denied != null && rules(denied).containsAll(rules(expected));
        Node given = cited == null && deniesAll ? Node.texts(List.of()) : cited;
        game("notRules", expected, given, rules -> Collections.disjoint(rules(rules), rules(expected)));
    }

    private void question(Node expected, @Nullable Node given) {
        if (expected instanceof Node.Mapping && given instanceof Node.Mapping asked) {
            for (Node.Entry it : Values.entries(expected)) {
                mark(
                        Difference.Scope.QUESTION,
                        "",
                        it.key(),
                        it.value(),
                        asked.get(it.key()),
                        value -> meant(value).equals(meant(it.value())));
            }
        } else {
            game("question", expected, given, value -> value.isNull() && expected.isNull());
        }
    }

    private Set<String> meant(Node words) {
        return ids(words).stream().map(Names::key).collect(Collectors.toSet());
    }

    private boolean same(Outcome.Match match, Node expected, Node given) {
        Node resolved = given;
        if (match == Outcome.Match.REFERENCES) {
            resolved = Node.texts(ids(given).stream()
                    .filter(id -> !id.equals("false") || references.isId(id))
                    .toList());
        } else if (match == Outcome.Match.AMOUNTS) {
            Node.Mapping amounts = Node.mapping();
            Values.entries(given)
                    .forEach(it -> references.orAsTyped(it.key()).forEach(id -> amounts.put(id, it.value())));
            resolved = amounts;
        }
        return values.same(match, expected, resolved, "");
    }

    private List<String> ids(Node typed) {
        return Values.texts(typed).stream()
                .flatMap(word -> references.orAsTyped(word).stream())
                .toList();
    }

    private StackMatch stack(Node expected, Node given) {
        return new StackMatch(Values.texts(expected), references.stacked(given), references, "");
    }

    private @Nullable Node either(String key, String otherwise) {
        Node given = answer.get(key);
        return given != null ? given : answer.get(otherwise);
    }

    /** The rules of the passes count as cited, but only {@code rules} says that the list is whole. */
    private @Nullable Node cited() {
        Node rules = answer.get("rules");
        return rules == null ? null : Node.texts(new Expectation("claim", answer).rules());
    }

    private static Set<String> rules(Node node) {
        return OutcomeComparison.ruleNumbers(node);
    }

    private static List<Set<String>> passes(Node node) {
        return node instanceof Node.Sequence list
                ? list.items().stream().map(AnswerCheck::rules).toList()
                : List.of();
    }
}
