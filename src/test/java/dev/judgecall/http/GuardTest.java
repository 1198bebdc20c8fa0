package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GuardTest {
    private static final String FRIEND = "https://friend.example";
    private static final String ALLOWED = "Access-Control-Allow-Origin";

    @Test
    void aTokenGuardsAllButThePageAndTheHealthCheck() throws IOException {
        try (Served served = Served.guarded("s3cret")) {
            assertThat(Stream.of("/v1/rules", "/v1/rules/", "/v1/cards", "/v1/examples", "/metrics")
                            .map(served::get))
                    .allSatisfy(reply -> {
                        assertThat(reply.statusCode()).isEqualTo(401);
                        assertThat(reply.headers().firstValue("WWW-Authenticate"))
                                .contains("Bearer");
                    });
            assertThat(Stream.of("Bearer s3cret", "bearer s3cret", "Bearer s3cre", "Bearer", "Basic s3cret", "s3cret"))
                    .map(header -> served.post("/v1/judge", Served.SMALL, "Authorization", header)
                            .statusCode())
                    .containsExactly(200, 200, 401, 401, 401, 401);
            assertThat(Stream.of("/", "/js/app.js", "/healthz", "/openapi.json"))
                    .allMatch(path -> served.get(path).statusCode() == 200);
        }
    }

    @Test
    void otherSitesAreRefusedUnlessTheyWereAllowed() throws IOException {
        try (Served closed = Served.usual();
                Served open = Served.guarded("s3cret", FRIEND)) {
            String own = "http://" + closed.service.uri().getAuthority();
            assertThat(closed.post("/v1/judge", Served.SMALL, "Origin", own).statusCode())
                    .isEqualTo(200);
            assertThat(List.of(
                            closed.post("/v1/judge", Served.SMALL, "Origin", FRIEND),
                            closed.post("/v1/judge", Served.SMALL, "Origin", "null"),
                            preflight(closed, FRIEND),
                            preflight(open, FRIEND + ".org")))
                    .allSatisfy(reply -> {
                        assertThat(reply.statusCode()).isEqualTo(403);
                        assertThat(reply.headers().firstValue(ALLOWED)).isEmpty();
                    });
            assertThat(List.of(
                            preflight(open, FRIEND),
                            open.post("/v1/judge", Served.SMALL, "Origin", FRIEND, "Authorization", "Bearer s3cret"),
                            open.post("/v1/judge", Served.SMALL, "Origin", FRIEND)))
                    .allSatisfy(reply ->
                            assertThat(reply.headers().firstValue(ALLOWED)).contains(FRIEND))
                    .map(HttpResponse::statusCode)
                    .containsExactly(204, 200, 401);
        }
    }

    private static HttpResponse<String> preflight(Served served, String origin) {
        return served.send(
                        "OPTIONS",
                        "/v1/judge",
                        BodyPublishers.noBody(),
                        "Origin",
                        origin,
                        "Access-Control-Request-Method",
                        "POST")
                .join();
    }

    @Test
    void onLoopbackOnlyItsOwnNamesAndThoseOfAllowedSitesAreAnswered() throws IOException {
        try (Served served = Served.guarded(null, FRIEND)) {
            for (String host :
                    List.of("localhost:80", "[::1]:80", "friend.example", "other.example", "localhost.other.example")) {
                assertThat(Served.rest(
                                served.raw("GET /healthz HTTP/1.1\r\nConnection: close\r\nHost: " + host + "\r\n\r\n")))
                        .as(host)
                        .startsWith(host.contains("other") ? "HTTP/1.1 403" : "HTTP/1.1 200");
            }
        }
    }

    @Test
    void noRequestNamesAFileOrRules() throws IOException {
        try (Served served = Served.usual()) {
            assertThat(Stream.of("/pom.xml", "/rules/kernel/agenda.drl", "/js/", "/v1/examples/..%2Fapi%2Fopenapi"))
                    .allSatisfy(
                            path -> assertThat(served.get(path).statusCode()).isIn(400, 404));
            assertThat(Stream.of("cards: pom.xml", "rules: house.drl"))
                    .allMatch(line ->
                            served.post("/v1/judge", Served.SMALL + "\n" + line).statusCode() == 400);
            assertThat(served.post("/v1/judge?cards=none.json&rules=none.drl", Served.SMALL)
                            .body())
                    .isEqualTo(served.post("/v1/judge", Served.SMALL).body());
        }
    }

    @Test
    void everyAnswerHasThePolicyAndEveryRefusalIsAProblem() throws IOException {
        try (Served served = Served.usual()) {
            assertThat(served.get("/")
                            .headers()
                            .firstValue("Content-Security-Policy")
                            .orElseThrow())
                    .startsWith("default-src 'none'")
                    .doesNotContain("unsafe", "*", "http");
            for (String line : List.of(
                    "GET /nowhere", "GET /v1/judge", "DELETE /healthz", "BREW /", "GET /%zz", "GET /a/../../b")) {
                assertThat(Served.rest(served.raw(line + " HTTP/1.1\r\nConnection: close\r\nHost: localhost\r\n\r\n")))
                        .as(line)
                        .startsWith("HTTP/1.1 4")
                        .contains("application/problem+json", "Content-Security-Policy", "nosniff")
                        .doesNotContainIgnoringCase("jetty");
            }
            assertThat(served.get("/v1/judge").headers().firstValue("Allow")).contains("POST");
        }
    }
}
