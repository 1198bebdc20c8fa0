package dev.judgecall.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The service as the packaged jar runs it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeIT {
    private static final String NO_CARDS = "No card data";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    private Process start(String javaOption, String... args) throws IOException {
        Path jar = Files.copy(Path.of("target", "judgecall.jar"), folder.resolve("a referee.jar"));
        ProcessBuilder builder = new ProcessBuilder(JAVA, javaOption, "-jar", jar.toString())
                .directory(folder.toFile())
                .redirectError(folder.resolve("log").toFile());
        builder.command().addAll(List.of(args));
        builder.environment().keySet().removeIf(name -> name.startsWith("JUDGECALL_"));
        builder.environment().put("JUDGECALL_CACHE", folder.resolve("cache").toString());
        return builder.start();
    }

    /** Fetches the paths from a service of its own, stops that as a supervisor would, and returns its log. */
    private List<String> serve(String listening, List<String> paths, String... options) throws Exception {
        Process server = start(
                "-XX:TieredStopAtLevel=1",
                Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options))
                        .toArray(String[]::new));
        try {
            String line = server.inputReader(UTF_8).readLine();
            assertThat(line).startsWith("Judgecall is listening on http://" + listening + ":");
            for (String path : paths) {
                try (InputStream reply = URI.create("http://127.0.0.1:" + line.replaceAll(".*:|/", "") + path)
                        .toURL()
                        .openStream()) {
                    assertThat(reply.readAllBytes()).isNotEmpty();
                }
            }
            server.destroy();
            assertThat(server.waitFor(60, TimeUnit.SECONDS)).isTrue();
            List<String> log = Files.readAllLines(folder.resolve("log"));
            assertThat(log)
                    .filteredOn(each -> each.startsWith(NO_CARDS))
                    .singleElement()
                    .asString()
                    .contains("cards update");
            return log.stream().filter(each -> !each.startsWith(NO_CARDS)).toList();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void theJarAloneServesOnLoopbackAndLogsALineARequest() throws Exception {
        List<String> paths = List.of("/", "/js/app.js", "/v1/examples", "/openapi.json", "/metrics");
        assertThat(serve("127.0.0.1", paths))
                .map(line -> line.replaceFirst("^\\S+Z 127.0.0.1 GET (\\S+) 200 \\d+B \\d+ms$", "$1"))
                .containsExactlyInAnyOrderElementsOf(paths);
    }

    @Test
    void listeningBeyondLoopbackWithoutATokenIsWarnedOf() throws Exception {
        assertThat(serve("0.0.0.0", List.of(), "--host", "0.0.0.0"))
                .singleElement()
                .asString()
                .contains("warning", "JUDGECALL_TOKEN");
    }

    @Test
    void theOtherCommandsLoadNoneOfItsLibraries() throws Exception {
        Process rules = start("-verbose:class", "rules");
        assertThat(rules.inputReader(UTF_8).lines().toList())
                .anyMatch(line -> line.contains("org.drools"))
                .noneMatch(line -> line.matches(".*(io\\.javalin|io\\.micrometer|org\\.eclipse\\.jetty|kotlin)\\..*"));
    }
}
