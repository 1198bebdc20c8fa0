package dev.judgecall;

import dev.judgecall.kernel.CompiledRules;
import dev.judgecall.kernel.Priorities;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.skirmish.SkirmishGame;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.kie.api.KieBase;

/** The rules that one referee applies. They are loaded when first needed, and the compiled ones are shared. */
final class Rulebook {
    private static final Map<String, KieBase> COMPILED = new ConcurrentHashMap<>();

    private final Priorities priorities;
    private final Predicate<String> filter;

    private record Listed(String name, String number, String game, String category, int salience) implements Rule {}

    Rulebook(List<Category> order, Predicate<String> filter) {
        priorities = new Priorities(order.stream().map(Category::toString).toList());
        this.filter = filter;
    }

    RuleBase magic() {
        return new RuleBase(COMPILED.computeIfAbsent("magic", CompiledRules::load), priorities, filter);
    }

    RuleBase skirmish() {
        return new RuleBase(COMPILED.computeIfAbsent("skirmish", CompiledRules::load), SkirmishGame.PRIORITIES, filter);
    }

    List<Rule> catalogue() {
        return Stream.concat(magic().catalogue().stream(), skirmish().catalogue().stream())
                .distinct()
                .sorted(Comparator.comparingInt(rule -> -rule.salience()))
                .<Rule>map(rule -> new Listed(
                        rule.name(), rule.name().split(" ", 2)[0], rule.pack(), rule.category(), rule.salience()))
                .toList();
    }
}
