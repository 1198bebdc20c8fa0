package dev.judgecall.http;

import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlParser;
import dev.judgecall.judging.JudgedGames;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads what the jar carries for the service. Requests are served from the maps that this returns, never by path. */
final class Resources {
    private static final String ROOT = "dev/judgecall/http/";

    private Resources() {}

    /** Returns every file below a folder, by its path there. */
    static SortedMap<String, byte[]> folder(String name) {
        try {
            Path code = Path.of(Resources.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(code)) {
                return filesBelow(code.resolve(ROOT + name));
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return filesBelow(jar.getPath(ROOT + name));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the jar's " + name + " could not be read", e);
        }
    }

    private static SortedMap<String, byte[]> filesBelow(Path folder) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }

    /** Returns the page's files, by their path in a request. */
    static Map<String, Reply> page() {
        Map<String, Reply> page = new HashMap<>();
        folder("page")
                .forEach((name, bytes) ->
                        page.put(name.equals("index.html") ? "/" : "/" + name, new Reply(typeOf(name), bytes)));
        return page;
    }

    private static String typeOf(String name) {
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "html" -> "text/html; charset=utf-8";
            case "js" -> "text/javascript; charset=utf-8";
            case "css" -> "text/css; charset=utf-8";
            case "svg" -> "image/svg+xml";
            default -> throw new IllegalStateException("the page's " + name + " has no known media type");
        };
    }

    /** Returns the API's description, with the schemas of the document format among its own. */
    static Reply openApi() {
        byte[] yaml = Objects.requireNonNull(folder("api").get("openapi.yaml"));
        Node.Mapping api = (Node.Mapping) YamlParser.parse(new String(yaml, StandardCharsets.UTF_8), 1);
        Node.Mapping format = (Node.Mapping) JudgedGames.schema();
        Trees.mapping(Trees.mapping(api, "components"), "schemas")
                .put("Document", Trees.without(format, "$schema", "$defs"))
                .putAll(Trees.mapping(format, "$defs"));
        return Reply.text(Reply.JSON, Json.indented(api).replace("\"#/$defs/", "\"#/components/schemas/") + "\n");
    }
}
