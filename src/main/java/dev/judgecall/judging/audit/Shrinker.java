package dev.judgecall.judging.audit;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.audit.Audit.Violation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an illegal record down. The engine cannot be asked about a smaller position, and nearly any cut leaves its claim
 * wrong for some new reason. So a cut stands only if all that stays meets the same fate by the same rules, and the
 * oversight that fits the claim still makes the difference. Where none fits, the wrong value itself must stay the same.
 */
final class Shrinker {
    private final Audit audit;
    private final Violation violation;
    private final Inquiry inquiry;
    private final Sketch sketch;
    private final Function<Node, Audit> auditor;
    private final long limit;
    private final @Nullable Oversight oversight;
    private final Map<String, String> fates;
    private final Map<String, Node.Mapping> claimedObjects;
    private final Map<String, Node.Mapping> claimedPlayers;
    /** Of something that never happened, nothing tells which action the engine took it from. */
    private final boolean cutsActions;

    private Set<Object> removed = Sketch.noParts();

    /** Takes an illegal audit, and how many rulings each stage may take. */
    Shrinker(Audit audit, Inquiry inquiry, Function<Node, Audit> auditor, long limit) {
        this.audit = audit;
        this.inquiry = inquiry;
        this.auditor = auditor;
        this.limit = limit;
        violation = audit.violations().get(0);
        sketch = inquiry.sketch();
        oversight = inquiry.likeliest(new Oversights(sketch, audit).all(), Long.MAX_VALUE);
        Ruling<?> nearest = audit.nearest().ruling();
        fates = fates(nearest, removed);
        claimedObjects = claimed("objects");
        claimedPlayers = claimed("players");
        cutsActions = oversight != null
                || nearest.verdict().events().stream()
                        .anyMatch(event -> event.subject().equals(violation.subject()));
    }

    private Map<String, Node.Mapping> claimed(String key) {
        return audit.nearest()
                .ruling()
                .of()
                .bySubject(Objects.requireNonNullElse(inquiry.claim().get(key), Node.NULL));
    }

    Minimal run() {
        // Other answers seldom make a small claim legal, so only the end is audited, unless they do.
        cut(parts -> record(parts) != null);
        Audit smallest = confirmed(removed);
        if (smallest == null) {
            cut(parts -> confirmed(parts) != null);
            smallest = confirmed(removed);
        }
        if (smallest == null) {
            removed = Sketch.noParts();
            smallest = auditor.apply(document(removed).put("claim", inquiry.claim()));
        }
        return minimal(smallest.standing() == Audit.Standing.ILLEGAL ? smallest : audit);
    }

    private void cut(Predicate<Set<Object>> stands) {
        inquiry.allow(limit);
        removed = Sketch.noParts();
        int before;
        do {
            before = removed.size();
            cut(sketch.things(cutsActions), stands);
            cut(sketch.details(removed), stands);
        } while (removed.size() > before);
    }

    /** Tries to leave out all these parts, and then each half. */
    private void cut(List<Object> candidates, Predicate<Set<Object>> stands) {
        List<Object> left =
                candidates.stream().filter(part -> !removed.contains(part)).toList();
        if (left.isEmpty() || inquiry.spent()) {
            return;
        }
        Set<Object> parts = Sketch.noParts();
        parts.addAll(removed);
        parts.addAll(left);
        sketch.addDependents(parts, cutsActions);
        if (!sketch.isGone(violation.subject(), parts) && stands.test(parts)) {
            removed = parts;
        } else if (left.size() > 1) {
            cut(left.subList(0, left.size() / 2), stands);
            cut(left.subList(left.size() / 2, left.size()), stands);
        }
    }

    /** Returns the audit of the record without these parts, if its first violation is the same. */
    private @Nullable Audit confirmed(Set<Object> parts) {
        Node record = record(parts);
        try {
            Audit again = record == null ? null : auditor.apply(record);
            if (again == null || again.standing() != Audit.Standing.ILLEGAL) {
                return null;
            }
            Violation first = again.violations().get(0);
            return first.subject().equals(violation.subject())
                            && first.key().equals(violation.key())
                            && first.rule().equals(violation.rule())
                    ? again
                    : null;
        } catch (BadInputException e) {
            return null;
        }
    }

    /** Returns the record without these parts, or null if the fault would not show in it. */
    private @Nullable Node record(Set<Object> parts) {
        Node.Mapping document = document(parts);
        Ruling<?> ruling = inquiry.rule(document);
        if (ruling == null || !fates.entrySet().containsAll(fates(ruling, parts).entrySet())) {
            return null;
        }
        Node right = inquiry.value(ruling, violation);
        Node wrong = violation.claimed();
        if (oversight != null) {
            Ruling<?> mistaken = inquiry.rule(oversight.applyTo(sketch, parts));
            wrong = mistaken == null ? null : inquiry.value(mistaken, violation);
        }
        return right != null && wrong != null && isTheSameMistake(right, wrong)
                ? document.put("claim", statements(ruling.outcome(), wrong, parts))
                : null;
    }

    private boolean isTheSameMistake(Node right, Node wrong) {
        int direction = Inquiry.direction(violation.expected(), violation.claimed());
        return (oversight != null && direction != 0)
                ? Inquiry.direction(right, wrong) == direction
                : (Inquiry.same(right, violation.expected()) && Inquiry.same(wrong, violation.claimed()));
    }

