package dev.judgecall.mutation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drools.compiler.kproject.models.KieBaseModelImpl;
import org.drools.model.Model;
import org.drools.model.Rule;
import org.drools.model.codegen.ExecutableModelProject;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.CanonicalKieModule;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** The rules and some mutants of them. Compiling is slow, so it is done once, and each rule base picks its rules. */
final class MutatedRules {
    private static final String PREFIX = "mutant ";

    private final List<Mutant> mutants;
    private final List<Model> models;

    MutatedRules(Map<String, String> sources, List<Mutant> mutants) {
        this.mutants = mutants;
        Map<String, String> texts = new HashMap<>(sources);
        for (Mutant mutant : mutants) {
            texts.merge(mutant.file(), "\nrule \"" + nameOf(mutant) + "\"" + mutant.body() + "\n", String::concat);
        }
        KieFileSystem files = KieServices.get().newKieFileSystem();
        texts.forEach(files::write);
        KieBuilder builder = KieServices.get().newKieBuilder(files).buildAll(ExecutableModelProject.class);
        if (builder.getResults().hasMessages(Message.Level.ERROR)) {
            throw new IllegalStateException("A mutant does not compile: " + builder.getResults());
        }
        CanonicalKieModule module = (CanonicalKieModule) builder.getKieModule();
        KieBaseModelImpl base = (KieBaseModelImpl) module.getKieModuleModel()
                .getKieBaseModels()
                .values()
                .iterator()
                .next();
        models = List.copyOf(module.getModelForKBase(base));
    }

    private String nameOf(Mutant mutant) {
        return PREFIX + mutants.indexOf(mutant);
    }

    /** Returns the rules with the mutant in its original's place, or unchanged for null. */
    KieBase with(@Nullable Mutant mutant) {
        return KieBaseBuilder.createKieBaseFromModel(models.stream()
                .<Model>map(model -> new ModelImpl(model.getName())
                        .withGlobals(model.getGlobals())
                        .withRules(rules(model, mutant)))
                .toList());
    }

    private List<Rule> rules(Model model, @Nullable Mutant mutant) {
        Map<String, Rule> byName = new HashMap<>();
        model.getRules().forEach(rule -> byName.put(rule.getName(), rule));
        return model.getRules().stream()
                .filter(rule -> !rule.getName().startsWith(PREFIX))
                .map(rule -> mutant != null && rule.getName().equals(mutant.rule())
                        ? Objects.requireNonNull(byName.get(nameOf(mutant)))
                        : rule)
                .toList();
    }
}
