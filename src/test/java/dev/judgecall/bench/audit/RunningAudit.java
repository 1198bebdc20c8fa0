package dev.judgecall.bench.audit;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One process of {@code judgecall audit}, which takes batch after batch of records and stays warm between them. */
final class RunningAudit implements AutoCloseable {
    static final String REJECTED = "rejected";

    private static final Pattern VERDICT = Pattern.compile("\"verdict\":\"(\\w+)\"");

    private final Process process;
    private final Writer records;
    private final BufferedReader results;

    /** The verdicts on some records, with the wall time and the processor time of all threads. */
    record Batch(List<String> verdicts, Duration wall, Duration processor) {}

    /** Takes a runnable jar, or the launcher of a checkout. */
    RunningAudit(Path build, Path cards, int limit) throws IOException {
        List<String> command = new ArrayList<>();
        if (build.toString().endsWith(".jar")) {
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.add("-jar");
        }
        command.add(build.toAbsolutePath().toString());
        command.addAll(List.of("audit", "-", "--format=json", "--cards=" + cards, "--limit=" + limit));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        records = process.outputWriter(StandardCharsets.UTF_8);
        results = process.inputReader(StandardCharsets.UTF_8);
    }

    Batch audit(List<String> batch) throws IOException {
        Duration used = processorTime();
        long start = System.nanoTime();
        CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> send(batch));
        List<String> lines = new ArrayList<>();
        while (lines.size() < batch.size()) {
            String line = results.readLine();
            if (line == null) {
                throw new IOException("The audit ended early; run it by itself to see why");
            }
            lines.add(line);
        }
        Duration wall = Duration.ofNanos(System.nanoTime() - start);
        Duration processor = processorTime().minus(used);
        sent.join();
        return new Batch(lines.stream().map(RunningAudit::verdict).toList(), wall, processor);
    }

    private void send(List<String> batch) {
        try {
            for (String record : batch) {
                records.append(record).append('\n');
            }
            records.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String verdict(String result) {
        Matcher verdict = VERDICT.matcher(result);
        return verdict.find() ? verdict.group(1) : REJECTED;
    }

    Duration processorTime() {
        return process.info()
                .totalCpuDuration()
                .orElseThrow(() -> new IllegalStateException(
                        "The audit has ended, or this system does not tell its processor time"));
    }

    @Override
    public void close() {
        process.destroy();
    }
}
