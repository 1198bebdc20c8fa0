package dev.judgecall.bench;

import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, and prints the ratios that the project holds itself to. It fails if one does not hold. */
public final class Bench {
    private static final int WARM_UP_ROUNDS = 3;
    private static final int ROUNDS = 9;

    /** Each benchmark's time in each round. */
    private final Map<String, List<Double>> microseconds = new TreeMap<>();

    private boolean allHold = true;

    private Bench() {}

    public static void main(String[] args) throws RunnerException {
        Bench bench = new Bench();
        bench.measure(System.getProperty("bench.only", ""));
        bench.report();
        System.exit(bench.allHold ? 0 : 1);
    }

    /** All run in this process, in turn and briefly, so that a change in the machine's speed falls on both sides of a ratio. */
    private void measure(String only) throws RunnerException {
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            System.out.println(round < 0 ? "Warming up" : "Round " + (round + 1) + " of " + ROUNDS);
            OptionsBuilder options = new OptionsBuilder();
            options.include("Benchmark\\.(" + (only.isEmpty() ? ".*" : only) + ")$")
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MICROSECONDS)
                    .warmupIterations(1)
                    .warmupTime(TimeValue.milliseconds(round < 0 ? 2_000 : 200))
                    .measurementIterations(1)
                    .measurementTime(TimeValue.milliseconds(500))
                    .forks(0)
                    .verbosity(VerboseMode.SILENT)
                    .shouldFailOnError(true);
            Collection<RunResult> results = new Runner(options.build()).run();
            if (round >= 0) {
                results.forEach(this::note);
            }
        }
    }

    private void note(RunResult result) {
        String parameter = result.getParams().getParamsKeys().iterator().next();
        String name =
                result.getPrimaryResult().getLabel() + " " + result.getParams().getParam(parameter);
        microseconds
                .computeIfAbsent(name, first -> new ArrayList<>())
                .add(result.getPrimaryResult().getScore());
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private void report() {
        microseconds.forEach((name, times) -> System.out.printf(
                Locale.ROOT,
                "%-24s %12.2f us  (%.2f to %.2f)%n",
                name,
                median(times),
                Collections.min(times),
                Collections.max(times)));
        System.out.println();
        ratio("idle 1000", "idle 10", 2);
        ratio("mark 1000", "mark 10", 2);
        ratio("mark 1000", "markBaseline 1000", 0.1);
        ratio("death 1000", "death 10", 3);
        ratio("wipe 1000", "wipe 100", 13);
        ratio("fresh 1000", "fresh 100", 13);
        ratio("fresh 10000", "fresh 1000", 13);
        ratio("dies busy", "dies plain", 5);
        ratio("enters busy", "enters plain", 5);
        ratio("swarm 10000", "swarm 1000", 12);
        Position board = Boards.of(100, false);
        for (int changes : List.of(0, 10_000, 100_000)) {
            long bytes = Footprint.perGame(
                    () -> Boards.REFEREE.start(board), Boards.VICTIM.get(0), changes == 100_000 ? 5 : 20, changes);
            line("KB held by a game of 100 after " + changes + " changes", bytes / 1024.0, 500);
        }
    }

    private void ratio(String measured, String against, double most) {
        if (microseconds.containsKey(measured) && microseconds.containsKey(against)) {
            List<Double> ratios = IntStream.range(0, ROUNDS)
                    .mapToObj(round -> microseconds.get(measured).get(round)
                            / microseconds.get(against).get(round))
                    .toList();
            line(measured + " / " + against, median(ratios), most);
        }
    }

    private void line(String what, double value, double most) {
        allHold &= value <= most;
        System.out.printf(
                Locale.ROOT,
                "%-50s %8.2f  (at most %s)  %s%n",
                what,
                value,
                most,
                value <= most ? "holds" : "DOES NOT HOLD");
    }
}
