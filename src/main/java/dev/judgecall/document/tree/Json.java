package dev.judgecall.document.tree;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Reads and writes JSON. It streams, because data binding would double the time to a first ruling. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(DocumentLimits.TEXT)
                    .maxNameLength(DocumentLimits.TEXT)
                    .maxNumberLength(DocumentLimits.TEXT)
                    .build())
            .build();

    private final JsonParser parser;
    private final int firstLine;
    private final Budget budget = new Budget();

    private Json(JsonParser parser, int firstLine) {
        this.parser = parser;
        this.firstLine = firstLine;
    }

    /** Parses one value whose text starts at the given line of its file, or throws a {@link SyntaxException}. */
    public static Node parse(String text, int firstLine) {
        Node compact = CompactJson.parse(text, firstLine);
        return compact != null ? compact : parseLeniently(text, firstLine);
    }

    static Node parseLeniently(String text, int firstLine) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            return new Json(parser, firstLine).document();
        }
    }

    /** Writes a value on one line. */
    public static String line(Node node) {
        return write(node, ObjectWriteContext.empty());
    }

    /** Writes a value with one entry to a line. */
    public static String indented(Node node) {
        return write(node, new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                                .withObjectEmptySeparator("")
                                .withArrayEmptySeparator(""))
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter);
            }
        });
    }

    private Node document() {
        try {
            Node root = value(parser.nextToken());
            if (parser.nextToken() != null) {
                throw budget.fault(tokenLine(), "more text follows the end of the document; check the brackets");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw budget.textTooLong(tokenLine());
        } catch (JacksonException e) {
            int line = firstLine - 1 + Math.max(1, parser.currentLocation().getLineNr());
            throw budget.fault(line, "this is not valid JSON: " + explain(e));
        }
    }

    private static String explain(JacksonException e) {
        if (e instanceof UnexpectedEndOfInputException) {
            return "it ends too soon; add the missing quote or closing bracket";
        }
        // The tail of Jackson's message names its own settings.
        return String.valueOf(e.getOriginalMessage()).split(" \\(for | \\(start marker|: enable |\n", 2)[0]
                + "; check the quotes, commas and brackets here";
    }

    private Node value(@Nullable JsonToken token) {
        int line = tokenLine();
        if (token == null) {
            throw budget.fault(line, "the document is empty");
        }
        budget.count(0, line);
        return switch (token) {
            case START_OBJECT -> mapping(line);
            case START_ARRAY -> sequence(line);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Node.Scalar(Node.Kind.NUMBER, parser.getString(), line);
            case VALUE_TRUE, VALUE_FALSE -> new Node.Scalar(Node.Kind.BOOLEAN, parser.getString(), line);
            case VALUE_NULL -> new Node.Scalar(Node.Kind.NULL, "null", line);
            default -> new Node.Scalar(Node.Kind.TEXT, parser.getString(), line);
        };
    }

    private Node mapping(int line) {
        List<Node.Entry> entries = new ArrayList<>(4);
        for (String key = parser.nextName(); key != null; key = parser.nextName()) {
            int keyLine = tokenLine();
            budget.enter(key, entries.size(), keyLine);
            entries.add(new Node.Entry(key, value(parser.nextToken()), keyLine));
            budget.leave();
        }
        return new Node.Mapping(entries, line);
    }

    private Node sequence(int line) {
        List<Node> items = new ArrayList<>(2);
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            budget.enter(null, items.size(), tokenLine());
            items.add(value(token));
            budget.leave();
        }
        return new Node.Sequence(items, line);
    }

    private int tokenLine() {
        return firstLine - 1 + Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    private static String write(Node node, ObjectWriteContext context) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(context, text)) {
            write(node, out);
        }
        return escapeControls(text.toString());
    }

    private static void write(Node node, JsonGenerator out) {
        if (node instanceof Node.Mapping mapping) {
            out.writeStartObject();
            for (Node.Entry entry : mapping.entries()) {
                write(entry.value(), out.writeName(entry.key()));
            }
            out.writeEndObject();
        } else if (node instanceof Node.Sequence sequence) {
            out.writeStartArray();
            sequence.items().forEach(item -> write(item, out));
            out.writeEndArray();
        } else if (node instanceof Node.Scalar scalar) {
            switch (scalar.kind()) {
                case TEXT -> out.writeString(scalar.text());
                case NUMBER -> out.writeNumber(scalar.text());
                case BOOLEAN -> out.writeBoolean(Boolean.parseBoolean(scalar.text()));
                case NULL -> out.writeNull();
            }
        }
    }

    /** JSON allows these raw, but a terminal obeys the first kind and some line readers split at the second. */
    private static String escapeControls(String json) {
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c >= 0x7F && (c <= 0x9F || c == 0x2028 || c == 0x2029)) {
                escaped.append(json, copied, i).append(String.format(Locale.ROOT, "\\u%04X", (int) c));
                copied = i + 1;
            }
        }
        return copied == 0 ? json : escaped.append(json, copied, json.length()).toString();
    }
}
