package dev.judgecall.bench.audit;

import dev.judgecall.input.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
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
    private static final Duration WARM_UP = Duration.ofSeconds(Long.getLong("bench.warmUp", 40));
    private static final int WARM_UP_BATCH = 250;
    private static final int ROUNDS = 5;
    private static final int PLAYS_MEASURED = 2_000;
    private static final int PLAY_LIMIT = 200;
    private static final int CHECK_LIMIT = 2_000;

    private final Path older;
    private final Path newer;
    private final Path cards;

    private AuditSpeed(Path older, Path newer, Path cards) {
        this.older = older;
        this.newer = newer;
        this.cards = cards;
    }

    public static void main(String[] args) throws IOException {
        if (args.length != 5) {
            System.err.println("Arguments: OLDER NEWER CARDS PLAYS.jsonl STATE_CHECK_FOLDER");
            System.err.println("A build is a runnable jar, or the launcher of a checkout.");
            System.exit(2);
        }
        AuditSpeed speed = new AuditSpeed(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]));
        double plays = speed.onPlays(Path.of(args[3]));
        double checks = speed.onStateChecks(Path.of(args[4]));
        System.exit(Math.min(plays, checks) >= LEAST_RATIO ? 0 : 1);
    }

    /** No measured record is met in the warm-up, so reading a card for the first time is part of the figure. */
    private double onPlays(Path file) throws IOException {
        List<String> all = lines(file);
        Collections.shuffle(all, new Random(0));
        int sample = Math.min(PLAYS_MEASURED, all.size() / 2);
        List<String> measured = takenByOlder(all.subList(0, sample));
        List<List<String>> rounds = IntStream.range(0, ROUNDS)
                .mapToObj(i -> measured.subList(i * measured.size() / ROUNDS, (i + 1) * measured.size() / ROUNDS))
                .toList();
        return compare("play records", all.subList(sample, all.size()), rounds, PLAY_LIMIT);
    }

    private double onStateChecks(Path folder) throws IOException {
        List<String> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                all.addAll(lines(file));
            }
        }
        return compare("state checks", all, Collections.nCopies(ROUNDS, all), CHECK_LIMIT);
    }

    private List<String> takenByOlder(List<String> records) throws IOException {
        try (RunningAudit audit = new RunningAudit(older, cards, 1)) {
            List<String> verdicts = audit.audit(records).verdicts();
            return IntStream.range(0, records.size())
                    .filter(i -> !verdicts.get(i).equals(RunningAudit.REJECTED))
                    .mapToObj(records::get)
                    .toList();
        }
    }

    /** The builds take turns, so that a change in the machine's load falls on both. */
    private double compare(String what, List<String> warmUp, List<List<String>> rounds, int limit) throws IOException {
        List<RunningAudit.Batch> before = new ArrayList<>();
        List<RunningAudit.Batch> after = new ArrayList<>();
        try (RunningAudit one = new RunningAudit(older, cards, limit);
                RunningAudit other = new RunningAudit(newer, cards, limit)) {
            warm(one, warmUp);
            warm(other, warmUp);
            for (List<String> round : rounds) {
                before.add(one.audit(round));
                after.add(other.audit(round));
            }
        }
        return report(what, total(before), total(after));
    }

    private static void warm(RunningAudit audit, List<String> records) throws IOException {
        long end = System.nanoTime() + WARM_UP.toNanos();
        for (int from = 0; System.nanoTime() < end; ) {
            int to = Math.min(from + WARM_UP_BATCH, records.size());
            audit.audit(records.subList(from, to));
            from = to % records.size();
        }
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
