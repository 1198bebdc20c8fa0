package dev.judgecall.document;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks documents against the schema in docs, with a validator and parsers that are not ours. */
public final class PublishedSchema {
    public static final Path FILE = Path.of("docs", "judgecall.schema.json");

    private static final Schema SCHEMA = load();

    private PublishedSchema() {}

    /** Returns what is wrong with one document in JSON or YAML. */
    public static List<String> faults(String document) {
        return SCHEMA.validate(document, document.startsWith("{") ? InputFormat.JSON : InputFormat.YAML).stream()
                .map(Object::toString)
                .toList();
    }

    private static Schema load() {
        try {
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(Files.readString(FILE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
