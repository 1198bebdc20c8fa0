package dev.judgecall.judging.conform;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One running copy of the program under test. Threads of its own read and write, so that it can never block us. */
final class EngineProcess implements AutoCloseable {
    private static final int LONGEST_LINE = 16 << 20;
    private static final int ERROR_TAIL = 300;
    private static final long GRACE_MILLIS = 500;

    private final Process process;
    private final BlockingQueue<String> requests = new ArrayBlockingQueue<>(1);
    private final BlockingQueue<Reply> replies = new ArrayBlockingQueue<>(1);
    private final Thread writer;
    private final Thread reader;
    private final Thread errorReader;
    private final Thread onShutdown = new Thread(this::kill);
    private volatile String lastErrors = "";

    /** What came back for a line. */
    sealed interface Reply {}

    record Line(String text) implements Reply {}

    /** The program closed its output. The exit code is null if it went on running. */
    record Ended(@Nullable Integer exit) implements Reply {}

    enum Fault implements Reply {
        SILENT,
        ENDLESS_LINE
    }

    /** Starts a command line in the system's shell. */
    EngineProcess(String command) throws IOException {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        process = new ProcessBuilder(windows ? List.of("cmd", "/c", command) : List.of("sh", "-c", command)).start();
        Runtime.getRuntime().addShutdownHook(onShutdown);
        errorReader = daemon(this::readErrors);
        writer = daemon(this::write);
        reader = daemon(this::read);
    }

    Reply ask(String line, Duration limit) throws InterruptedException {
        lastErrors = "";
        requests.clear();
        requests.put(line);
        return Objects.requireNonNullElse(replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS), Fault.SILENT);
    }

    /** Returns whether it has written or ended without being asked, and so is out of step. */
    boolean outOfStep() {
        return !replies.isEmpty() || !process.isAlive();
    }

    /** Returns the end of what it wrote on standard error during this case. */
    String lastErrors() {
        return lastErrors.strip();
    }

    /** Closes its input, and gives it a moment to end by itself. */
    @Override
    public void close() {
        writer.interrupt();
        List<ProcessHandle> children = process.descendants().toList();
        try {
            process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        kill();
        reader.interrupt();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }

    /** Ends the program and all that it started. */
    void kill() {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    private void write() throws IOException, InterruptedException {
        try (OutputStream in = process.getOutputStream()) {
            while (true) {
                in.write((requests.take() + "\n").getBytes(StandardCharsets.UTF_8));
                in.flush();
            }
        }
    }

    private void read() throws IOException, InterruptedException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (InputStream out = new BufferedInputStream(process.getInputStream())) {
            for (int next = out.read(); next >= 0; next = out.read()) {
                if (next == '\n') {
                    deliver(line);
                } else if (line.size() == LONGEST_LINE) {
                    replies.put(Fault.ENDLESS_LINE);
                    return;
                } else {
                    line.write(next);
                }
            }
        }
        deliver(line);
        boolean ended = process.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        errorReader.join(GRACE_MILLIS);
        replies.put(new Ended(ended ? process.exitValue() : null));
    }

    private void deliver(ByteArrayOutputStream line) throws InterruptedException {
        String text =
                line.toString(StandardCharsets.UTF_8).replace("\uFEFF", "").strip();
        line.reset();
        if (!text.isEmpty()) {
            replies.put(new Line(text));
        }
    }

    private void readErrors() throws IOException {
        byte[] buffer = new byte[8192];
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(buffer); count >= 0; count = errors.read(buffer)) {
                String all = lastErrors + new String(buffer, 0, count, StandardCharsets.UTF_8);
                lastErrors = all.substring(Math.max(0, all.length() - ERROR_TAIL));
            }
        }
    }

    private interface Pump {
        void run() throws IOException, InterruptedException;
    }

    private static Thread daemon(Pump pump) {
        Thread thread = new Thread(
                () -> {
                    try {
                        pump.run();
                    } catch (IOException | InterruptedException e) {
                        // The program is gone or was dismissed. Whoever waits for a reply learns that from the reader.
                    }
                },
                "engine under test");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
