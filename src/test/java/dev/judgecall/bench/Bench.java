package dev.judgecall.bench;

import dev.judgecall.magic.position.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and prints the ratios that the project holds itself to. It fails if one does not hold. */
public final class Bench {
    private final Map<String, Double> microseconds = new HashMap<>();
    private boolean allHold = true;

    private Bench() {}

    public static void main(String[] args) throws RunnerException {
        Bench bench = new Bench();
        bench.measure(System.getProperty("bench.only", ""));
        bench.report();
        System.exit(bench.allHold ? 0 : 1);
    }

    private void measure(String only) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include("Benchmark\\.(" + (only.isEmpty() ? ".*" : only) + ")$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .warmupIterations(8)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(1))
                .forks(1)
                .shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            String parameter = result.getParams().getParamsKeys().iterator().next();
            microseconds.put(
                    result.getPrimaryResult().getLabel() + " "
                            + result.getParams().getParam(parameter),
                    result.getPrimaryResult().getScore());
        }
    }

    private void report() {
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
            line(measured + " / " + against, microseconds.get(measured) / microseconds.get(against), most);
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
