package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.judgecall.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs against a mock of Scryfall on the loopback interface. */
class CardsUpdateCommandTest {
    private static final Map<String, String> PAGES = Map.of(
            "/bulk", "{\"updated_at\": \"monday\", \"jsonl_download_uri\": \"/file\"}",
            "/file", "{\"name\": \"Moss\", \"type_line\": \"Land\"}",
            "/portal", "<html>");

    @TempDir
    Path cache;

    @Test
    void itShowsProgressOnATerminalAndSaysWhatIsInstalled() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        PAGES.forEach((path, page) -> server.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, page.length());
            exchange.getResponseBody().write(page.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        }));
        server.start();
        try {
            String site = "http://localhost:" + server.getAddress().getPort();
            Run first = update(site + "/bulk");
            assertThat(first.out()).startsWith("Installed 1 cards in " + cache);
            assertThat(first.err()).contains(" kB");
            assertThat(update(site + "/bulk").out()).startsWith("Already up to date");
            Run failed = update(site + "/portal");
            assertThat(failed.err()).contains("The installed cards are unchanged");
            assertThat(List.of(first.exit(), failed.exit())).containsExactly(0, 1);
        } finally {
            server.stop(0);
        }
    }

    private Run update(String endpoint) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), out, err, Map.of("JUDGECALL_CACHE", cache.toString()), true);
        int exit = Main.run(terminal, "cards", "update", "--from", endpoint);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
