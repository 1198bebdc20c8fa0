package dev.judgecall.pipe;

import dev.judgecall.document.tree.DocumentLimits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The lines of a pipe, in UTF-8. However long a line is, no more than the limit is kept of it. */
public final class MessageLines {
    /** The bytes of one line. */
    public static final int LIMIT = 16_000_000;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int next;
    private int filled;
    private boolean ended;

    /** A line that cannot be a message. It has been passed over, so the next one can be read. */
    public static final class BadLineException extends Exception {
        private static final long serialVersionUID = 1L;

        BadLineException(String message) {
            super(message);
        }
    }

    public MessageLines(InputStream in) {
        this.in = in;
    }

    /** Returns the next line that is not blank, or null once the pipe is closed or broken. */
    public @Nullable String next() throws BadLineException {
        while (!ended) {
            String line = line();
            if (!line.isBlank()) {
                return line.charAt(0) == 0xFEFF ? line.substring(1) : line;
            }
        }
        return null;
    }

    private String line() throws BadLineException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream(256);
        long length = 0;
        boolean whole = false;
        while (!whole && (next < filled || fill())) {
            int start = next;
            while (next < filled && buffer[next] != '\n') {
                next++;
            }
            length += next - start;
            if (length <= LIMIT) {
                kept.write(buffer, start, next - start);
            }
            whole = next < filled;
            next += whole ? 1 : 0;
        }
        if (length > LIMIT) {
            throw new BadLineException("this line is over the limit of " + DocumentLimits.spelled(LIMIT)
                    + " bytes; send less, and end each message with a line break");
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(kept.toByteArray()))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new BadLineException("this line is not UTF-8; write to the pipe in that encoding");
        }
    }

    private boolean fill() {
        next = 0;
        try {
            filled = in.read(buffer);
        } catch (IOException broken) {
            filled = -1;
        }
        ended = filled < 0;
        return !ended;
    }
}
