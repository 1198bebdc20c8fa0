package dev.judgecall.judging.conform;

import dev.judgecall.Referee;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.RuleOrder;
import dev.judgecall.judging.conform.Mark.Grade;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An engine's marks, by rule. A scenario counts under each rule that it is about. */
public record Scorecard(String engine, List<Mark> marks) {
    private static final String NO_RULE = "other";

    /** Some marks, counted. */
    public record Tally(List<Mark> marks) {
        public long count(Grade grade) {
            return marks.stream().filter(mark -> mark.grade() == grade).count();
        }

        /** Returns the share that passed, rounded down, so that only full marks are 100. */
        public long percent() {
            return marks.isEmpty() ? 0 : 100 * count(Grade.PASSED) / marks.size();
        }

        Node.Mapping toJson() {
            Node.Mapping json = Node.mapping().put("total", marks.size());
            for (Grade grade : Grade.values()) {
                json.put(grade.toString(), count(grade));
            }
            return json;
        }

        @Override
        public String toString() {
            return Stream.of(Grade.values())
                    .map(grade -> count(grade) + " " + grade)
                    .collect(Collectors.joining(", "));
        }
    }

    public Tally total() {
        return new Tally(marks);
    }

    /** Returns the tallies in the rulebook's order. */
    public SortedMap<String, Tally> byRule() {
        SortedMap<String, Tally> rules = new TreeMap<>(RuleOrder::compare);
        for (Mark mark : marks) {
            for (String rule : mark.rules().isEmpty() ? Set.of(NO_RULE) : mark.rules()) {
                rules.computeIfAbsent(rule, first -> new Tally(new ArrayList<>()))
                        .marks()
                        .add(mark);
            }
        }
        return rules;
    }

    public Node toJson() {
        return Node.mapping()
                .put("engine", engine)
                .put("rulesEdition", Referee.rulesEdition())
                .putAll(total().toJson())
                .put(
                        "rules",
                        Node.list(
                                byRule().entrySet(),
                                it -> Node.mapping()
                                        .put("rule", it.getKey())
                                        .putAll(it.getValue().toJson())))
                .put("cases", Node.list(marks, Mark::toJson));
    }
}