    /** Returns how the game and each player stand, and where each object is and by which state-based actions. */
    private Map<String, String> fates(Ruling<?> ruling, Set<Object> parts) {
        Outcome outcome = ruling.outcome();
        Map<String, Set<String>> rules = new HashMap<>();
        ruling.verdict().events().stream()
                .filter(event -> event.pass().isPresent())
                .forEach(event -> rules.computeIfAbsent(event.subject(), first -> new TreeSet<>())
                        .add(event.rule()));
        Map<String, String> found = new HashMap<>();
        found.put("", ruling.verdict().result().name());
        staying(sketch.players(), parts)
                .forEach(name -> found.put(name, Difference.show(outcome.player(name, "lost"))));
        staying(sketch.ids(), parts).forEach(id -> {
            String zone = Difference.show(outcome.object(id, "zone"));
            found.put(id, zone.equals("battlefield") ? zone : zone + rules.get(id));
        });
        return found;
    }

    private List<String> staying(Set<String> names, Set<Object> parts) {
        return names.stream().filter(name -> !sketch.isGone(name, parts)).toList();
    }

    private Node.Mapping document(Set<Object> parts) {
        String title = audit.document().header().title();
        return (title == null ? Node.mapping() : Node.mapping().put("title", title)).putAll(sketch.without(parts));
    }

    /** States a value in the place of the violation, and the fates that the engine got right, which show its choices. */
    private Node.Mapping statements(Outcome outcome, Node value, Set<Object> parts) {
        Node.Mapping stated = Node.mapping();
        boolean onStack = violation.key().equals(Differences.ON_STACK);
        boolean ofPlayer = sketch.players().contains(violation.subject());
        Map<String, Node.Mapping> players = rightFates(claimedPlayers, staying(sketch.players(), parts), "lost");
        Map<String, Node.Mapping> objects = rightFates(claimedObjects, staying(sketch.ids(), parts), "zone");
        if (!onStack && !violation.subject().isEmpty()) {
            (ofPlayer ? players : objects)
                    .computeIfAbsent(violation.subject(), first -> Node.mapping())
                    .put(violation.key(), value);
        }
        putAll(stated, "players", players);
        putAll(stated, "objects", objects);
        if (onStack) {
            List<String> stack =
                    new ArrayList<>(Collections.nCopies(Integer.parseInt(Difference.show(value)), violation.subject()));
            outcome.stack().stream()
                    .map(Outcome.Stacked::id)
                    .filter(id -> !id.equals(violation.subject()))
                    .forEach(stack::add);
            stated.put("stackAnyOrder", Node.texts(stack));
        }
        return violation.subject().isEmpty() ? stated.putAll(inquiry.statement(violation, value)) : stated;
    }

    private Map<String, Node.Mapping> rightFates(Map<String, Node.Mapping> claimed, List<String> names, String key) {
        Map<String, Node.Mapping> right = new LinkedHashMap<>();
        for (String name : names) {
            Node fate = claimed.getOrDefault(name, Node.mapping()).get(key);
            if (fate != null
                    && audit.violations().stream()
                            .noneMatch(
                                    it -> it.subject().equals(name) && it.key().equals(key))) {
                right.put(name, Node.mapping().put(key, fate));
            }
        }
        return right;
    }

    private static void putAll(Node.Mapping stated, String key, Map<String, Node.Mapping> bySubject) {
        if (!bySubject.isEmpty()) {
            Node.Mapping all = Node.mapping();
            bySubject.forEach(all::put);
            stated.put(key, all);
        }
    }

    private Minimal minimal(Audit smallest) {
        Violation first = smallest.violations().get(0);
        Cause cause = oversight == null ? null : oversight.cause();
        String kind = cause != null
                ? cause.kind()
                : "wrong " + (violation.key().equals(Differences.ON_STACK) ? "triggers" : violation.key())
                        + (sketch.ids().contains(violation.subject()) ? " of " + sketch.card(violation.subject()) : "");
        List<String> rules = cause != null ? cause.rules() : List.of(violation.rule());

        Node.Mapping scenario = Node.mapping()
                .put("title", "From an audit: " + kind)
                .put("note", first.text())
                .put("source", "CR " + String.join(", ", rules));
        List<Node> choices = new ArrayList<>();
        for (Node.Entry entry : sketch.without(removed).entries()) {
            if (entry.key().equals("choices") && entry.value() instanceof Node.Sequence own) {
                choices.addAll(own.items());
            } else {
                scenario.put(entry.key(), entry.value());
            }
        }
        smallest.nearest().answers().forEach(answer -> choices.add(MagicFormat.write(answer)));
        if (!choices.isEmpty()) {
            scenario.put("choices", new Node.Sequence(choices, 0));
        }
        scenario.put("expect", statements(smallest.nearest().ruling().outcome(), first.expected(), removed));
        return new Minimal(
                (Node.Mapping) smallest.document().tree(),
                scenario,
                cause,
                rules,
                kind,
                staying(sketch.ids(), removed).stream().map(sketch::card).toList(),
                first.text());
    }
}
