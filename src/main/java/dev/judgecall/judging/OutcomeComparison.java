package dev.judgecall.judging;

import dev.judgecall.Event;
import dev.judgecall.Verdict;
import dev.judgecall.document.Expectation;
import dev.judgecall.document.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares what an {@code expect} or a {@code claim} states, and only that, with one verdict. */
public final class OutcomeComparison {
    private static final Pattern STATE_BASED = Pattern.compile("704\\.[56][a-z]*|S[234]");

    private final Verdict<?> verdict;
    private final Outcome outcome;
    private final ClaimReferences references;
    private final Values values;
    private final List<Difference> differences = new ArrayList<>();

    OutcomeComparison(Verdict<?> verdict, Outcome outcome, ClaimReferences references) {
        this.verdict = verdict;
        this.outcome = outcome;
        this.references = references;
        values = new Values(references);
    }

    List<Difference> with(Expectation expectation) {
        for (Node.Entry statement : expectation.stated().entries()) {
            compare(statement.key(), statement.value(), expectation.key() + "." + statement.key());
        }
        return List.copyOf(differences);
    }

    /** Returns the numbers of the 704.5 and 704.6 rules, or Skirmish's S2 to S4, of each pass that applied any. */
    public static List<Set<String>> passes(Verdict<?> verdict) {
        Map<Integer, Set<String>> passes = new TreeMap<>();
        for (Event event : verdict.events()) {
            if (event.pass().isPresent() && STATE_BASED.matcher(event.rule()).matches()) {
                passes.computeIfAbsent(event.pass().getAsInt(), pass -> new TreeSet<>())
                        .add(event.rule());
            }
        }
        return List.copyOf(passes.values());
    }

    private void compare(String key, Node stated, String path) {
        switch (key) {
            case "status" -> game(key, stated, Node.of(VerdictJson.word(verdict.status())), Outcome.Match.EXACT, path);
            case "result" -> game(key, stated, Node.of(VerdictJson.word(verdict.result())), Outcome.Match.EXACT, path);
            case "winners" -> game(key, stated, Node.texts(verdict.winners()), Outcome.Match.REFERENCES, path);
            case "refused" ->
                game(key, stated, Node.list(verdict.refused(), it -> Node.of(it.action())), Outcome.Match.WORDS, path);
            case "unread" ->
                game(
                        key,
                        stated,
                        Node.list(verdict.unread(), it -> Node.of(it.object())),
                        Outcome.Match.REFERENCES,
                        path);
            case "assumed" ->
                game(
                        key,
                        stated,
                        Node.list(verdict.assumed(), it -> Node.of(it.subject())),
                        Outcome.Match.REFERENCES,
                        path);
            case "players" -> Values.entries(stated).forEach(player -> player(player, path));
            case "objects" -> Values.entries(stated).forEach(object -> objects(object, path));
            case "stack", "stackAnyOrder" -> {
                StackMatch match = new StackMatch(Values.texts(stated), outcome.stack(), references, path);
                require(key.equals("stack") ? match.inOrder() : match.inAnyOrder(), key, stated, match.actual());
            }
            case "rules", "notRules" -> rules(key, stated);
            case "passes" -> comparePasses(stated);
            case "question" -> question(stated);
            default -> game(key, stated, outcome.fact(key), outcome.match(key), path);
        }
    }

    private void game(String key, Node stated, Node actual, Outcome.Match match, String path) {
        require(
                values.plainlySame(match, stated, actual) || values.same(match, stated, actual, path),
                key,
                stated,
                actual);
    }

    private void require(boolean holds, String key, Node stated, Node actual) {
        if (!holds) {
            differences.add(new Difference(Difference.Scope.GAME, "", key, stated, actual));
        }
    }

    private void player(Node.Entry stated, String above) {
        String name = references.player(stated.key(), above + "." + stated.key());
        if (name != null) {
            subject(Difference.Scope.PLAYER, name, stated, key -> outcome.player(name, key), above);
        }
    }

    private void objects(Node.Entry stated, String above) {
        String typed = stated.key();
        for (String id : references.isObject(typed) ? List.of(typed) : references.objects(typed, above + "." + typed)) {
            subject(Difference.Scope.OBJECT, id, stated, key -> outcome.object(id, key), above);
        }
    }

    private void subject(
            Difference.Scope scope, String subject, Node.Entry stated, Function<String, Node> actual, String above) {
        for (Node.Entry statement : Values.entries(stated.value())) {
            String key = statement.key();
            Node found = actual.apply(key);
            Outcome.Match match = outcome.match(key);
            if (!values.plainlySame(match, statement.value(), found)
                    && !values.same(match, statement.value(), found, above + "." + stated.key() + "." + key)) {
                differences.add(new Difference(scope, subject, key, statement.value(), found));
            }
        }
    }

    private void rules(String key, Node stated) {
        Set<String> cited = new LinkedHashSet<>();
        verdict.events().forEach(event -> cited.add(event.rule()));
        Set<String> lowerCase = ruleNumbers(Node.texts(cited));
        boolean holds = key.equals("rules")
                ? lowerCase.containsAll(ruleNumbers(stated))
                : Collections.disjoint(lowerCase, ruleNumbers(stated));
        require(holds, key, stated, Node.texts(cited));
    }

    private void comparePasses(Node stated) {
        List<Node> statedPasses = stated instanceof Node.Sequence list ? list.items() : List.of();
        List<Set<String>> actual = passes(verdict);
        boolean holds = statedPasses.stream()
                .map(OutcomeComparison::ruleNumbers)
                .toList()
                .equals(actual.stream()
                        .map(Node::texts)
                        .map(OutcomeComparison::ruleNumbers)
                        .toList());
        require(holds, "passes", stated, Node.list(actual, Node::texts));
    }

    static Set<String> ruleNumbers(Node node) {
        return Values.texts(node).stream()
                .map(rule -> rule.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private void question(Node stated) {
        Node.Mapping asked = verdict.question().map(VerdictJson::question).orElse(null);
        if (asked == null || stated.isNull()) {
            require(asked == null && stated.isNull(), "question", stated, asked == null ? Node.NULL : asked);
            return;
        }
        for (Node.Entry statement : Values.entries(stated)) {
            Node found = Objects.requireNonNullElse(asked.get(statement.key()), Node.NULL);
            List<String> typed = Values.texts(statement.value());
            List<String> actual = Values.texts(found);
            if (!typed.stream().allMatch(word -> actual.stream().anyMatch(each -> references.means(word, each)))
                    || !actual.stream()
                            .allMatch(each -> typed.stream().anyMatch(word -> references.means(word, each)))) {
                differences.add(
                        new Difference(Difference.Scope.QUESTION, "", statement.key(), statement.value(), found));
            }
        }
    }
}
