package dev.judgecall.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class LimitsTest {
    private static final int BODY = 10_000;
    private static final String TWO_QUESTIONS = """
            cards: {Orrin: {type: Legendary Creature, power: 1, toughness: 1}}
            players: [{name: Ann, battlefield: [3 Orrin]}, {name: Bob, battlefield: [3 Orrin]}]
            """;

    @AutoClose
    private static Served small =
            Served.within(1, 0, new ServiceSettings.Limits(BODY, 20, 3, 2, Duration.ofSeconds(30)));

    private static ServiceSettings.Limits lasting(Duration time) {
        return new ServiceSettings.Limits(4 << 20, 10_000, 1_000, null, time);
    }

    static Stream<Named<String>> overALimit() {
        return Stream.of(
                Named.of("body", Served.SMALL + " ".repeat(BODY)),
                Named.of("a far larger body", " ".repeat(20_000_000)),
                Named.of("objects", "players: [{name: Ann, battlefield: [21 Forest]}, Bob]"),
                Named.of(
                        "created objects",
                        "players: [Ann, Bob]\nactions: [create: {player: Ann, card: Forest, count: 21}]"),
                Named.of(
                        "a count that no int holds",
                        "players: [{name: Ann, battlefield: [{card: Forest, count: 9000000000}]}, Bob]"),
                Named.of("actions", "players: [Ann, Bob]\nactions:\n" + "- pass: Ann\n".repeat(4)),
                Named.of(
                        "actions taken together",
                        "players: [Ann, Bob]\nactions:\n- together:\n" + "  - draw: {player: Ann}\n".repeat(4)),
                Named.of(
                        "actions of Skirmish",
                        "game: skirmish\nplayers: [Ann, Bob]\nslots: [{}]\nactions:\n" + "- pass: Ann\n".repeat(4)),
                Named.of(
                        "players",
                        "players: ["
                                + IntStream.range(0, 65).mapToObj(n -> "P" + n).collect(Collectors.joining(",")) + "]"),
                Named.of("nesting", "a: " + "[".repeat(100)),
                Named.of("search", TWO_QUESTIONS));
    }

    @ParameterizedTest
    @MethodSource
    void overALimit(String body) {
        HttpResponse<String> reply = small.post("/v1/judge?choices=all", body);
        assertThat(reply.statusCode()).as(reply.body()).isEqualTo(413);
        assertThat(reply.headers().firstValue("Content-Type")).contains("application/problem+json");
        assertThat(Served.json(reply).get("detail").asString()).contains("limit");
    }

    @Test
    void aRequestRightAtTheLimitsIsJudged() {
        String document =
                "players: [{name: Ann, battlefield: [20 Forest]}, Bob]\nactions:\n" + "- pass: Ann\n".repeat(3);
        assertThat(small.post("/v1/judge", document + "#".repeat(BODY - document.length()))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aBodyWithoutAStatedLengthIsHeldToTheLimit() {
        var chunked = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[BODY * 100]));
        assertThat(small.send("POST", "/v1/judge", chunked).join().statusCode()).isEqualTo(413);
    }

    @Test
    void gzipIsReadAndCountsAtItsFullSize() throws IOException {
        byte[] packed = gzip(Served.SMALL.getBytes(UTF_8));
        assertThat(Stream.of(packed, gzip(new byte[BODY * 100]), gzip(packed), Arrays.copyOf(packed, 15)))
                .map(body -> small.send("POST", "/v1/judge", BodyPublishers.ofByteArray(body))
                        .join()
                        .statusCode())
                .containsExactly(200, 413, 400, 400);
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    @Test
    void aBadDocumentIsRefusedWithThePlaceOfEachFault() {
        HttpResponse<String> reply =
                small.post("/v1/judge", "players:\n- name: Ann\n  life: much\n- name: Bob\n  hand: [Frest]");
        JsonNode problem = Served.json(reply);
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(problem.get("path").asString()).isEqualTo("players[0].life");
        assertThat(problem.get("problems"))
                .map(fault -> fault.get("line").asInt())
                .containsExactly(3, 5);
        assertThat(small.post("/v1/judge", "").statusCode()).isEqualTo(400);
        assertThat(small.post("/v1/judge", Served.SMALL + "\n---\n" + Served.SMALL)
                        .body())
                .contains("a second document");
    }

    /** Both are far too much work: one for the rules, and one before any rule fires. */
    static Stream<Named<String>> workThatIsOverItsTimeLeavesTheProcessor() {
        String wordy = IntStream.range(0, 400)
                .mapToObj(card -> IntStream.range(card * 60, card * 60 + 60)
                        .mapToObj(n -> "Whenever a red or green creature you control with power " + n
                                + " or less attacks, if you control an Elf, target creature gets +1/+1 and dances.")
                        .collect(Collectors.joining("\\n", "{name: Idol, type: Artifact, text: \"", "\"}")))
                .collect(Collectors.joining(", ", "players: [{name: Ann, battlefield: [", "]}, Bob]"));
        return Stream.of(Named.of("turns", Served.ENDLESS), Named.of("rules text", wordy));
    }

    @ParameterizedTest
    @MethodSource
    void workThatIsOverItsTimeLeavesTheProcessor(String document) {
        try (Served served = Served.within(1, 0, lasting(Duration.ofSeconds(1)))) {
            HttpResponse<String> reply = served.post("/v1/judge", document);
            assertThat(reply.statusCode()).as(reply.body()).isEqualTo(413);
            assertThat(reply.body()).contains("1000 ms");
            served.awaitMetric("judgecall_workers_busy 0.0");
        }
    }

    @Test
    void aFullQueueTurnsRequestsAwayAndTheHealthCheckStillAnswers() throws IOException {
        try (Served served = Served.within(1, 1, lasting(Duration.ofSeconds(3)))) {
            CompletableFuture<HttpResponse<String>> working = served.start("/v1/judge", Served.ENDLESS);
            served.awaitMetric("judgecall_workers_busy 1.0");
            CompletableFuture<HttpResponse<String>> waiting = served.start("/v1/judge", Served.SMALL);
            served.awaitMetric("judgecall_queue_waiting 1.0");

            HttpResponse<String> refused = served.post("/v1/judge", Served.SMALL);
            assertThat(refused.statusCode()).isEqualTo(503);
            assertThat(refused.headers().firstValue("Retry-After")).contains("1");
            assertThat(served.get("/healthz").statusCode()).isEqualTo(200);
            assertThat(working.join().statusCode()).isEqualTo(413);
            assertThat(waiting.join().statusCode())
                    .as("it may have waited too long")
                    .isIn(200, 503);
            served.awaitMetric("judgecall_workers_busy 0.0");
            assertThat(served.post("/v1/judge", Served.SMALL).statusCode()).isEqualTo(200);
        }
    }

    @Test
    void aBodyThatStallsIsGivenUp() throws IOException {
        try (Served served = Served.within(1, 0, lasting(Duration.ofMillis(300)))) {
            Socket stalled = served.raw(
                    "POST /v1/judge HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Length: 50\r\n\r\nplay");
            assertThat(Served.rest(stalled)).startsWith("HTTP/1.1 408");
        }
    }
}
