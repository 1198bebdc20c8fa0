package dev.judgecall.kernel;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.drools.model.Model;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * Loads the rules that the build compiled. It goes round {@code KieContainer}, which takes a second longer to start,
 * through Drools's internal API; such use is kept in this class and in {@code kernel.memory}.
 */
public final class CompiledRules {
    private static final String MODEL_LIST = "/META-INF/kie/dev.judgecall/judgecall/drools-model";

    private CompiledRules() {}

    /** Builds the rule base of the kernel's rules and those in {@code rules/PACK}. */
    public static KieBase load(String pack) {
        return KieBaseBuilder.createKieBaseFromModel(models(pack));
    }

    /** Like {@link #load}, without the rules that are marked {@code @explains}, whose tests would take time for nothing. */
    static KieBase loadUnexplaining(String pack) {
        return KieBaseBuilder.createKieBaseFromModel(
                models(pack).stream().map(CompiledRules::unexplaining).toList());
    }

    private static Model unexplaining(Model whole) {
        ModelImpl model = new ModelImpl(whole.getName())
                .withGlobals(whole.getGlobals())
                .withQueries(whole.getQueries())
                .withRules(whole.getRules().stream()
                        .filter(rule -> !rule.getMetaData().containsKey("explains"))
                        .toList());
        whole.getTypeMetaDatas().forEach(model::addTypeMetaData);
        return model;
    }

    private static List<Model> models(String pack) {
        List<Model> models = new ArrayList<>();
        for (String line : modelList().lines().toList()) {
            if (line.startsWith("rules.kernel.") || line.startsWith("rules." + pack + ".")) {
                models.add(instantiate(line.strip()));
            }
        }
        return models;
    }

    private static String modelList() {
        try (InputStream in = CompiledRules.class.getResourceAsStream(MODEL_LIST)) {
            if (in == null) {
                throw new IllegalStateException("The compiled rules are missing. Build with: mvn package");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Model instantiate(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Model.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException broken) {
            throw new IllegalStateException("The compiled rules are damaged. Build with: mvn clean package", broken);
        }
    }
}
