package dev.judgecall.cli.terminal;

import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;

/**
 * The streams and the environment of one run. Output is UTF-8 in every locale.
 *
 * @param color whether standard output is a terminal that takes color
 */
public record Terminal(
        InputStream in, OutputStream out, OutputStream err, Map<String, String> environment, boolean color) {

    /** How a piece of text stands out on a terminal. */
    public enum Style {
        BOLD("1"),
        FAINT("2"),
        RED("31"),
        GREEN("32"),
        YELLOW("33"),
        CYAN("36");

        private final String code;

        Style(String code) {
            this.code = code;
        }
    }

    public static Terminal system() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                CommandLine.Help.Ansi.AUTO.enabled());
    }

    /** Writes a result and a line break. Any text of the user's in it must be {@link #safe} or JSON. */
    public void result(String text) {
        try {
            out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new OutputFailedException(e);
        }
    }

    public void result(Node json) {
        result(Json.line(json));
    }

    /** Writes one line to standard error, made safe. */
    public void remark(String text) {
        try {
            err.write((safe(text) + "\n").getBytes(StandardCharsets.UTF_8));
            err.flush();
        } catch (IOException e) {
            // With standard error closed there is nowhere left to say so; the exit code still tells.
        }
    }

    /** Returns the text made safe, and in the style if this is a terminal. */
    public String styled(Style style, String text) {
        return color ? "\u001b[" + style.code + "m" + safe(text) + "\u001b[0m" : safe(text);
    }

    /** Returns the text on one line, with all that a terminal would obey spelled out. */
    public static String safe(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\t') {
                safe.append(' ');
            } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** Standard output is closed or full, so there is no use in going on. */
    public static final class OutputFailedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OutputFailedException(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }
}
