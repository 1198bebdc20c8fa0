package dev.judgecall.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** Turns bytes into characters: plain or gzip; UTF-8, UTF-16, UTF-32 or Windows-1252; with any byte-order mark. */
public final class TextInput {
    private static final int BUFFER = 1 << 16;

    private TextInput() {}

    /** Returns the stream's text, without a byte-order mark. Closing the reader closes the stream. */
    public static Reader open(InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes, BUFFER);
        String head = head(in);
        if (head.startsWith("\u001f\u008b")) {
            in = new BufferedInputStream(new GZIPInputStream(in, BUFFER), BUFFER);
            head = head(in);
        }
        if (head.equals("\u00ff\u00fe\0\0") || head.equals("\0\0\u00fe\u00ff")) {
            return new InputStreamReader(in, Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return new InputStreamReader(in, StandardCharsets.UTF_16);
        }
        if (head.length() == 4 && (head.charAt(0) == 0) != (head.charAt(1) == 0)) {
            return new InputStreamReader(
                    in, head.charAt(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        if (head.startsWith("\u00ef\u00bb\u00bf")) {
            in.skipNBytes(3);
        }
        return new Utf8OrWindowsReader(in);
    }

    /** Returns whether a reader from {@link #open} has taken for Windows-1252 what looks like another code page. */
    public static boolean isDoubtful(Reader reader) {
        return reader instanceof Utf8OrWindowsReader guessing && guessing.doubtful();
    }

    /** Returns the first four bytes, one to a character, and leaves them unread. */
    private static String head(InputStream in) throws IOException {
        in.mark(4);
        byte[] head = in.readNBytes(4);
        in.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }
}
