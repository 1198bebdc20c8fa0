package dev.judgecall.http;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a service listens, whom it answers, and how much one request may ask of it.
 *
 * @param port 0 takes any free one
 * @param token the bearer token that requests must carry, or null for none
 * @param origins the other sites whose pages may call the service; {@code *} is all of them
 * @param workers how many requests are worked on at once
 * @param queue how many more may wait
 */
public record ServiceSettings(
        String host, int port, @Nullable String token, List<String> origins, int workers, int queue, Limits limits) {

    /**
     * What one request may ask for.
     *
     * @param bodyBytes the size of the body, once any gzip is undone
     * @param objects the objects of one document
     * @param actions the actions of one document
     * @param search the rulings that the search of one document's choices may take; null for the command line's
     * @param time for the work, and again for each of sending the body and waiting in the queue
     */
    public record Limits(
            int bodyBytes,
            int objects,
            int actions,
            @Nullable Integer search,
            Duration time) {
        public static final Limits DEFAULT = new Limits(4 << 20, 10_000, 1_000, null, Duration.ofSeconds(10));
    }
}
