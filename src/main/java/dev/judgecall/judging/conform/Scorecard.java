package dev.judgecall.judging.conform;

import dev.judgecall.Referee;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.RuleOrder;
import dev.judgecall.judging.conform.Mark.Grade;
import dev.judgecall.judging.rulebook.RuleTitles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An engine's marks in one game, by topic and by rule. A scenario counts once under each that it is about.
 *
 */
public record Scorecard(String engine, String game, List<Mark> marks) {
    private static final Comparator<Row> WORST_FIRST = Comparator.<Row>comparingDouble(
                    row -> (double) row.tally().count(Grade.PASSED)
                            / row.tally().marks().size())
            .thenComparing(row -> -row.tally().marks().size());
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

    /**
     * A topic or a rule, with its marks.
     *
     * @param number a rule's number; empty for a topic
     *
     * @param rules a topic's rules, worst first
     */
    public record Row(String number, String title, Tally tally, List<Row> rules) {}

    /** Returns the topics, worst first. */
    public List<Row> byTopic() {
        Map<String, List<Row>> rules = new LinkedHashMap<>();
        byRule().forEach((rule, tally) -> rules.computeIfAbsent(Topics.of(rule), first -> new ArrayList<>())
                .add(new Row(rule, RuleTitles.of(rule), tally, List.of())));
        return rules.entrySet().stream()
                .map(topic -> new Row(
                        "",
                        topic.getKey(),
                        new Tally(topic.getValue().stream()
                                .flatMap(rule -> rule.tally().marks().stream())
                                .distinct()
                                .toList()),
                        topic.getValue().stream().sorted(WORST_FIRST).toList()))
                .sorted(WORST_FIRST)
                .toList();
    }

    public Tally total() {
        return new Tally(marks);
    }

    /** Returns the tallies in the rulebook's order. */
    private SortedMap<String, Tally> byRule() {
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
                .put("game", game)
                .put("rulesEdition", Referee.rulesEdition())
                .putAll(total().toJson())
                .put(
                        "topics",
                        Node.list(
                                byTopic(),
                                topic -> Node.mapping()
                                        .put("title", topic.title())
                                        .putAll(topic.tally().toJson())
                                        .put("rules", Node.list(topic.rules(), rule -> Node.of(rule.number())))))
                .put(
                        "rules",
                        Node.list(
                                byRule().entrySet(),
                                it -> Node.mapping()
                                        .put("rule", it.getKey())
                                        .put("title", RuleTitles.of(it.getKey()))
                                        .putAll(it.getValue().toJson())))
                .put("cases", Node.list(marks, Mark::toJson));
    }
}
