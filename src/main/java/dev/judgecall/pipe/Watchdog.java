package dev.judgecall.pipe;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Interrupts work that runs out of time. It looks now and then, so that short work does not pay for waking a timer. */
public final class Watchdog implements AutoCloseable {
    private static final long LOOK_EVERY_MILLIS = 50;

    private final Duration limit;
    private final Thread watcher = new Thread(this::watch, "time limit");
    private @Nullable Thread worker;
    private long started;
    private boolean fired;

    public Watchdog(Duration limit) {
        this.limit = limit;
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Does one piece of work on this thread. If it fails for being late, that is a {@link BadInputException}. */
    public <T> T within(Supplier<T> work) {
        begin();
        try {
            return work.get();
        } catch (RuntimeException failure) {
            throw end()
                    ? new BadInputException(new Problem(
                            "",
                            0,
                            "",
                            "the work was stopped at the limit of " + limit.toMillis() / 1000.0
                                    + " s; send less, or raise --timeout",
                            true))
                    : failure;
        } finally {
            end();
        }
    }

    private synchronized void begin() {
        worker = Thread.currentThread();
        started = System.nanoTime();
        fired = false;
    }

    private synchronized boolean end() {
        worker = null;
        if (fired) {
            Thread.interrupted();
        }
        return fired;
    }

    private void watch() {
        try {
            while (true) {
                Thread.sleep(LOOK_EVERY_MILLIS);
                look();
            }
        } catch (InterruptedException closed) {
            // Nothing is left to watch.
        }
    }

    /** It interrupts once only, so that taking the change back is not interrupted too. */
    private synchronized void look() {
        if (worker != null
                && !fired
                && Duration.ofNanos(System.nanoTime() - started).compareTo(limit) > 0) {
            fired = true;
            worker.interrupt();
        }
    }

    @Override
    public void close() {
        watcher.interrupt();
    }
}
