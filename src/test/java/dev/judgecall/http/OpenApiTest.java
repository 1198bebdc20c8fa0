package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Holds real replies to the served description. Our own schemas are closed here, so an undescribed key fails too. */
class OpenApiTest {
    private static final SchemaRegistry VALIDATOR =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private static Served served;
    private static JsonNode api;

    @BeforeAll
    static void start() throws IOException {
        served = Served.usual();
        api = Served.json(served.get("/openapi.json"));
        api.at("/components/schemas").properties().stream()
                .filter(schema -> Character.isUpperCase(schema.getKey().charAt(0)))
                .forEach(schema -> close(schema.getValue()));
    }

    private static void close(JsonNode schema) {
        schema.forEach(OpenApiTest::close);
        if (schema.has("required") && schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @Test
    void everyDescribedRouteAnswersAsDescribed() throws IOException {
        String waiting = Served.scenario(SameAsCommandLineTest.OPEN_QUESTION);
        String doubtful =
                "players: [{name: Ann, battlefield: [{name: Odd Idol, type: Artifact, text: Creatures get very sleepy.}]}, Bob]\nactions: [pass: Bob]";
        String skirmish =
                "game: skirmish\nplayers: [Ann, Bob]\nslots: [{Ann: {id: a, power: 1}}]\nactions: [damage: {to: a, amount: 1}]";
        List<HttpResponse<String>> replies = List.of(
                served.post("/v1/judge", waiting),
                served.post("/v1/judge", doubtful),
                served.post("/v1/judge", skirmish),
                served.post("/v1/judge?choices=all", waiting),
                served.post("/v1/test", Served.SMALL + "\nexpect: {result: draw}"),
                served.post("/v1/audit", SameAsCommandLineTest.LEGAL),
                served.post("/v1/audit", doubtful + "\nclaim: {result: draw}"),
                served.post("/v1/audit", SameAsCommandLineTest.RECORDS),
                served.post("/v1/steps", waiting),
                served.post("/v1/plays", "players: [{name: Ann, hand: [Forest], battlefield: [Island]}, Bob]"),
                served.get("/v1/tokens?q=soldier"),
                served.get("/v1/about"),
                served.get("/v1/rules/704.5g"),
                served.get("/v1/cards?q=for&printed=true"),
                served.post("/v1/judge?explain=true", waiting),
                served.post(
                        "/v1/explain?object=scout&check=false",
                        Served.scenario("worked-examples/one-death-leads-to-another")),
                served.post("/v1/steps", skirmish),
                served.post("/v1/convert", waiting),
                served.post("/v1/convert?to=json", waiting),
                served.get("/v1/rules"),
                served.get("/v1/cards?q=for"),
                served.get("/v1/examples"),
                served.get("/v1/examples/" + SameAsCommandLineTest.OPEN_QUESTION.replace("/", "%2F")),
                served.get("/metrics"),
                served.get("/healthz"),
                served.get("/openapi.json"),
                served.get("/"));
        assertThat(replies).allSatisfy(reply -> {
            assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
            assertThat(faults(reply, reply.body())).as(reply.uri().toString()).isEmpty();
        });
        assertThat(replies.stream().map(OpenApiTest::route).distinct())
                .containsExactlyInAnyOrderElementsOf(api.get("paths").propertyNames());
    }

    @Test
    void refusalsAreAsDescribed() {
        List<HttpResponse<String>> replies = List.of(
                served.post("/v1/judge", "players: [{name: Ann, lfe: 1}, Bob]"),
                served.post("/v1/judge?choices=some", Served.SMALL),
                served.post("/v1/audit", Served.SMALL),
                served.post("/v1/test", " ".repeat(ServiceSettings.Limits.DEFAULT.bodyBytes() + 1)),
                served.get("/v1/examples/none"));
        assertThat(replies).map(HttpResponse::statusCode).containsExactly(400, 400, 400, 413, 404);
        assertThat(replies)
                .allSatisfy(reply -> assertThat(faults(reply, reply.body())).isEmpty());
    }

    @Test
    void aReplyThatStraysIsCaught() {
        HttpResponse<String> reply = served.post("/v1/judge", Served.SMALL);
        assertThat(faults(reply, reply.body().replace("\"over\"", "\"done\""))).isNotEmpty();
        assertThat(faults(reply, reply.body().replace("\"winners\"", "\"extra\":1,\"winners\"")))
                .isNotEmpty();
        assertThat(faults(reply, reply.body().replace("\"life\"", "\"lfe\""))).isNotEmpty();
    }

    private static String route(HttpResponse<String> reply) {
        return reply.uri()
                .getPath()
                .replaceFirst("(?<=/examples/).*", "{name}")
                .replaceFirst("(?<=/rules/).*", "{number}");
    }

    private static List<String> faults(HttpResponse<String> reply, String body) {
        JsonNode responses = api.get("paths")
                .get(route(reply))
                .get(reply.request().method().toLowerCase(Locale.ROOT))
                .get("responses");
        JsonNode response =
                Objects.requireNonNullElse(responses.get(String.valueOf(reply.statusCode())), responses.get("default"));
        if (response.has("$ref")) {
            response = api.at(response.get("$ref").asString().substring(1));
        }
        String type = reply.headers().firstValue("Content-Type").orElseThrow().split(";", -1)[0];
        ObjectNode schema = (ObjectNode)
                response.get("content").required(type).get("schema").deepCopy();
        schema.set("components", api.get("components"));
        if (type.startsWith("text/")) {
            return List.of();
        }
        return (type.endsWith("ndjson") ? body.lines() : Stream.of(body))
                .flatMap(
                        one -> VALIDATOR
                                .getSchema(schema)
                                .validate(one, type.endsWith("yaml") ? InputFormat.YAML : InputFormat.JSON)
                                .stream())
                .map(Object::toString)
                .toList();
    }
}
