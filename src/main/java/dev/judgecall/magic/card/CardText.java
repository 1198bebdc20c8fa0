package dev.judgecall.magic.card;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The characters of a card file: plain or gzip, in UTF-8, UTF-16, UTF-32 or Windows-1252. */
final class CardText {
    private static final int BUFFER = 1 << 16;

    private CardText() {}

    static Reader open(InputStream raw) throws IOException {
        BufferedInputStream in = new BufferedInputStream(raw, BUFFER);
        byte[] head = peek(in);
        if (startsWith(head, 0x1f, 0x8b)) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
            head = peek(in);
        }
        if (startsWith(head, 'P', 'K') || startsWith(head, 'B', 'Z', 'h') || startsWith(head, 0xfd, '7', 'z')) {
            throw new IOException("it is a zip, bzip2 or xz archive; unpack it first");
        }
        Charset wide = wideCharset(head);
        return wide == null ? new Utf8OrWindows(in) : new WithoutMarks(new InputStreamReader(in, wide));
    }

    /** JSON starts with an ASCII character, so the places of the zero bytes show the encoding. */
    private static @Nullable Charset wideCharset(byte[] head) {
        if (head.length < 4) {
            return null;
        }
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head[0] == 0 || startsWith(head, 0xfe, 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return head[1] == 0 || startsWith(head, 0xff, 0xfe) ? StandardCharsets.UTF_16LE : null;
    }

    private static byte[] peek(BufferedInputStream in) throws IOException {
        in.mark(4);
        byte[] head = in.readNBytes(4);
        in.reset();
        return head;
    }

    private static boolean startsWith(byte[] head, int... bytes) {
        return head.length >= bytes.length
                && IntStream.range(0, bytes.length).allMatch(i -> head[i] == (byte) bytes[i]);
    }

    /** Turns byte-order marks into spaces wherever they stand, since files that were joined have several. */
    private static int blankMarks(char[] chars, int offset, int count) {
        for (int i = offset; i < offset + count; i++) {
            if (chars[i] == '\uFEFF') {
                chars[i] = ' ';
            }
        }
        return count;
    }

    private static final class WithoutMarks extends FilterReader {
        WithoutMarks(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            return blankMarks(chars, offset, in.read(chars, offset, length));
        }
    }

    /** Reads UTF-8, and each byte that cannot be UTF-8 as Windows-1252, so that a stream needs only one pass. */
    private static final class Utf8OrWindows extends Reader {
        private final InputStream in;
        private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
        private final CharBuffer decoded = CharBuffer.allocate(BUFFER).limit(0);
        private boolean ended;

        Utf8OrWindows(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            while (!decoded.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                fill();
            }
            int count = Math.min(length, decoded.remaining());
            decoded.get(chars, offset, count);
            return blankMarks(chars, offset, count);
        }

        private void fill() throws IOException {
            byte[] more = in.readNBytes(bytes.compact().remaining());
            ended = more.length == 0;
            bytes.put(more).flip();
            decoded.clear();
            while (utf8.decode(bytes, decoded, ended).isError()) {
                decoded.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            }
            decoded.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
