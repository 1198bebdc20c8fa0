package dev.judgecall.cli.terminal;

import dev.judgecall.document.Inputs;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** One line of progress on standard error, drawn only if that is a terminal. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;

    private final Terminal terminal;
    private final String unit;
    private final boolean visible;
    private long drawnAt = System.nanoTime() - REDRAW_NANOS;
    private boolean drawn;

    public ProgressBar(Terminal terminal, String unit) {
        this.terminal = terminal;
        this.unit = unit;
        visible = errorsGoToATerminal(terminal);
    }

    /** Counts the documents in the background, if the bar shows and they can be read twice. Until then it gives 0. */
    public LongSupplier countDocuments(List<String> names) {
        AtomicLong total = new AtomicLong();
        if (visible && names.stream().map(File::new).allMatch(file -> file.isFile() || file.isDirectory())) {
            Thread counter = new Thread(() -> {
                long count = 0;
                for (Inputs inputs = new Inputs(names, InputStream.nullInputStream());
                        inputs.hasNext();
                        inputs.next()) {
                    count++;
                }
                total.set(count);
            });
            counter.setDaemon(true);
            counter.start();
        }
        return total::get;
    }

    /** Shows how far the work is; a total of 0 or less is not known. */
    public void show(long done, long total) {
        if (!visible || System.nanoTime() - drawnAt < REDRAW_NANOS) {
            return;
        }
        String line = String.format(Locale.ROOT, "%,d %s", done, unit);
        if (total > 0) {
            int filled = (int) (WIDTH * Math.min(done, total) / total);
            line = String.format(
                    Locale.ROOT,
                    "[%s%s] %,d of %,d %s",
                    "#".repeat(filled),
                    ".".repeat(WIDTH - filled),
                    done,
                    total,
                    unit);
        }
        draw(line);
        drawn = true;
        drawnAt = System.nanoTime();
    }

    /** Takes the bar away, so that other output starts on a clean line. */
    public void clear() {
        if (drawn) {
            draw("");
            drawn = false;
        }
    }

    @Override
    public void close() {
        clear();
    }

    private void draw(String line) {
        try {
            terminal.err().write(("\r" + line + "\u001b[K").getBytes(StandardCharsets.UTF_8));
            terminal.err().flush();
        } catch (IOException e) {
            // The work goes on without its bar.
        }
    }

    /** Java cannot ask this about standard error, but Linux shows where it leads. Elsewhere standard output decides. */
    private static boolean errorsGoToATerminal(Terminal terminal) {
        if (!(terminal.err() instanceof FileOutputStream)) {
            return terminal.color();
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
                    && !"dumb".equals(terminal.environment().get("TERM"));
        } catch (IOException | UnsupportedOperationException e) {
            return terminal.color();
        }
    }
}
