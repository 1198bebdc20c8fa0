package dev.judgecall.kernel.house;

import dev.judgecall.kernel.fault.HouseFault;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drools.drl.ast.descr.RuleDescr;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines of a file's compile errors. Drools gives none, or those of generated Java. So each rule is compiled
 * alone, to learn which rule is at fault, and within it the line is the one that holds what the error quotes.
 */
final class ErrorLines {
    private static final int MOST_REPORTED = 10;
    private static final Pattern QUOTED = Pattern.compile(
            "[Ee]xpression:? (.+)|class:? ([\\w.]+)$|(?:[Mm]ethod|field) (\\w+)|(?:^|import )(\\S+) cannot be resolved");
    /** A syntax error in a consequence counts its lines from the one that has "then". */
    private static final Pattern IN_CONSEQUENCE =
            Pattern.compile("(?<=parse consequence) caused by: \\(line (\\d{1,6}),col \\d+\\)");

    private ErrorLines() {}

    static List<HouseFault.Problem> of(HouseFile file, List<Compilation.Complaint> errors) {
        Set<HouseFault.Problem> problems = new LinkedHashSet<>(in(file, null));
        if (problems.isEmpty()) {
            for (int i = 0; i < file.rules.size() && problems.size() < MOST_REPORTED; i++) {
                problems.addAll(in(file, file.rules.get(i)));
            }
        }
        if (problems.isEmpty()) {
            errors.forEach(error -> problems.add(new HouseFault.Problem(file.name, 0, error.text())));
        }
        return List.copyOf(problems);
    }

    /** Returns the errors of one rule or, for null, of what stands outside the rules. */
    private static List<HouseFault.Problem> in(HouseFile file, @Nullable RuleDescr rule) {
        String text = file.withOnly(rule);
        List<String> lines = text.lines()
                .map(line -> withoutSpaces(line.replaceFirst("^\\s*//.*", "")))
                .toList();
        return Compilation.of(file.packageName, text).errors().stream()
                .map(error -> new HouseFault.Problem(
                        file.name,
                        line(error, lines, rule),
                        IN_CONSEQUENCE.matcher(error.text()).replaceFirst(":").replace(file.packageName + ".", "")
                                + (rule == null ? "" : " (in the rule \"" + rule.getName() + "\")")))
                .toList();
    }

    private static int line(Compilation.Complaint error, List<String> lines, @Nullable RuleDescr rule) {
        Matcher consequence = IN_CONSEQUENCE.matcher(error.text());
        if (rule != null && consequence.find()) {
            return rule.getConsequenceLine() + Integer.parseInt(consequence.group(1)) - 1;
        }
        int first = rule == null ? 1 : rule.getLine();
        List<String> clues = new ArrayList<>(List.of(error.java()));
        Matcher quoted = QUOTED.matcher(error.text());
        if (quoted.find()) {
            IntStream.rangeClosed(1, quoted.groupCount())
                    .mapToObj(quoted::group)
                    .filter(Objects::nonNull)
                    .forEach(clues::add);
        }
        for (String clue : clues) {
            String wanted = withoutSpaces(clue);
            // A rule's first line holds its name, which may have any word in it.
            for (int i = rule == null ? 0 : first; i < lines.size() && !wanted.isEmpty(); i++) {
                if (lines.get(i).contains(wanted)) {
                    return i + 1;
                }
            }
        }
        return rule == null ? 0 : first;
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("\\s+", "");
    }
}
