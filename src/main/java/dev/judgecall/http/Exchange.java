package dev.judgecall.http;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One request that was answered, for the log. It holds no query, header or body.
 *
 * @param path as the client sent it, so it is not yet safe to print
 * @param fault what went wrong on our side, if the status is 500
 */
public record Exchange(
        Instant at,
        String client,
        String method,
        String path,
        int status,
        long bytes,
        Duration time,
        @Nullable Throwable fault) {}
