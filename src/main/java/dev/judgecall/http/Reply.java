package dev.judgecall.http;

import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The body of an answer, its media type, and the warnings that go into its headers. */
@SuppressWarnings("ArrayRecordComponent") // Replies are only passed on, never compared.
record Reply(String type, byte[] body, List<String> warnings) {
    static final String JSON = "application/json";
    static final String JSON_LINES = "application/x-ndjson";

    private static final int MOST_NOTES = 5;
    private static final int LONGEST_NOTE = 300;

    Reply(String type, byte[] body) {
        this(type, body, List.of());
    }

    /** Adds what the command line would print on standard error, cut down to what a header can carry. */
    Reply noting(List<Problem> notes) {
        return new Reply(
                type,
                body,
                notes.stream()
                        .limit(MOST_NOTES)
                        .map(note -> (note.line() > 0 ? "line " + note.line() + ": " : "") + note.message())
                        .map(text -> text.substring(0, Math.min(text.length(), LONGEST_NOTE))
                                .replaceAll("[^ -~]", "?"))
                        .toList());
    }

    /** Writes the line that the command line would. */
    static Reply json(Node value) {
        return text(JSON, Json.line(value) + "\n");
    }

    static Reply text(String type, String text) {
        return new Reply(type, text.getBytes(StandardCharsets.UTF_8));
    }
}
