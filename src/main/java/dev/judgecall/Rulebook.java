package dev.judgecall;

import dev.judgecall.kernel.BuiltInRules;
import dev.judgecall.kernel.Priorities;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.skirmish.SkirmishGame;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kie.api.KieBase;

/** The rules that one referee applies. They are loaded when first needed, and the compiled ones are shared. */
final class Rulebook {

    private final Priorities priorities;
    private final Predicate<String> filter;
    private final Amendments.Applied amended;

    private record Listed(String name, String number, String game, String category, int salience) implements Rule {}

    Rulebook(List<Category> order, Predicate<String> filter) {
        this(new Priorities(order.stream().map(Category::toString).toList()), filter, Amendments.Applied.NONE);
    }

    private Rulebook(Priorities priorities, Predicate<String> filter, Amendments.Applied amended) {
        this.priorities = priorities;
        this.filter = amended.off().isEmpty() ? filter : rule -> !amended.off().contains(rule) && filter.test(rule);
        this.amended = amended;
    }

    /** Returns these rules with the amendments, which are compiled now. */
    Rulebook with(Amendments amendments) {
        return amendments.isEmpty()
                ? this
                : new Rulebook(priorities, filter, amendments.apply(listings().toList(), priorities));
    }

    RuleBase magic(boolean explains) {
        KieBase base = amended.magic();
        return base != null
                ? new RuleBase(base, priorities, filter, amended.added())
                : new RuleBase(BuiltInRules.of("magic", explains), priorities, filter);
    }

    RuleBase skirmish() {
        return new RuleBase(BuiltInRules.of("skirmish", true), SkirmishGame.PRIORITIES, filter);
    }

    private Stream<RuleBase.Listing> listings() {
        return Stream.concat(magic(true).catalogue().stream(), skirmish().catalogue().stream())
                .distinct();
    }

    List<Rule> catalogue() {
        return listings()
                .filter(rule -> !amended.off().contains(rule.name()))
                .sorted(Comparator.comparingInt(rule -> -rule.salience()))
                .<Rule>map(
                        rule -> new Listed(rule.name(), rule.number(), rule.pack(), rule.category(), rule.salience()))
                .toList();
    }
}
