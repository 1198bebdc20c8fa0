package dev.judgecall.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.judgecall.cli.Run;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What whoever runs the service relies on. */
class OperationTest {
    @Test
    void eachRequestIsLoggedOnceAndCountedUnderItsRoute() throws IOException {
        try (Served served = Served.usual()) {
            served.post("/v1/judge?choices=first", Served.SMALL);
            served.post("/v1/judge", "x");
            served.get("/made-up");
            Patience.until("three lines", () -> served.log.size() >= 3);
            assertThat(served.log)
                    .map(Exchange::path, Exchange::status)
                    .containsExactlyInAnyOrder(
                            tuple("/v1/judge", 200), tuple("/v1/judge", 400), tuple("/made-up", 404));
            assertThat(served.get("/metrics").body())
                    .contains(
                            "judgecall_requests_seconds_count{route=\"/v1/judge\",status=\"200\"} 1\n",
                            "judgecall_requests_seconds_count{route=\"other\",status=\"404\"} 1\n",
                            "jvm_memory_used_bytes")
                    .doesNotContain("made-up");
        }
    }

    @Test
    void aLogThatIsNotReadLosesLinesAndHoldsNothingUp() {
        Semaphore reader = new Semaphore(0);
        try (RequestLog log = new RequestLog(line -> reader.acquireUninterruptibly())) {
            Exchange exchange = new Exchange(Instant.EPOCH, "", "GET", "/", 200, 0, Duration.ZERO, null);
            IntStream.range(0, 5000).forEach(i -> log.add(exchange));
            assertThat(log.dropped()).isPositive();
            reader.release(5000);
        }
    }

    @Test
    void aStopFinishesTheRequestUnderWayAndTakesNoMore() throws IOException {
        Served served = Served.usual();
        int port = served.service.uri().getPort();
        byte[] body = Served.SMALL.getBytes(UTF_8);
        Socket underWay =
                served.raw("POST /v1/judge HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: "
                        + body.length + "\r\n\r\n");
        assertThat(underWay.getInputStream().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 100");

        CompletableFuture<Void> stopping = CompletableFuture.runAsync(served::close);
        Patience.until("the port to close", () -> !accepts(port));
        assertThat(stopping).isNotDone();
        // The client pauses for longer than the second that Jetty gives idle connections during a stop.
        underWay.setSoTimeout(1500);
        assertThatThrownBy(() -> underWay.getInputStream().readAllBytes()).isInstanceOf(SocketTimeoutException.class);
        underWay.setSoTimeout(60_000);
        underWay.getOutputStream().write(body);
        assertThat(Served.rest(underWay)).contains("HTTP/1.1 200", "\"winners\":[\"Zoë\"]");
        assertThat(stopping).succeedsWithin(Duration.ofSeconds(30));
    }

    private static boolean accepts(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException closed) {
            return false;
        }
    }

    @Test
    void aPortThatIsTakenIsSaidPlainly() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Run.of("", "serve", "--port", String.valueOf(taken.getLocalPort()));
            assertThat(run.exit()).isEqualTo(2);
            assertThat(run.err()).contains("cannot listen", "--port").hasLineCount(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--port=70000",
                "--workers=0",
                "--timeout=0",
                "--timeout=NaN",
                "--allow-origin=example.org",
                "--token="
            })
    void aBadOptionIsNamed(String option) {
        Run run = Run.of("", "serve", option);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(option.substring(2, option.indexOf('=')));
    }
}
