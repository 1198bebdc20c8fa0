package dev.judgecall.http;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Hands exchanges to the log on a thread of its own, so that a log that nobody reads cannot stall the service. */
final class RequestLog implements AutoCloseable {
    private static final int BACKLOG = 4096;

    private final AtomicLong dropped = new AtomicLong();
    private final Consumer<Exchange> writer;
    private final ThreadPoolExecutor thread = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(BACKLOG), (line, full) -> dropped.incrementAndGet());

    RequestLog(Consumer<Exchange> writer) {
        this.writer = writer;
    }

    void add(Exchange exchange) {
        thread.execute(() -> writer.accept(exchange));
    }

    long dropped() {
        return dropped.get();
    }

    @Override
    public void close() {
        thread.shutdown();
        try {
            thread.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
