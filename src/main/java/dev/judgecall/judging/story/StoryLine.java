package dev.judgecall.judging.story;

import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.rulebook.RuleTitles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One line of a story.
 *
 * @param from with {@code to}, the indexes of the first and last event that it tells; -1 if it tells none
 * @param marks the numbers, from 1, of the unread texts and assumptions that bear on it
 */
public record StoryLine(Kind kind, String rule, String text, int from, int to, List<Integer> marks) {
    /** What a line is. */
    public enum Kind {
        UNREAD,
        ASSUMED,
        HEADING,
        EVENT,
        EXPLANATION,
        REFUSAL
    }

    static StoryLine of(Kind kind, String rule, String text) {
        return new StoryLine(kind, rule, text, -1, -1, List.of());
    }

    StoryLine saying(String words) {
        return new StoryLine(kind, rule, words, from, to, marks);
    }

    StoryLine marked(int mark) {
        return new StoryLine(
                kind,
                rule,
                text,
                from,
                to,
                Stream.concat(marks.stream(), Stream.of(mark)).toList());
    }

    /** Returns one line that stands for a run of them. */
    static StoryLine folded(List<StoryLine> run, String rule, String text) {
        List<StoryLine> events = run.stream().filter(line -> line.from >= 0).toList();
        List<StoryLine> ends = events.isEmpty() ? run : events;
        return new StoryLine(
                ends.get(0).kind,
                rule,
                text,
                ends.get(0).from,
                ends.get(ends.size() - 1).to,
                run.stream().flatMap(line -> line.marks.stream()).toList());
    }

    Node toJson() {
        return Node.mapping()
                .put("kind", kind.name().toLowerCase(Locale.ROOT))
                .put("rule", rule)
                .put("title", RuleTitles.of(rule))
                .put("text", text)
                .put("from", from < 0 ? Node.NULL : Node.of(from))
                .put("to", to < 0 ? Node.NULL : Node.of(to))
                .put("marks", Node.list(marks, mark -> Node.of((long) mark)));
    }
}
