package dev.judgecall.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One rule with one fault in its conditions.
 *
 * @param body the faulty rule's text after its name
 */
record Mutant(String file, String rule, String change, String body) {
    private static final Pattern RULE = Pattern.compile("(?ms)^rule \"(.+?)\"$(.*?^when$)(.*?)(^then$.*?^end$)");
    private static final Pattern COMPARISON = Pattern.compile("(?<= )(<=|>=|==|!=|<|>)(?= )");
    private static final Pattern FACT = Pattern.compile("\\b[A-Z][\\w.]*\\( ");
    private static final Pattern BINDING = Pattern.compile("\\$\\w+ : .*", Pattern.DOTALL);

    /** An order moves its boundary by one, which is harder to catch than turning it round. */
    private static final Map<String, String> FLIPPED =
            Map.of("<=", "<", "<", "<=", ">=", ">", ">", ">=", "==", "!=", "!=", "==");

    /** Returns a mutant for each comparison and each constraint of a DRL file. */
    static List<Mutant> allOf(String file, String drl) {
        List<Mutant> mutants = new ArrayList<>();
        for (MatchResult rule : RULE.matcher(drl).results().toList()) {
            String when = rule.group(3);
            for (Edit edit : edits(when)) {
                String faulty = when.substring(0, edit.start()) + edit.text() + when.substring(edit.end());
                mutants.add(new Mutant(file, rule.group(1), edit.says(), rule.group(2) + faulty + rule.group(4)));
            }
        }
        return mutants;
    }

    @Override
    public String toString() {
        return rule + ": " + change;
    }

    private record Edit(int start, int end, String text, String says) {}

    private static List<Edit> edits(String when) {
        List<Edit> edits = new ArrayList<>();
        for (Matcher sign = COMPARISON.matcher(when); sign.find(); ) {
            String flipped = FLIPPED.getOrDefault(sign.group(), sign.group());
            String left = when.substring(when.lastIndexOf(' ', sign.start() - 2) + 1, sign.start());
            edits.add(new Edit(sign.start(), sign.end(), flipped, "flip " + left + sign.group() + " to " + flipped));
        }
        for (Matcher fact = FACT.matcher(when); fact.find(); ) {
            List<Integer> bounds = constraintBounds(when, fact.end() - 2);
            for (int i = 0; i + 1 < bounds.size(); i++) {
                String constraint =
                        when.substring(bounds.get(i) + 1, bounds.get(i + 1)).strip();
                if (!BINDING.matcher(constraint).matches()) {
                    // One comma goes with the constraint: the one before it or, for the first, the one after.
                    int start = bounds.get(i) + (i == 0 ? 1 : 0);
                    int end = bounds.get(i + 1) + (i == 0 && bounds.size() > 2 ? 1 : 0);
                    String says = "drop " + fact.group() + constraint.replaceAll("\\s+", " ") + " )";
                    edits.add(new Edit(start, end, "", says));
                }
            }
        }
        return edits;
    }

    /** Returns the places of a pattern's opening bracket, its own commas and its closing bracket. */
    private static List<Integer> constraintBounds(String when, int open) {
        List<Integer> bounds = new ArrayList<>(List.of(open));
        int depth = 1;
        for (int at = open + 1; depth > 0; at++) {
            char sign = when.charAt(at);
            if (sign == '(') {
                depth++;
            } else if (sign == ')') {
                depth--;
            }
            if (depth == 0 || (depth == 1 && sign == ',')) {
                bounds.add(at);
            }
        }
        return bounds;
    }
}
