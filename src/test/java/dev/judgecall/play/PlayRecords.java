package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.SharedFiles;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.input.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import tools.jackson.databind.json.JsonMapper;

/** The records of XMage playing cards, as whole documents. */
final class PlayRecords {
    private PlayRecords() {}

    static Stream<RawDocument> withTitle(Predicate<String> wanted, Path scratch)
            throws IOException, InterruptedException {
        Path script = SharedFiles.require("data/plays/expand.py");
        Path chosen = scratch.resolve("chosen.jsonl");
        Path whole = scratch.resolve("whole.jsonl");
        try (BufferedReader lines =
                new BufferedReader(TextInput.open(Files.newInputStream(script.resolveSibling("records.jsonl.gz"))))) {
            Files.write(
                    chosen,
                    lines.lines().filter(line -> wanted.test(title(line))).toList());
        }
        Process expanding = new ProcessBuilder("python3", script.toString(), chosen.toString())
                .redirectOutput(whole.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(expanding.waitFor()).isZero();
        return StreamSupport.stream(Inputs.of(whole).spliterator(), true);
    }

    private static String title(String line) {
        return JsonMapper.shared().readTree(line).path("title").asString();
    }
}
