package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class SameAsCommandLineTest {
    static final String LEGAL =
            "{\"players\": [{\"name\": \"Ann\", \"life\": 0}, \"Zoë\"], \"claim\": {\"result\": \"win\"}}\n";
    static final String RECORDS = LEGAL + LEGAL.replace("life", "lfe") + LEGAL.replace("win", "ongoing");
    static final String OPEN_QUESTION = "worked-examples/one-death-leads-to-another";

    @AutoClose
    private static Served served = Served.usual();

    @Test
    void scenariosHaveTheSameVerdictsUnderConcurrentRequests() throws IOException {
        List<String> files;
        try (Stream<Path> all = Files.walk(Path.of("scenarios"))) {
            files = all.map(Path::toString)
                    .filter(name -> name.endsWith(".yaml") && name.hashCode() % 4 == 0)
                    .sorted()
                    .toList();
        }
        String[] command = Stream.concat(Stream.of("judge", "--format", "json"), files.stream())
                .toArray(String[]::new);
        List<String> printed =
                Run.of("", command).out().lines().map(line -> line + "\n").toList();
        assertThat(printed).hasSameSizeAs(files).hasSizeGreaterThan(100);
        IntStream.range(0, files.size())
                .parallel()
                .forEach(i -> assertThat(
                                served.post("/v1/judge", read(files.get(i))).body())
                        .as(files.get(i))
                        .isEqualTo(printed.get(i)));
    }

    private static String read(String file) {
        try {
            return Files.readString(Path.of(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void choicesAreTakenOrListedAlike() throws IOException {
        String document = Served.scenario(OPEN_QUESTION);
        assertThat(served.post("/v1/judge?choices=first", document).body())
                .isEqualTo(printed(document, "judge", "--choices", "first"));
        List<String> outcomes =
                printed(document, "judge", "--choices", "all").lines().toList();
        assertThat(outcomes).hasSize(2);
        assertThat(served.post("/v1/judge?choices=all", document).body())
                .isEqualTo("[" + String.join(",", outcomes) + "]\n");
    }

    @Test
    void aFailedScenarioHasTheSameDifferences() {
        String scenario = Served.SMALL + "\nexpect: {result: draw}";
        ObjectNode printed = (ObjectNode)
                Run.of(scenario, "test", "-", "--format", "json").json().get(0);
        JsonNode reply = Served.json(served.post("/v1/test", scenario));
        assertThat(reply.get("passed").asBoolean()).isFalse();
        assertThat(reply.toString())
                .isEqualTo(printed.remove(List.of("title", "file", "line")).toString());
    }

    @Test
    void auditsAreTheSameWithABadRecordInItsPlace() {
        assertThat(served.post("/v1/audit", LEGAL).body()).isEqualTo(printed(LEGAL, "audit"));
        HttpResponse<String> many = served.post("/v1/audit", RECORDS, "Content-Type", "application/x-ndjson");
        assertThat(many.body())
                .isEqualTo(printed(RECORDS, "audit"))
                .hasLineCount(3)
                .contains("\"legal\"", "\"error\"", "\"illegal\"");
    }

    @Test
    void theCatalogueIsTheSame() {
        assertThat(Served.json(served.get("/v1/rules")))
                .isNotEmpty()
                .containsExactlyElementsOf(
                        Run.of("", "rules", "--format", "json").json());
    }

    @Test
    void theContentTypeThatCurlSendsByDefaultDoesNotMatter() {
        assertThat(served.post(
                                "/v1/judge?choices=first",
                                Served.SMALL,
                                "Content-Type",
                                "application/x-www-form-urlencoded")
                        .body())
                .isEqualTo(printed(Served.SMALL, "judge"));
    }

    @Test
    void aStrangeCharsetDoesNotLoseTheQuery() throws IOException {
        assertThat(served.post(
                                "/v1/judge?choices=first",
                                Served.scenario(OPEN_QUESTION),
                                "Content-Type",
                                "text/plain; charset=none")
                        .body())
                .contains("\"settled\"");
    }

    private static String printed(String input, String... command) {
        return Run.of(
                        input,
                        Stream.concat(Stream.of(command), Stream.of("-", "--format", "json"))
                                .toArray(String[]::new))
                .out();
    }
}
