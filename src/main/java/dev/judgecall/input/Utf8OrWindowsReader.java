package dev.judgecall.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes UTF-8, and takes any byte that is not UTF-8 as Windows-1252, so that a stream is read only once. */
final class Utf8OrWindowsReader extends Reader {
    private static final int BUFFER = 1 << 14;

    /** Western text seldom has this many bytes in a row that are not ASCII; other scripts nearly always do. */
    private static final int DOUBTFUL_RUN = 4;

    private final InputStream in;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.wrap(new byte[BUFFER]).limit(0);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
    private final byte[] arrived = new byte[BUFFER];
    private boolean ended;
    private boolean doubtful;

    Utf8OrWindowsReader(InputStream in) {
        this.in = in;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    boolean doubtful() {
        return doubtful;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(arrived, 0, bytes.remaining());
        ended = count < 0;
        bytes.put(arrived, 0, Math.max(count, 0)).flip();
        chars.clear();
        int run = 0;
        int afterLast = -1;
        for (CoderResult result = utf8.decode(bytes, chars, ended);
                result.isError();
                result = utf8.decode(bytes, chars, ended)) {
            chars.put(Windows.CHARACTERS.charAt(Byte.toUnsignedInt(bytes.get())));
            run = bytes.position() == afterLast + 1 ? run + 1 : 1;
            afterLast = bytes.position();
            doubtful |= run >= DOUBTFUL_RUN;
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Loaded only for a file that needs it. */
    private static final class Windows {
        static final String CHARACTERS = characters();

        private static String characters() {
            byte[] all = new byte[256];
            for (int i = 0; i < all.length; i++) {
                all[i] = (byte) i;
            }
            return new String(all, Charset.forName("windows-1252"));
        }
    }
}
