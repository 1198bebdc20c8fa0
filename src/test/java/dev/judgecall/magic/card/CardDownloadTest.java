package dev.judgecall.magic.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs against a mock of Scryfall on the loopback interface. */
class CardDownloadTest {
    private static final String MOSS = "{\"name\": \"Moss\", \"type_line\": \"Land\"}\n";
    private static final String FERN = "{\"name\": \"Fern\", \"type_line\": \"Land\"}\n";

    @TempDir
    Path folder;

    private final List<Headers> requests = new CopyOnWriteArrayList<>();
    private final List<Long> progress = new ArrayList<>();
    private HttpServer server;
    private volatile String description = described("monday");
    private volatile HttpHandler file = exchange -> answer(exchange, 200, CardFileTest.gzip(MOSS));

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/bulk", exchange -> answer(exchange, 200, bytes(description)));
        server.createContext("/file", exchange -> file.handle(exchange));
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static String described(String updatedAt) {
        return "{\"type\": \"oracle_cards\", \"updated_at\": \"" + updatedAt + "\", \"jsonl_download_uri\": \"/file\"}";
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private void answer(HttpExchange exchange, int status, byte[] body) throws IOException {
        requests.add(exchange.getRequestHeaders());
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private CardDownload.Installed update(boolean force) throws IOException {
        URI endpoint = URI.create("http://localhost:" + server.getAddress().getPort() + "/bulk");
        return new CardDownload(new CardCache(folder), endpoint, Duration.ofSeconds(2))
                .update(force, (done, total) -> progress.add(total - done));
    }

    private List<String> installed() throws IOException {
        return new CardCache(folder).installed().names();
    }

    private void assertKeepsTheOldFile(HttpHandler broken, String message) throws IOException {
        file = broken;
        assertThatThrownBy(() -> update(true)).isInstanceOf(IOException.class).hasMessageContaining(message);
        assertThat(installed()).containsExactly("Moss");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void installsTheFileWithTheHeadersThatScryfallAsksFor() throws IOException {
        assertThat(installed()).isEmpty();
        assertThat(update(false).cards()).isEqualTo(1);
        assertThat(installed()).containsExactly("Moss");
        assertThat(progress).endsWith(0L);
        assertThat(requests).hasSize(2).allSatisfy(headers -> {
            assertThat(headers.getFirst("User-Agent")).startsWith("Judgecall/");
            assertThat(headers.getFirst("Accept")).startsWith("application/json");
        });
    }

    @Test
    void downloadsAgainOnlyWhenThereIsAReason() throws IOException {
        Path installed = update(false).file();
        assertThat(update(false).downloaded()).isFalse();
        assertThat(update(true).downloaded()).isTrue();
        Files.writeString(installed, "damaged");
        assertThatThrownBy(this::installed).hasMessageContaining("judgecall cards update");
        assertThat(update(false).downloaded()).isTrue();
        description = described("tuesday");
        assertThat(update(false).downloaded()).isTrue();
    }

    @Test
    void takesAPlainArrayFromAList() throws IOException {
        description =
                "{\"data\": [{\"type\": \"rulings\"}, {\"type\": \"oracle_cards\", \"download_uri\": \"/file\"}]}";
        file = exchange -> answer(exchange, 200, bytes("[" + FERN + "]"));
        update(false);
        assertThat(installed()).containsExactly("Fern");
    }

    @Test
    void aFailureKeepsTheOldFile() throws IOException {
        update(false);
        assertKeepsTheOldFile(exchange -> answer(exchange, 503, bytes("down")), "answered 503");
        assertKeepsTheOldFile(exchange -> answer(exchange, 429, bytes("slow")), "wait a minute");
        assertKeepsTheOldFile(exchange -> answer(exchange, 200, bytes("<html>")), "not usable");
        assertKeepsTheOldFile(
                exchange -> answer(exchange, 200, Arrays.copyOf(CardFileTest.gzip(FERN), 30)), "cut short");
        assertKeepsTheOldFile(
                exchange -> {
                    exchange.sendResponseHeaders(200, 1000);
                    exchange.getResponseBody().write(bytes(FERN));
                    exchange.getResponseBody().flush();
                    exchange.close();
                },
                "broke off");
        description = "<html>";
        assertKeepsTheOldFile(file, "did not answer in JSON");
        description = "{}";
        assertKeepsTheOldFile(file, "names no file");
        description = "{\"download_uri\": \""
                + Files.writeString(folder.resolve("local"), FERN).toUri() + "\"}";
        assertKeepsTheOldFile(file, "must start with https://");
    }
}
