package dev.judgecall.http;

import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The threads that do the work of requests, behind a bounded queue. Work that runs out of time is interrupted. */
final class Workers implements AutoCloseable {
    private final ThreadPoolExecutor pool;
    private final Semaphore places;
    private final Duration time;

    Workers(int threads, int queue, Duration time) {
        this.time = time;
        places = new Semaphore(threads + queue);
        pool = new ThreadPoolExecutor(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
            Thread thread = new Thread(work, "judgecall-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Ends the work of a request whose time is up. The engine does the same by itself. */
    static void stopIfLate() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Waits for the result, or throws what the work threw, or a {@link Refusal}. */
    Reply run(Supplier<Reply> work) throws InterruptedException {
        if (!places.tryAcquire()) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "The queue is full; send the request again in a moment.");
        }
        CountDownLatch started = new CountDownLatch(1);
        FutureTask<Reply> task = new FutureTask<>(() -> {
            started.countDown();
            return work.get();
        });
        try {
            pool.execute(task);
            if (!started.await(time.toMillis(), TimeUnit.MILLISECONDS) && pool.remove(task)) {
                throw new Refusal(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "No worker came free in time; send the request again in a moment.");
            }
            return task.get(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "The work was stopped at the limit of " + time.toMillis()
                            + " ms; send fewer objects, actions or records, or raise --timeout.");
        } catch (ExecutionException e) {
            throw unwrapped(e);
        } finally {
            task.cancel(true);
            places.release();
        }
    }

    private static RuntimeException unwrapped(ExecutionException e) {
        if (e.getCause() instanceof OutOfMemoryError) {
            return new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE, "The service ran out of memory; send less, or try later.");
        }
        return e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
    }

    int busy() {
        return pool.getActiveCount();
    }

    int waiting() {
        return pool.getQueue().size();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
