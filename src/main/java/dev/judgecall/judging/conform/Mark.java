package dev.judgecall.judging.conform;

import dev.judgecall.document.tree.Node;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * How an engine did on one scenario.
 *
 * @param rules the rules that the scenario is about
 * @param details why it did not pass, one reason to an entry
 */
public record Mark(
        String title, String file, int line, Set<String> rules, Grade grade, List<String> details, Duration time) {
    /** Only the first of these counts as right. */
    public enum Grade {
        PASSED,
        /** A wrong answer, a crash, a hang or a line that is no answer. */
        FAILED,
        /** Nothing was wrong, but something expected was left out. */
        UNANSWERED,
        SKIPPED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Node toJson() {
        return Node.mapping()
                .put("title", title)
                .put("file", file)
                .put("line", line)
                .put("rules", Node.texts(rules))
                .put("result", grade.toString())
                .put("details", Node.texts(details));
    }
}
