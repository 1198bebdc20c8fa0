package dev.judgecall.mcp;

import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlParser;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tools.jackson.databind.json.JsonMapper;

/** What a model is told of one tool, and the check of its arguments against that. */
record ToolSheet(
        String title,
        String description,
        List<String> required,
        Map<String, Map<String, Object>> properties,
        Map<String, String> example) {

    /** The contents of tools.yaml. */
    record All(String instructions, Map<String, ToolSheet> tools) {}

    static All read() {
        try (InputStream in = Objects.requireNonNull(ToolSheet.class.getResourceAsStream("tools.yaml"))) {
            Node tree = YamlParser.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), 1);
            return JsonMapper.shared().readValue(Json.line(tree), All.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    McpSchema.Tool tool(String name) {
        StringBuilder text = new StringBuilder(description).append("\n\nExample");
        example.forEach((argument, value) -> text.append('\n')
                .append(argument)
                .append(value.contains("\n") ? ":\n" : ": ")
                .append(value.stripTrailing()));
        Map<String, Object> schema = new TreeMap<>(Map.of(
                "type",
                "object",
                "properties",
                properties,
                "required",
                required,
                "additionalProperties",
                false,
                "examples",
                List.of(example)));
        return McpSchema.Tool.builder(name, schema)
                .title(title)
                .description(text.toString())
                .annotations(McpSchema.ToolAnnotations.builder()
                        .readOnlyHint(true)
                        .destructiveHint(false)
                        .idempotentHint(true)
                        .openWorldHint(false)
                        .build())
                .build();
    }

    /** Returns the arguments as texts. A document that comes as an object is taken too. */
    Map<String, String> checked(Map<String, Object> arguments) {
        Map<String, String> texts = new HashMap<>();
        arguments.forEach((name, value) -> {
            Map<String, Object> property = properties.get(name);
            if (property == null) {
                throw RefereeTools.bad(
                        name,
                        "is no argument of this tool, which takes " + String.join(" and ", properties.keySet())
                                + (properties.containsKey("document") ? "; a position's keys go inside document" : ""));
            }
            if (value != null) {
                String text = value instanceof String typed
                        ? typed
                        : JsonMapper.shared().writeValueAsString(value);
                if (property.get("enum") instanceof List<?> words && !words.contains(text)) {
                    throw RefereeTools.bad(name, "must be one of " + words + ", or be left out");
                }
                texts.put(name, text);
            }
        });
        for (String name : required) {
            if (texts.getOrDefault(name, "").isBlank()) {
                throw RefereeTools.bad(name, "is missing; give it as in this example:\n" + example.get(name));
            }
        }
        return texts;
    }
}
