package dev.judgecall.bench.audit;

import dev.judgecall.input.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares the speed of {@code audit} in two builds after warm-up, and fails unless the newer is fast enough. */
public final class AuditSpeed {
    private static final double LEAST_RATIO = 4;
    /** In each build's own processor time, so that a busy machine does not cut it short. */
    private static final Duration WARM_UP = Duration.ofSeconds(Long.getLong("bench.warmUp", 250));

    private static final int ROUNDS = 8;
    private static final int PLAYS_A_ROUND = 1_000;

    /** Enough for every state check. */
    private static final int LIMIT = 300;

    private final RunningAudit older;
    private final RunningAudit newer;

    private AuditSpeed(RunningAudit older, RunningAudit newer) {
        this.older = older;
        this.newer = newer;
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 5) {
            System.err.println("Arguments: OLDER NEWER CARDS PLAYS.jsonl STATE_CHECK_FOLDER");
            System.err.println("A build is a runnable jar, or the launcher of a checkout.");
            System.exit(2);
        }
        List<String> plays = lines(Path.of(args[3]));
        List<String> checks = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(args[4]))) {
            for (Path file : files.sorted().toList()) {
                checks.addAll(lines(file));
            }
        }
        double least;
        try (RunningAudit older = new RunningAudit(Path.of(args[0]), Path.of(args[2]), LIMIT);
                RunningAudit newer = new RunningAudit(Path.of(args[1]), Path.of(args[2]), LIMIT)) {
            least = new AuditSpeed(older, newer).leastRatio(plays, checks);
        }
        System.exit(least >= LEAST_RATIO ? 0 : 1);
    }

    /** No measured play is met in the warm-up, so reading a card for the first time is part of its figure. */
    private double leastRatio(List<String> plays, List<String> checks) throws IOException {
        Collections.shuffle(plays, new Random(0));
        List<List<String>> playRounds = IntStream.range(0, ROUNDS)
                .mapToObj(round -> plays.subList(round * PLAYS_A_ROUND, (round + 1) * PLAYS_A_ROUND))
                .toList();
        List<String> otherPlays = plays.subList(ROUNDS * PLAYS_A_ROUND, plays.size());
        Stream.of(older, newer).parallel().forEach(build -> warm(build, otherPlays, checks));
        return Math.min(
                compare("play records", playRounds), compare("state checks", Collections.nCopies(ROUNDS, checks)));
    }

    /** One record at a time leaves the compiler an equal share, and it is what a warm-up waits for. */
    private static void warm(RunningAudit audit, List<String> plays, List<String> checks) {
        try {
            for (int i = 0; audit.processorTime().compareTo(WARM_UP) < 0; i++) {
                audit.audit(List.of(plays.get(i % plays.size())));
                audit.audit(List.of(checks.get(i % checks.size())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The builds take turns, so that a change in the machine's load falls on both. */
    private double compare(String what, List<List<String>> rounds) throws IOException {
        List<RunningAudit.Batch> before = new ArrayList<>();
        List<RunningAudit.Batch> after = new ArrayList<>();
        for (List<String> round : rounds) {
            RunningAudit.Batch all = older.audit(round);
            List<Integer> taken = IntStream.range(0, round.size())
                    .filter(i -> !all.verdicts().get(i).equals(RunningAudit.REJECTED))
                    .boxed()
                    .toList();
            before.add(new RunningAudit.Batch(
                    taken.stream().map(all.verdicts()::get).toList(), all.wall(), all.processor()));
            after.add(newer.audit(taken.stream().map(round::get).toList()));
        }
        double ratio = report(what, total(before), total(after));
        System.out.printf(
                "  processor ms a round, which falls if the warm-up was short: older %s, newer %s%n",
                millis(before), millis(after));
        return ratio;
    }

    private static List<Long> millis(List<RunningAudit.Batch> rounds) {
        return rounds.stream().map(round -> round.processor().toMillis()).toList();
    }

    private static RunningAudit.Batch total(List<RunningAudit.Batch> batches) {
        return new RunningAudit.Batch(
                batches.stream().flatMap(batch -> batch.verdicts().stream()).toList(),
                batches.stream().map(RunningAudit.Batch::wall).reduce(Duration.ZERO, Duration::plus),
                batches.stream().map(RunningAudit.Batch::processor).reduce(Duration.ZERO, Duration::plus));
    }

    private static double report(String what, RunningAudit.Batch before, RunningAudit.Batch after) {
        int count = before.verdicts().size();
        long changed = IntStream.range(0, count)
                .filter(i -> !before.verdicts().get(i).equals(after.verdicts().get(i)))
                .count();
        System.out.printf(Locale.ROOT, "%s: %,d audited, %,d with another verdict%n", what, count, changed);
        ratio("processor", before.processor(), after.processor(), count);
        return ratio("wall", before.wall(), after.wall(), count);
    }

    private static double ratio(String clock, Duration before, Duration after, int count) {
        double ratio = (double) before.toNanos() / after.toNanos();
        System.out.printf(
                Locale.ROOT,
                "  %-9s ms a record: older %.3f, newer %.3f, ratio %.2f%n",
                clock,
                before.toNanos() / 1e6 / count,
                after.toNanos() / 1e6 / count,
                ratio);
        return ratio;
    }

    private static List<String> lines(Path file) throws IOException {
        try (BufferedReader in = new BufferedReader(TextInput.open(Files.newInputStream(file)))) {
            return new ArrayList<>(in.lines().filter(line -> !line.isBlank()).toList());
        }
    }
}
