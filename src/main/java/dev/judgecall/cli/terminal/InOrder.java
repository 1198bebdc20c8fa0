package dev.judgecall.cli.terminal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works on a stream with all cores, and hands on the results in its order. Each thread fetches its own next item, and
 * hands on whatever results its own has completed, so no thread has to wake another while the work goes evenly.
 */
public final class InOrder<T, R> {
    /** How large the results that wait for a slow item may be together. */
    private static final long MOST_WAITING = 4_000_000;

    private static final int SIZE_OF_ANY_RESULT = 1_000;

    private final Iterator<T> items;
    private final Function<T, R> work;
    private final ToIntFunction<R> size;
    private final Receiver<R> results;

    /** Held while reading, which can block. It is not the lock of the results, so none is held back meanwhile. */
    private final Object reading = new Object();

    private long fetched;
    private boolean exhausted;
    private volatile long atHand;

    private final Map<Long, R> waiting = new HashMap<>();
    private long waitingSize;
    private long handedOn;
    private long total = Long.MAX_VALUE;
    private @Nullable Throwable failure;
    private boolean stopped;

    /** Takes the results, one at a time, on any thread. */
    public interface Receiver<R> {
        /** If {@code more} is true, the next item is at hand already, so a result or a failure is sure to follow. */
        void accept(R result, boolean more);
    }

    private InOrder(Iterator<T> items, Function<T, R> work, ToIntFunction<R> size, Receiver<R> results) {
        this.items = items;
        this.work = work;
        this.size = size;
        this.results = results;
    }

    /**
     * Returns once all results are handed on. What is thrown on the way is thrown here, after the results before it.
     *
     * @param size about how many bytes a result holds
     */
    public static <T, R> void run(Iterator<T> items, Function<T, R> work, ToIntFunction<R> size, Receiver<R> results)
            throws InterruptedException {
        InOrder<T, R> run = new InOrder<>(items, work, size, results);
        List<Thread> workers = new ArrayList<>();
        try {
            for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
                Thread worker = new Thread(run::workOn, "worker");
                worker.setDaemon(true);
                worker.start();
                workers.add(worker);
            }
            run.awaitEnd();
        } finally {
            run.stop();
            workers.forEach(Thread::interrupt);
        }
    }

    private void workOn() {
        long number = Long.MAX_VALUE;
        try {
            while (awaitRoom()) {
                T item;
                synchronized (reading) {
                    number = fetched++;
                    exhausted = exhausted || !items.hasNext();
                    if (exhausted) {
                        endAt(number, null);
                        return;
                    }
                    item = items.next();
                    atHand = fetched;
                }
                handOn(number, work.apply(item));
            }
        } catch (InterruptedException e) {
            // Nobody takes the results any more.
        } catch (RuntimeException | Error e) {
            endAt(number, e);
        }
    }

    private synchronized boolean awaitRoom() throws InterruptedException {
        while (waitingSize > MOST_WAITING && !stopped) {
            wait();
        }
        return !stopped && total == Long.MAX_VALUE;
    }

    private synchronized void handOn(long number, R result) {
        waiting.put(number, result);
        waitingSize += sizeOf(result);
        boolean full = waitingSize > MOST_WAITING;
        while (!stopped && handedOn < total && waiting.containsKey(handedOn)) {
            R next = Objects.requireNonNull(waiting.remove(handedOn));
            waitingSize -= sizeOf(next);
            try {
                results.accept(next, atHand > handedOn + 1);
                handedOn++;
            } catch (RuntimeException | Error e) {
                endAt(handedOn, e);
            }
        }
        if (full || handedOn == total) {
            notifyAll();
        }
    }

    private long sizeOf(R result) {
        return (long) SIZE_OF_ANY_RESULT + size.applyAsInt(result);
    }

    /** Says that there is no result with this number: the items have ended, or something was thrown. */
    private synchronized void endAt(long number, @Nullable Throwable thrown) {
        if (number < total) {
            total = number;
            failure = thrown;
        }
        notifyAll();
    }

    private synchronized void awaitEnd() throws InterruptedException {
        while (handedOn < total) {
            wait();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private synchronized void stop() {
        stopped = true;
    }
}
