package dev.judgecall.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/** Receives the bodies of requests, within the limits on size and time. */
final class Bodies {
    private static final int CHUNK = 8192;

    /** A client that is cut off while it sends may never see the answer, so this much is read and dropped first. */
    private static final long DRAINED = 64L << 20;

    private final int limit;
    private final Duration time;

    Bodies(ServiceSettings.Limits limits) {
        limit = limits.bodyBytes();
        time = limits.time();
    }

    byte[] read(Context request) {
        if (request.req().getContentLengthLong() > limit) {
            throw tooLarge();
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try {
            if (!copy(request, body, limit)) {
                throw tooLarge();
            }
        } catch (IOException e) {
            throw new Refusal(
                    HttpStatus.REQUEST_TIMEOUT,
                    "The whole body did not arrive within " + time.toMillis() + " ms; send it again.");
        }
        return body.toByteArray();
    }

    /** Undoes gzip here, under the limit, since the reader of documents would undo any amount of it. */
    byte[] unpacked(byte[] body) {
        if (!isGzip(body)) {
            return body;
        }
        try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(body))) {
            byte[] plain = packed.readNBytes(limit + 1);
            if (plain.length > limit) {
                throw tooLarge();
            }
            if (isGzip(plain)) {
                throw new Refusal(HttpStatus.BAD_REQUEST, "The body is compressed twice; use gzip once.");
            }
            return plain;
        } catch (IOException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The body starts as gzip and is damaged; send it again whole.");
        }
    }

    /** Drops the rest of a refused request's body, unless the client waits for leave to send it. */
    void drain(Context request) {
        if (request.header("Expect") == null) {
            try {
                copy(request, OutputStream.nullOutputStream(), DRAINED);
            } catch (IOException e) {
                // The refusal is sent all the same, and the connection is then closed.
            }
        }
    }

    /** Returns false if there is more than {@code most}. */
    private boolean copy(Context request, OutputStream to, long most) throws IOException {
        // Jetty puts the connection's own timeout back after the request.
        ServletContextRequest.getServletContextRequest(request.req())
                .getServletChannel()
                .setIdleTimeout(time.toMillis());
        InputStream from = request.req().getInputStream();
        long start = System.nanoTime();
        byte[] chunk = new byte[CHUNK];
        long total = 0;
        for (int size = next(from, chunk); size >= 0; size = next(from, chunk)) {
            total += size;
            if (total > most) {
                return false;
            }
            if (System.nanoTime() - start > time.toNanos()) {
                throw new IOException("too slow");
            }
            to.write(chunk, 0, size);
        }
        return true;
    }

    /**
     * Returns 0 after a pause. While the service stops, Jetty cuts every connection's idle timeout short, which is right
     * for those with no request; an upload goes on until its own time is up.
     */
    private static int next(InputStream from, byte[] chunk) throws IOException {
        try {
            return from.read(chunk);
        } catch (IOException e) {
            if (e.getCause() instanceof TimeoutException) {
                return 0;
            }
            throw e;
        }
    }

    private static boolean isGzip(byte[] bytes) {
        return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
    }

    private Refusal tooLarge() {
        return new Refusal(
                HttpStatus.CONTENT_TOO_LARGE,
                String.format(
                        Locale.ROOT,
                        "The body is over the limit of %,d bytes; send less, or raise --max-body.",
                        limit));
    }
}
