package dev.judgecall.judging.audit;

import dev.judgecall.Event;
import dev.judgecall.Verdict;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.OutcomeComparison;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.audit.Audit.Violation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the rule behind each difference between a claim and its nearest outcome, from that outcome's events. */
final class Blame {
    /** Keys whose values an event sets, with the types of such events beside a state-based action's. */
    private static final Map<String, Set<String>> SET_BY = Map.of(
            "zone", Set.of("move", "destroy", "sacrifice", "discard", "resolve", "cast", "land", "create"),
            "lost", Set.of("loss"),
            "life", Set.of("life", "damage"),
            "counters", Set.of("counters"),
            "attachedTo", Set.of("attach", "unattach"),
            "damage", Set.of("damage"));
    /** The state-based actions that change one value of what they leave in place. */
    private static final Map<String, String> KEY_OF_RULE = Map.of(
            "704.5n",
            "attachedTo",
            "704.5p",
            "attachedTo",
            "704.5q",
            "counters",
            "704.5r",
            "counters",
            "704.5u",
            "sector",
            "704.5aa",
            "speed",
            "704.5x",
            "protector",
            "704.5y",
            "protector");

    private static final Set<String> CEASING = Set.of("704.5d", "704.5e", "704.5t");
    private static final int OCCASIONS_LISTED = 12;
    private static final int WITHOUT_CAUSE = -1;
    private static final int CONSEQUENCE = Integer.MAX_VALUE;

    private final Ruling<?> outcome;
    private final Function<Difference, Reason> nearMisses;
    private final boolean anyoneLeft;
    private final List<Event> events;
    private final Map<String, List<Integer>> bySubject = new HashMap<>();

    /** A rule, and what it says of this case. */
    record Reason(String rule, String text) {}

    private record Dated(int time, Violation violation) {}

    Blame(Ruling<?> outcome, Insight insight) {
        this.outcome = outcome;
        nearMisses = insight.nearMisses(outcome);
        events = outcome.verdict().events();
        anyoneLeft = events.stream().anyMatch(event -> event.type().equals("leave"));
        for (int i = 0; i < events.size(); i++) {
            bySubject
                    .computeIfAbsent(events.get(i).subject(), first -> new ArrayList<>())
                    .add(i);
        }
    }

    /** Returns the violations in the order of their causes: a wrong death comes before the values and triggers that follow from it. */
    List<Violation> violations(List<Difference> differences) {
        return differences.stream()
                .map(this::dated)
                .sorted(Comparator.comparingInt(Dated::time))
                .map(Dated::violation)
                .toList();
    }

    private Dated dated(Difference difference) {
        int event = eventBehind(difference);
        Reason reason = event >= 0
                ? new Reason(events.get(event).rule(), events.get(event).text())
                : withoutEvent(difference);
        Violation violation = new Violation(
                reason.rule(),
                difference.subject(),
                difference.key(),
                difference.actual(),
                difference.expected(),
                contrast(difference) + " " + reason.text() + occasions(difference));
        boolean onStack = difference.key().equals(Differences.ON_STACK);
        int time = event < 0
                ? (Differences.isFate(difference) ? WITHOUT_CAUSE : CONSEQUENCE)
                : onStack ? events.size() + event : event;
        return new Dated(time, violation);
    }

    /** Returns the events on which a source's abilities triggered. */
    static List<Event> triggering(List<Event> events, String source) {
        return events.stream()
                .filter(event -> event.type().equals("trigger")
                        && event.subject().equals(source)
                        && event.cause().isPresent())
                .map(event -> events.get(event.cause().getAsInt()))
                .toList();
    }

    /** Lists what each entry is for, so that an engine's author can see which one is missing. */
    private String occasions(Difference difference) {
        List<Event> causes =
                difference.key().equals(Differences.ON_STACK) ? triggering(events, difference.subject()) : List.of();
        return causes.size() < 2
                ? ""
                : causes.stream()
                        .map(cause -> (cause.subject() + " (" + cause.rule() + ")").strip())
                        .collect(Collectors.groupingBy(cause -> cause, LinkedHashMap::new, Collectors.counting()))
                        .entrySet()
                        .stream()
                        .limit(OCCASIONS_LISTED)
                        .map(cause -> cause.getKey() + (cause.getValue() == 1 ? "" : " " + cause.getValue() + " times"))
                        .collect(Collectors.joining(
                                ", ",
                                " It triggers for ",
                                causes.stream().distinct().count() > OCCASIONS_LISTED ? ", and more." : "."));
    }

    private static String contrast(Difference difference) {
        String claimed = Difference.show(difference.expected());
        String actual = Difference.show(difference.actual());
        if (difference.key().equals(Differences.ON_STACK)) {
            return "%s should have %s on the stack, not %s."
                    .formatted(difference.subject(), actual + (actual.equals("1") ? " entry" : " entries"), claimed);
        }
        return "%s should be %s, not %s.".formatted(difference.label(), actual, claimed);
    }

