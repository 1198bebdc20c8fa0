package dev.judgecall.http;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.judging.rulebook.OfficialRules;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** A running service. It keeps nothing from one request to the next. */
public final class Service implements AutoCloseable {
    /** Threads beyond those that wait for a worker: for bodies on their way in, refusals and the health check. */
    private static final int SPARE_THREADS = 128;

    private static final int PENDING_CONNECTIONS = 1024;
    private static final Duration IDLE = Duration.ofSeconds(30);

    private final InetAddress address;
    private final Workers workers;
    private final RequestLog log;
    private final Metrics metrics;
    private final Javalin javalin;

    private Service(
            Referee referee,
            CardData cards,
            OfficialRules rulebook,
            ServiceSettings settings,
            Consumer<Exchange> logWriter)
            throws IOException {
        address = InetAddress.getByName(settings.host());
        workers = new Workers(
                settings.workers(), settings.queue(), settings.limits().time());
        log = new RequestLog(logWriter);
        metrics = new Metrics(workers, log);
        Pictures pictures = new Pictures(cards);
        Routes routes = new Routes(
                referee,
                new Reference(cards, pictures, rulebook),
                settings.limits(),
                new Guard(settings, isLoopback(), pictures.sites()),
                workers,
                metrics);
        routes.warmUp();
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.jetty.threadPool = new QueuedThreadPool(settings.workers() + settings.queue() + SPARE_THREADS);
            config.jetty.modifyServer(server -> prepare(server, settings));
            config.jetty.addConnector((server, http) -> {
                ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
                connector.setHost(address.getHostAddress());
                connector.setPort(settings.port());
                connector.setAcceptQueueSize(PENDING_CONNECTIONS);
                connector.setIdleTimeout(IDLE.toMillis());
                return connector;
            });
            routes.addTo(config.routes);
        });
    }

    /**
     * Starts listening. The log gets each exchange once it is answered, on one thread.
     *
     * @throws IOException if the host is unknown or the port cannot be had
     */
    public static Service start(
            Referee referee, CardData cards, OfficialRules rulebook, ServiceSettings settings, Consumer<Exchange> log)
            throws IOException {
        Service service = new Service(referee, cards, rulebook, settings, log);
        try {
            service.javalin.start();
            return service;
        } catch (Exception e) {
            // Javalin is written in Kotlin, and throws checked exceptions that it does not declare.
            service.close();
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new IOException(cause.getMessage(), e);
        }
    }

    private void prepare(Server server, ServiceSettings settings) {
        // A request under way may still have to arrive, wait its turn and be worked on.
        server.setStopTimeout(settings.limits().time().multipliedBy(3).toMillis());
        server.setHandler(new GracefulHandler());
        server.setErrorHandler(Service::refuseUnrouted);
        server.setRequestLog(this::record);
    }

    /** Answers what Jetty turns away by itself: broken HTTP, and requests that come while the service stops. */
    private static boolean refuseUnrouted(Request request, Response response, Callback done) {
        HttpStatus status = HttpStatus.forStatus(response.getStatus());
        Refusal refusal = new Refusal(
                status,
                status == HttpStatus.SERVICE_UNAVAILABLE
                        ? "The service is stopping; send the request again."
                        : "The request could not be read as HTTP; check its address and headers.");
        Reply reply = refusal.reply();
        Guard.HEADERS.forEach(response.getHeaders()::put);
        refusal.headers().forEach(response.getHeaders()::put);
        response.getHeaders().put("Content-Type", reply.type());
        response.write(true, ByteBuffer.wrap(reply.body()), done);
        return true;
    }

    private void record(Request request, Response response) {
        Duration time = Duration.ofNanos(System.nanoTime() - request.getBeginNanoTime());
        metrics.count(
                request.getAttribute(Routes.ROUTE) instanceof String route ? route : "other",
                response.getStatus(),
                time);
        log.add(new Exchange(
                Instant.now(),
                String.valueOf(Request.getRemoteAddr(request)),
                request.getMethod(),
                String.valueOf(request.getHttpURI().getPath()),
                response.getStatus(),
                Response.getContentBytesWritten(response),
                time,
                request.getAttribute(Routes.FAULT) instanceof Throwable fault ? fault : null));
    }

    /** Returns whether only this machine can reach it. */
    public boolean isLoopback() {
        return address.isLoopbackAddress();
    }

    /** Returns the address of the page. */
    public URI uri() {
        String host = address.getHostAddress();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port() + "/");
    }

    /** Waits until the service has been closed. */
    public void join() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    /** Takes no more requests, finishes those under way, and stops. */
    @Override
    public void close() {
        try {
            javalin.stop();
        } finally {
            workers.close();
            metrics.close();
            log.close();
        }
    }
}
