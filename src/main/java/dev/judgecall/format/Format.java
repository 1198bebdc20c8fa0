package dev.judgecall.format;

import dev.judgecall.Update;
import dev.judgecall.document.DocumentStream;
import dev.judgecall.document.OneDocument;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes the documents of Magic, as the command line does. */
public final class Format {
    private Format() {}

    /**
     * Reads the position of one document in YAML, JSON or Forge's format. Its cards and references are checked when it is
     * judged.
     *
     * @throws FormatException if the text is not one such document
     */
    public static Position read(String document) {
        return FormatException.translated(() ->
                MagicFormat.FORMAT.read(OneDocument.in("document", document)).position());
    }

    /**
     * Like {@link #read(String)}, for a file in any encoding that the command line reads.
     *
     * @throws IOException if the file cannot be opened
     */
    public static Position read(Path file) throws IOException {
        try (DocumentStream stream = new DocumentStream(file.toString(), Files.newInputStream(file))) {
            return FormatException.translated(
                    () -> MagicFormat.FORMAT.read(OneDocument.in(stream)).position());
        }
    }

    /** Returns a position as a document in YAML. */
    public static String yaml(Position position) {
        return YamlWriter.write(MagicFormat.FORMAT.write(position));
    }

    /** Returns a position as a document in JSON, on one line. */
    public static String json(Position position) {
        return Json.line(MagicFormat.FORMAT.write(position));
    }

    /** Returns the keys of a verdict but {@code state}, as JSON on one line. */
    public static String json(Update update) {
        return Json.line(VerdictJson.update(null, update));
    }
}
