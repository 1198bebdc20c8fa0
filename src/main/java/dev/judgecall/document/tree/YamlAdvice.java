package dev.judgecall.document.tree;

import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/**
 * What to tell someone whose YAML does not parse.
 *
 * @param line where the fault is, counted from 0 in the parsed text
 */
record YamlAdvice(int line, String text) {
    private static final Pattern TAB_INDENT = Pattern.compile(" *(- +)?\t");
    private static final Pattern BARE_SYMBOLS = Pattern.compile("[:-] +(\\{[^:{}]{1,8}} *[^ ,}\\]]|\\*)");

    static YamlAdvice about(MarkedYamlEngineException e, String source) {
        int last = (int) Math.max(0, source.stripTrailing().lines().count() - 1);
        int line = Math.min(last, e.getProblemMark().map(Mark::getLine).orElse(0));
        int opened = Math.min(last, e.getContextMark().map(Mark::getLine).orElse(line));
        String typed = source.lines().skip(line).findFirst().orElse("");
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        if (TAB_INDENT.matcher(typed).lookingAt()) {
            return new YamlAdvice(line, "the line is indented with a tab; indent with spaces");
        }
        if (BARE_SYMBOLS.matcher(typed).find()) {
            return new YamlAdvice(line, "a text that starts with { or * needs quotes, as in \"{1}{G}\" or \"*\"");
        }
        if (context.contains("quoted scalar") && problem.contains("unexpected")) {
            return new YamlAdvice(opened, "a quote opens here and never closes; add the closing quote");
        }
        if (context.contains("flow mapping") || context.contains("flow sequence")) {
            return new YamlAdvice(
                    opened,
                    problem + "; close the bracket that opens here, and put quotes round any text with , : { or [");
        }
        if (problem.contains("mapping values are not allowed")) {
            return new YamlAdvice(line, "a colon is out of place; check the indentation, or put the text in quotes");
        }
        if (context.contains("simple key")) {
            return new YamlAdvice(opened, "this line has no key; write it as key: value, with a space after the colon");
        }
        return new YamlAdvice(line, problem + "; check the indentation, and put quotes round text with symbols");
    }
}
