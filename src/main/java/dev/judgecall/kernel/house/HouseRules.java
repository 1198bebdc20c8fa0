package dev.judgecall.kernel.house;

import dev.judgecall.kernel.HouseRule;
import dev.judgecall.kernel.Priorities;
import dev.judgecall.kernel.fault.HouseFault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;

/** Users' files of DRL, checked and ready to be compiled. Every rule in them is a state check. */
public final class HouseRules {
    /** The category of a rule that states none. It comes last in a pass. */
    private static final String NO_CATEGORY = "house-rule";

    private final List<HouseFile> files = new ArrayList<>();
    private final Map<String, HouseRule> rules = new LinkedHashMap<>();
    private final List<Switches.Request> switches = new ArrayList<>();

    /** A text of DRL, and what errors call it. */
    public record Source(String name, String text) {}

    /**
     * Reads the sources, or throws a {@link HouseFault}.
     *
     * @param imports what every file can use without importing it
     * @param builtIn the names that are taken
     */
    public HouseRules(List<Source> sources, List<String> imports, List<String> categories, Set<String> builtIn) {
        List<HouseFault.Problem> problems = new ArrayList<>();
        for (Source source : sources) {
            HouseFile file = new HouseFile(source, files.size() + 1, imports);
            files.add(file);
            if (file.rules.isEmpty()) {
                problems.add(
                        new HouseFault.Problem(file.name, 0, "has no rules; write: rule \"name\" when … then … end"));
            }
            for (RuleDescr stated : file.rules) {
                HouseRule rule = file.place(stated);
                HouseRule namesake = rules.putIfAbsent(rule.name(), rule);
                if (namesake != null) {
                    problems.add(rule.problem(
                            "is also at " + namesake.file() + ":" + namesake.line() + "; rename or remove one"));
                } else if (builtIn.contains(rule.name())) {
                    problems.add(rule.problem(
                            "has the name of a built-in rule; rename it and, if it is to replace that rule, give it @switchOff(\""
                                    + rule.name() + "\")"));
                }
                file.slips(stated, categories).forEach(slip -> problems.add(rule.problem(slip)));
                HouseFile.switchedOff(stated)
                        .forEach(name -> switches.add(new Switches.Request(name, rule.file(), rule.line())));
            }
        }
        HouseFault.throwIfAny(problems);
    }

    /** Returns what the files' {@code @switchOff} annotations name. */
    public List<Switches.Request> switches() {
        return switches;
    }

    /** Returns the rules by name. */
    public Map<String, HouseRule> rules() {
        return Map.copyOf(rules);
    }

    /** Compiles the rules into a base that nobody uses yet, or throws a {@link HouseFault}. */
    public void addTo(KieBase base, Priorities priorities) {
        List<HouseFault.Problem> problems = new ArrayList<>();
        List<KiePackage> packages = new ArrayList<>();
        for (HouseFile file : files) {
            Compilation compiled = Compilation.of(file.packageName, file.text);
            if (!compiled.errors().isEmpty()) {
                problems.addAll(ErrorLines.of(file, compiled.errors()));
            }
            for (KiePackage pack : compiled.packages()) {
                pack.getRules().forEach(rule -> placeInBand((RuleImpl) rule, file, priorities));
                packages.add(pack);
            }
        }
        HouseFault.throwIfAny(problems);
        ((InternalKnowledgeBase) base).addPackages(packages);
    }

    private static void placeInBand(RuleImpl rule, HouseFile file, Priorities priorities) {
        String category = file.rules.stream()
                .filter(stated -> stated.getName().equals(rule.getName()))
                .flatMap(stated -> Stream.ofNullable(HouseFile.category(stated)))
                .findFirst()
                .orElse(NO_CATEGORY);
        rule.addMetaAttribute("category", category);
        rule.setSalience(new SalienceInteger(priorities.of(category)));
    }
}
