package dev.judgecall.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Referee;
import dev.judgecall.document.Inputs;
import dev.judgecall.judging.Case;
import dev.judgecall.kernel.BuiltInRules;
import dev.judgecall.kernel.memory.MemoryPool;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kie.api.KieBase;

/** Runs the scenarios against a seeded sample of mutants. Its name keeps it out of the ordinary test run. */
class MutationRun {
    private static final Path RULES = Path.of("src/main/resources/rules");
    private static final int PATIENCE_SECONDS = 20;

    private final List<Case<?>> scenarios = new ArrayList<>();

    @Test
    void printTheMutantsThatSurvive() throws Exception {
        Map<String, String> sources = sources();
        List<Mutant> places = new ArrayList<>();
        sources.forEach((file, drl) -> places.addAll(Mutant.allOf(file, drl)));
        Pattern only = Pattern.compile(System.getProperty("only", ""));
        places.removeIf(place -> !only.matcher(place.toString()).find());
        Collections.shuffle(places, new Random(Long.getLong("seed", 1)));
        List<Mutant> sample = places.subList(0, Math.min(places.size(), Integer.getInteger("mutants", 100)));
        MutatedRules rules = new MutatedRules(sources, sample);

        Referee referee = Referee.builder().build();
        Inputs.of(Path.of("scenarios")).forEach(raw -> scenarios.add(Case.read(raw, referee)));
        install(rules.with(null));
        int all = scenarios.size();
        // A scenario that fails anyway would seem to catch every mutant.
        scenarios.removeIf(scenario -> !scenario.test().strictly().passed());
        assertThat(scenarios).isNotEmpty();

        int caught = 0;
        for (Mutant mutant : sample) {
            install(rules.with(mutant));
            if (someScenarioFails()) {
                caught++;
            } else {
                System.out.println("survived: " + mutant);
            }
        }
        System.out.printf(
                "%d of %d mutants caught, sampled from %d places, by the %d of %d scenarios that pass unmutated%n",
                caught, sample.size(), places.size(), scenarios.size(), all);
    }

    private static Map<String, String> sources() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        for (String pack : List.of("kernel", "magic")) {
            try (Stream<Path> files = Files.list(RULES.resolve(pack))) {
                for (Path file : files.toList()) {
                    sources.put(file.toString(), Files.readString(file));
                }
            }
        }
        return sources;
    }

    /** Goes round the API, which rightly has no way to swap the built-in rules. */
    private static void install(KieBase rules) throws ReflectiveOperationException {
        MemoryPool pool = new MemoryPool(rules);
        for (String name : List.of("WHOLE", "UNEXPLAINING")) {
            Field loaded = BuiltInRules.class.getDeclaredField(name);
            loaded.setAccessible(true);
            Map.class.getMethod("put", Object.class, Object.class).invoke(loaded.get(null), "magic", pool);
        }
    }

    private boolean someScenarioFails() throws InterruptedException {
        for (int i = 0; i < scenarios.size(); i++) {
            if (fails(scenarios.get(i))) {
                // What has caught one mutant is likely to catch another.
                scenarios.add(0, scenarios.remove(i));
                return true;
            }
        }
        return false;
    }

    /** A crash or a run without end fails a scenario as a wrong verdict does. */
    private static boolean fails(Case<?> scenario) throws InterruptedException {
        FutureTask<Boolean> run =
                new FutureTask<>(() -> scenario.test().strictly().passed());
        Thread thread = new Thread(run);
        thread.setDaemon(true);
        thread.start();
        try {
            return !run.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException broken) {
            run.cancel(true);
            return true;
        }
    }
}
