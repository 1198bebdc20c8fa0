package dev.judgecall;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs one game's time limit. All games share one daemon thread, which exists only while some limit runs. */
final class QuestionTimer {
    private static final ScheduledThreadPoolExecutor CLOCK = clock();

    private final Duration limit;
    private @Nullable Future<?> running;

    QuestionTimer(Duration limit) {
        this.limit = limit;
    }

    private static ScheduledThreadPoolExecutor clock() {
        ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, task -> {
            Thread thread = new Thread(task, "judgecall-question-timer");
            thread.setDaemon(true);
            return thread;
        });
        clock.setRemoveOnCancelPolicy(true);
        clock.setKeepAliveTime(1, TimeUnit.SECONDS);
        clock.allowCoreThreadTimeOut(true);
        return clock;
    }

    void start(Runnable whenUp) {
        stop();
        running = CLOCK.schedule(() -> report(whenUp), TimeUnit.NANOSECONDS.convert(limit), TimeUnit.NANOSECONDS);
    }

    /** Nobody waits on the task, so a failure must not stay inside it. */
    private static void report(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException failure) {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
        }
    }

    void stop() {
        if (running != null) {
            running.cancel(false);
            running = null;
        }
    }
}
