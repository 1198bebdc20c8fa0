package dev.judgecall.judging;

import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;

/** Puts rule numbers in the rulebook's order: 704.5z before 704.5aa, and 903.9 before 903.10. */
public final class RuleOrder {
    private static final Pattern PART = Pattern.compile("[0-9]+|[^0-9.]+");
    private static final Comparator<String> SHORTER_FIRST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private RuleOrder() {}

    public static int compare(String left, String right) {
        if (isNumbered(left) != isNumbered(right)) {
            return isNumbered(left) ? -1 : 1;
        }
        int byParts = Arrays.compare(parts(left), parts(right), SHORTER_FIRST);
        return byParts != 0 ? byParts : left.compareTo(right);
    }

    private static boolean isNumbered(String rule) {
        return !rule.isEmpty() && Character.isDigit(rule.charAt(0));
    }

    private static String[] parts(String rule) {
        return PART.matcher(rule).results().map(part -> part.group()).toArray(String[]::new);
    }
}
