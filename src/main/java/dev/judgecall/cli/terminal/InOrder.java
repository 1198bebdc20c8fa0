package dev.judgecall.cli.terminal;

import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Works on a stream with all cores, and hands on the results in its order. Only a few items are in memory at a time. */
public final class InOrder {
    private static final int ITEMS_PER_CORE = 8;

    private InOrder() {}

    /** The input is read on a thread of its own, so that a result is not held back while the next item is awaited. */
    public static <T, R> void run(Iterator<T> items, Function<T, R> work, Consumer<R> results)
            throws InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(cores, InOrder::daemon);
        BlockingQueue<Future<Optional<R>>> pending = new ArrayBlockingQueue<>(cores * ITEMS_PER_CORE);
        Thread reader = daemon(() -> {
            try {
                pending.put(submitAll(items, item -> workers.submit(() -> Optional.of(work.apply(item))), pending));
            } catch (InterruptedException e) {
                // Nobody takes the results any more.
            }
        });
        reader.start();
        try {
            for (Optional<R> next = pending.take().get();
                    next.isPresent();
                    next = pending.take().get()) {
                results.accept(next.get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        } finally {
            reader.interrupt();
            workers.shutdownNow();
        }
    }

    /** Returns what ends the results: nothing, or what went wrong while reading. */
    private static <T, R> Future<Optional<R>> submitAll(
            Iterator<T> items, Function<T, Future<Optional<R>>> submit, BlockingQueue<Future<Optional<R>>> pending)
            throws InterruptedException {
        try {
            while (items.hasNext()) {
                pending.put(submit.apply(items.next()));
            }
            return CompletableFuture.completedFuture(Optional.empty());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "worker");
        thread.setDaemon(true);
        return thread;
    }
}
