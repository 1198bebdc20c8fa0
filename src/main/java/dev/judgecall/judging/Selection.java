package dev.judgecall.judging;

import dev.judgecall.document.Document;
import dev.judgecall.document.Expectation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks scenarios by tag and by rule. With several of a kind any one will do; with both kinds, both must fit. */
public record Selection(List<String> tags, List<String> rules) {
    private static final Pattern RULE_NUMBER = Pattern.compile("(?<![\\w./])([1-9]\\d{2}\\.\\d+[a-z]{0,2}|S[1-5])\\b");

    public boolean includes(Document<?> scenario) {
        boolean tagged = tags.isEmpty()
                || scenario.header().tags().stream()
                        .anyMatch(tag -> tags.stream().anyMatch(tag::equalsIgnoreCase));
        return tagged
                && (rules.isEmpty()
                        || rulesOf(scenario).stream()
                                .anyMatch(rule -> rules.stream().anyMatch(wanted -> covers(wanted, rule))));
    }

    /** Returns the rules that a scenario is about: those of its {@code expect}, and those that its source cites. */
    public static Set<String> rulesOf(Document<?> scenario) {
        Set<String> rules = new LinkedHashSet<>();
        Expectation expect = scenario.expect();
        if (expect != null) {
            rules.addAll(expect.rules());
            rules.addAll(expect.notRules());
        }
        RULE_NUMBER
                .matcher(Objects.requireNonNullElse(scenario.header().source(), ""))
                .results()
                .forEach(number -> rules.add(number.group()));
        return rules;
    }

    /** 704 covers 704.5, which covers 704.5a; but 704.5a does not cover 704.5aa, nor 903.1 903.10. */
    public static boolean covers(String wanted, String rule) {
        if (!rule.regionMatches(true, 0, wanted, 0, wanted.length()) || wanted.isEmpty()) {
            return false;
        }
        return rule.length() == wanted.length()
                || (Character.isDigit(wanted.charAt(wanted.length() - 1))
                        && !Character.isDigit(rule.charAt(wanted.length())));
    }
}
