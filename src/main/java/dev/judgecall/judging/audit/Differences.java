package dev.judgecall.judging.audit;

import dev.judgecall.document.Expectation;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Outcome;
import dev.judgecall.judging.Ruling;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a claim's differences in the form in which they are counted and explained. */
final class Differences {
    /** The key of a difference in how often one source is on the stack. */
    static final String ON_STACK = "onStack";

    private Differences() {}

    /** Splits a wrong stack by source, and leaves out the values of an object or player whose very fate is wrong. */
    static <P> List<Difference> of(Ruling<P> outcome, Expectation claim) {
        List<Difference> found = outcome.of().compare(claim, outcome.verdict());
        if (found.isEmpty()) {
            return found;
        }
        Set<String> misplaced = found.stream()
                .filter(Differences::isFate)
                .map(Difference::subject)
                .collect(Collectors.toSet());
        Set<Difference> differences = new LinkedHashSet<>();
        for (Difference difference : found) {
            if (difference.key().equals("stack") || difference.key().equals("stackAnyOrder")) {
                differences.addAll(bySource(outcome, difference));
            } else if (isFate(difference) || !misplaced.contains(difference.subject())) {
                differences.add(difference);
            }
        }
        return List.copyOf(differences);
    }

    /** Returns how much is wrong, where each missing or extra entry of the stack counts. */
    static long size(List<Difference> differences) {
        long size = 0;
        for (Difference difference : differences) {
            size += difference.key().equals(ON_STACK) ? Math.abs(surplus(difference)) : 1;
        }
        return size;
    }

    static long lifeGap(List<Difference> differences) {
        long gap = 0;
        for (Difference it : differences) {
            if (it.key().equals("life")
                    && !it.expected().isNull()
                    && !it.actual().isNull()) {
                gap += Math.abs(surplus(it));
            }
        }
        return gap;
    }

    /** Returns how much more of a number the claim has than the rules give. */
    static long surplus(Difference number) {
        return Long.parseLong(Difference.show(number.expected())) - Long.parseLong(Difference.show(number.actual()));
    }

    static boolean isFate(Difference difference) {
        return difference.key().equals("zone") || difference.key().equals("lost");
    }

    private static <P> List<Difference> bySource(Ruling<P> outcome, Difference stack) {
        Map<String, Long> claimed = counts(outcome.stacked(stack.expected()));
        Map<String, Long> actual = counts(outcome.outcome().stack());
        List<Difference> parts = Stream.concat(actual.keySet().stream(), claimed.keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(claimed.get(id), actual.get(id)))
                .map(id -> new Difference(
                        Difference.Scope.OBJECT,
                        id,
                        ON_STACK,
                        Node.of(claimed.getOrDefault(id, 0L)),
                        Node.of(actual.getOrDefault(id, 0L))))
                .toList();
        return parts.isEmpty() ? List.of(stack) : parts;
    }

    static Map<String, Long> counts(List<Outcome.Stacked> stack) {
        return stack.stream()
                .collect(Collectors.groupingBy(Outcome.Stacked::id, LinkedHashMap::new, Collectors.counting()));
    }
}