    private int eventBehind(Difference difference) {
        String key = difference.key();
        if (key.equals("result") || key.equals("winners") || key.equals("status")) {
            return outcome.verdict().status() == Verdict.Status.OVER ? events.size() - 1 : -1;
        }
        List<Integer> own = bySubject.getOrDefault(difference.subject(), List.of());
        if (key.equals(Differences.ON_STACK)) {
            String type = Differences.surplus(difference) < 0 ? "trigger" : "removed";
            return first(own, event -> event.type().equals(type));
        }
        if (key.equals("zone")) {
            return moveBehind(difference, own);
        }
        Set<String> types = SET_BY.getOrDefault(key, Set.of());
        return first(
                own,
                event -> types.contains(event.type())
                        || (event.pass().isPresent()
                                && key.equals(KEY_OF_RULE.getOrDefault(event.rule(), "lost"))
                                && (!key.equals("lost")
                                        || Difference.show(difference.actual()).equals("true"))));
    }

    /** A claim that keeps the object has missed its first move; one that sends it elsewhere, its last. */
    private int moveBehind(Difference difference, List<Integer> own) {
        Set<String> types = SET_BY.getOrDefault("zone", Set.of());
        Predicate<Event> moves = event ->
                types.contains(event.type()) || (event.pass().isPresent() && !KEY_OF_RULE.containsKey(event.rule()));
        Predicate<Event> replaces = event -> event.type().equals("replacement");
        if (Difference.show(difference.actual()).equals("battlefield")) {
            return first(own, replaces);
        }
        if (Difference.show(difference.expected()).equals("battlefield")) {
            return first(own, moves);
        }
        List<Integer> backwards = new ArrayList<>(own);
        Collections.reverse(backwards);
        int last = first(backwards, moves.or(replaces));
        // Neither zone has it any more, and no action of its own took it away: it left with its owner.
        boolean vanished = Difference.show(difference.actual()).equals("gone")
                && last >= 0
                && !CEASING.contains(events.get(last).rule());
        return vanished && anyoneLeft ? -1 : last;
    }

    private int first(List<Integer> indexes, Predicate<Event> fits) {
        return indexes.stream()
                .filter(index -> fits.test(events.get(index)))
                .findFirst()
                .orElse(-1);
    }

    private Reason withoutEvent(Difference difference) {
        Set<String> claimed = words(difference.expected());
        Set<String> actual = words(difference.actual());
        return switch (difference.key()) {
            case "rules" ->
                citing(
                        claimed.stream()
                                .filter(rule -> !actual.contains(rule))
                                .findFirst()
                                .orElse(""),
                        0);
            case "notRules" ->
                citing(claimed.stream().filter(actual::contains).findFirst().orElse(""), 0);
            case "passes" -> firstWrongPass(difference);
            case "refused" ->
                outcome.verdict().refused().stream()
                        .filter(refusal -> !claimed.contains(Integer.toString(refusal.action())))
                        .findFirst()
                        .map(refusal -> new Reason(refusal.rule(), refusal.text()))
                        .orElseGet(() -> nearMisses.apply(difference));
            default -> nearMisses.apply(difference);
        };
    }

    private Reason firstWrongPass(Difference difference) {
        List<Node> claimed = difference.expected() instanceof Node.Sequence list ? list.items() : List.of();
        List<Set<String>> actual = OutcomeComparison.passes(outcome.verdict());
        for (int i = 0; i < Math.max(claimed.size(), actual.size()); i++) {
            Set<String> theirs = i < claimed.size() ? words(claimed.get(i)) : Set.of();
            Set<String> ours = i < actual.size() ? actual.get(i) : Set.of();
            Optional<String> odd = Stream.concat(ours.stream(), theirs.stream())
                    .filter(rule -> ours.contains(rule) != theirs.contains(rule))
                    .findFirst();
            if (odd.isPresent()) {
                return ours.contains(odd.get())
                        ? citing(odd.get(), i + 1)
                        : new Reason(odd.get(), odd.get() + " does not apply in pass " + (i + 1) + ".");
            }
        }
        return nearMisses.apply(difference);
    }

    private Reason citing(String rule, int fromPass) {
        return events.stream()
                .filter(event ->
                        event.rule().equalsIgnoreCase(rule) && event.pass().orElse(0) >= fromPass)
                .findFirst()
                .map(event -> new Reason(rule, event.text()))
                .orElseGet(() -> new Reason(rule, rule + " never applies here."));
    }

    private static Set<String> words(Node list) {
        List<Node> items = list instanceof Node.Sequence sequence ? sequence.items() : List.of(list);
        return items.stream()
                .map(Difference::show)
                // As events cite them: 704.5g, but S2.
                .map(word -> word.matches("\\d.*") ? word.toLowerCase(Locale.ROOT) : word.toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
