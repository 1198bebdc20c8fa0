package dev.judgecall.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.judging.rulebook.OfficialRules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A service on a free port of loopback, and a client of it. */
final class Served implements AutoCloseable {
    static final String SMALL = "players: [{name: Ann, life: 0}, Zoë]";

    /** Legal, and far more work than any test's time limit allows. */
    static final String ENDLESS =
            "players: [{name: Ann, library: 400000, battlefield: [500 Forest]}, {name: Bob, library: 400000}]\nactions:\n"
                    + IntStream.rangeClosed(1, 900)
                            .mapToObj(n -> "- advance: {turn: " + (n * 100) + ", step: main1}\n")
                            .collect(Collectors.joining())
                    + "choices:\n" + "- {ask: discard, pick: [unknown]}\n".repeat(20_000);

    private static final Referee REFEREE = Referee.builder().build();
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final List<Exchange> log = new CopyOnWriteArrayList<>();
    final Service service;

    Served(ServiceSettings settings) {
        this(REFEREE, CardData.none(), OfficialRules.NONE, settings);
    }

    private Served(Referee referee, CardData cards, OfficialRules rulebook, ServiceSettings settings) {
        try {
            service = Service.start(referee, cards, rulebook, settings, log::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Served with(CardData cards, OfficialRules rulebook) {
        // Unhurried, since a first request also reads the cards' texts.
        ServiceSettings.Limits limits = new ServiceSettings.Limits(4 << 20, 10_000, 1_000, null, Duration.ofMinutes(1));
        return new Served(
                Referee.builder().cards(cards).build(),
                cards,
                rulebook,
                new ServiceSettings("127.0.0.1", 0, null, List.of(), 2, 128, limits));
    }

    static Served usual() {
        return within(2, 128, ServiceSettings.Limits.DEFAULT);
    }

    static Served within(int workers, int queue, ServiceSettings.Limits limits) {
        return new Served(new ServiceSettings("127.0.0.1", 0, null, List.of(), workers, queue, limits));
    }

    static Served guarded(String token, String... origins) {
        return new Served(
                new ServiceSettings("127.0.0.1", 0, token, List.of(origins), 2, 8, ServiceSettings.Limits.DEFAULT));
    }

    static JsonNode json(HttpResponse<String> reply) {
        return JsonMapper.shared().readTree(reply.body());
    }

    static String scenario(String name) throws IOException {
        return Files.readString(Path.of("scenarios", name + ".yaml"));
    }

    HttpResponse<String> get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers).join();
    }

    HttpResponse<String> post(String path, String body, String... headers) {
        return start(path, body, headers).join();
    }

    CompletableFuture<HttpResponse<String>> start(String path, String body, String... headers) {
        return send("POST", path, HttpRequest.BodyPublishers.ofString(body), headers);
    }

    CompletableFuture<HttpResponse<String>> send(
            String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(service.uri().resolve(path))
                .timeout(Duration.ofMinutes(1))
                .method(method, body);
        return CLIENT.sendAsync(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** Sends what the usual client would not, and leaves the connection open. */
    Socket raw(String text) throws IOException {
        Socket socket = new Socket(service.uri().getHost(), service.uri().getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return socket;
    }

    static String rest(Socket socket) throws IOException {
        try (socket) {
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    void awaitMetric(String line) {
        Patience.until(line, () -> get("/metrics").body().lines().anyMatch(line::equals));
    }

    @Override
    public void close() {
        service.close();
    }
}
