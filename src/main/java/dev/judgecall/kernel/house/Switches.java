package dev.judgecall.kernel.house;

import dev.judgecall.input.Names;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.kernel.fault.HouseFault;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Works out which built-in rules a user means to switch off. */
public final class Switches {
    private Switches() {}

    /** A rule's whole name or its number, and where it was asked for. */
    public record Request(String typed, String file, int line) {}

    /**
     * Returns the names of the rules that are off, or throws a {@link HouseFault}.
     *
     * @param optional whether a game can be played without a rule
     */
    public static Set<String> resolve(
            List<Request> requests, List<RuleBase.Listing> rules, Predicate<RuleBase.Listing> optional) {
        Set<String> off = new HashSet<>();
        List<HouseFault.Problem> problems = new ArrayList<>();
        for (Request request : requests) {
            String key = Names.key(request.typed());
            List<RuleBase.Listing> meant = rules.stream()
                    .filter(rule -> key.equals(Names.key(rule.name())) || key.equals(Names.key(rule.number())))
                    .toList();
            String fault = meant.isEmpty()
                    ? "no rule has that name or number; " + mend(request.typed(), rules)
                    : meant.stream()
                            .filter(optional.negate())
                            .map(rule -> "the game cannot run without \"" + rule.name() + "\""
                                    + (meant.size() > 1 ? "; give the whole name of one rule" : ""))
                            .findFirst()
                            .orElse(null);
            if (fault != null) {
                problems.add(new HouseFault.Problem(
                        request.file(),
                        request.line(),
                        "\"" + request.typed() + "\" cannot be switched off: " + fault));
            }
            meant.forEach(rule -> off.add(rule.name()));
        }
        HouseFault.throwIfAny(problems);
        return Set.copyOf(off);
    }

    private static String mend(String typed, List<RuleBase.Listing> rules) {
        Map<String, String> spellings = new LinkedHashMap<>();
        for (RuleBase.Listing rule : rules) {
            for (String spelling : List.of(
                    rule.name(),
                    rule.number(),
                    rule.name().substring(rule.number().length()))) {
                spellings.putIfAbsent(spelling, rule.name());
            }
        }
        String nearest = Optional.ofNullable(Names.nearest(typed, spellings.keySet()))
                .orElseGet(() -> Names.nearest(
                        typed.strip().split(" ", 2)[0],
                        rules.stream().map(RuleBase.Listing::number).toList()));
        return nearest == null ? "`judgecall rules` lists them" : "did you mean \"" + spellings.get(nearest) + "\"?";
    }
}
