package dev.judgecall.kernel;

import dev.judgecall.kernel.memory.MemoryPool;
import dev.judgecall.kernel.memory.WorkingMemory;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.rule.Rule;

/**
 * The compiled rules of one game, and how a referee uses them. Immutable and thread-safe.
 *
 * @param filter says, just before each firing, whether the rule of that name may fire
 * @param houseRules those of the rules that a user added, by name
 * @param pool the working memories of that base, if it has only built-in rules
 */
public record RuleBase(
        KieBase kieBase,
        Priorities priorities,
        Predicate<String> filter,
        Map<String, HouseRule> houseRules,
        @Nullable MemoryPool pool) {
    public RuleBase(
            KieBase kieBase, Priorities priorities, Predicate<String> filter, Map<String, HouseRule> houseRules) {
        this(kieBase, priorities, filter, houseRules, null);
    }

    public RuleBase(MemoryPool builtIn, Priorities priorities, Predicate<String> filter) {
        this(builtIn.base(), priorities, filter, Map.of(), builtIn);
    }
    /** What the catalogue says of one rule. */
    public record Listing(String name, String pack, String category, int salience) {
        /** Returns the number that the name starts with. */
        public String number() {
            return name.split(" ", 2)[0];
        }
    }

    WorkingMemory newMemory() {
        return pool == null ? new WorkingMemory(kieBase) : pool.take();
    }

    boolean mayFire(Rule rule) {
        return filter.test(rule.getName());
    }

    static String category(Rule rule) {
        return rule.getMetaData().get("category") instanceof String category ? category : "";
    }

    /** Returns every rule, highest salience first. */
    public List<Listing> catalogue() {
        return kieBase.getKiePackages().stream()
                .flatMap(pack -> pack.getRules().stream())
                .filter(rule -> !((RuleImpl) rule).isQuery())
                .map(this::listing)
                .sorted(Comparator.comparingInt((Listing listing) -> -listing.salience())
                        .thenComparing(Listing::name))
                .toList();
    }

    private Listing listing(Rule rule) {
        String pack = houseRules.containsKey(rule.getName())
                ? "house"
                : rule.getPackageName().substring(rule.getPackageName().lastIndexOf('.') + 1);
        String category = category(rule);
        if (!category.isEmpty()) {
            return new Listing(rule.getName(), pack, category, priorities.of(category));
        }
        int salience = ((RuleImpl) rule).getSalienceValue();
        return new Listing(rule.getName(), pack, Band.of(salience).toString(), salience);
    }
}
