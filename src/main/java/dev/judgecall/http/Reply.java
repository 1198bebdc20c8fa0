package dev.judgecall.http;

import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import java.nio.charset.StandardCharsets;

/** The body of an answer, and its media type. */
@SuppressWarnings("ArrayRecordComponent") // Replies are only passed on, never compared.
record Reply(String type, byte[] body) {
    static final String JSON = "application/json";
    static final String JSON_LINES = "application/x-ndjson";

    /** Writes the line that the command line would. */
    static Reply json(Node value) {
        return text(JSON, Json.line(value) + "\n");
    }

    static Reply text(String type, String text) {
        return new Reply(type, text.getBytes(StandardCharsets.UTF_8));
    }
}
