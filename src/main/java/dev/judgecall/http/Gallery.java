package dev.judgecall.http;

import dev.judgecall.document.DocumentStream;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.JudgedGames;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The project's own scenarios, as examples for the page. */
final class Gallery {
    private static final String EXTENSION = ".yaml";

    private final SortedMap<String, byte[]> files = Resources.folder("scenarios");
    private @Nullable Reply index;

    /** Lists every example. They are parsed when this is first asked for, to keep the start short. */
    synchronized Reply index() {
        if (index == null) {
            index = Reply.json(Node.list(files.keySet(), file -> {
                Node.Mapping tree = (Node.Mapping) raw(file).parse(warning -> {});
                return Node.mapping()
                        .put("name", file.substring(0, file.length() - EXTENSION.length()))
                        .put("title", Objects.requireNonNullElse(tree.get("title"), Node.of(file)))
                        .put("source", Objects.requireNonNullElse(tree.get("source"), Node.of("")));
            }));
        }
        return index;
    }

    /** Returns one as YAML, without the expectation, which the first change would make untrue. */
    Reply example(String name) {
        if (!files.containsKey(name + EXTENSION)) {
            throw new Refusal(HttpStatus.NOT_FOUND, "There is no such example; GET /v1/examples lists them.");
        }
        Node.Mapping plain = (Node.Mapping) JudgedGames.respell(raw(name + EXTENSION), warning -> {});
        return ShortYaml.of(Trees.without(plain, "expect", "tags", "source"));
    }

    private RawDocument raw(String file) {
        return DocumentStream.split(file, Objects.requireNonNull(files.get(file)))
                .get(0);
    }
}
