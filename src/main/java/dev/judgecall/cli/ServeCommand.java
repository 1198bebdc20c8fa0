package dev.judgecall.cli;

import dev.judgecall.CardData;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.http.Exchange;
import dev.judgecall.http.Service;
import dev.judgecall.http.ServiceSettings;
import java.io.IOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "serve",
        description = "Start the HTTP service and its web page.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall serve",
            "  judgecall serve --port 9000 --cards oracle-cards.json",
            "  JUDGECALL_TOKEN=secret judgecall serve --host 0.0.0.0"
        })
final class ServeCommand implements Callable<Integer> {
    private static final ServiceSettings.Limits USUAL = ServiceSettings.Limits.DEFAULT;
    private static final int LONGEST_PATH = 200;

    @Option(names = "--port", paramLabel = "N", description = "0 takes any free port. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Where to listen. Default: ${DEFAULT-VALUE}, this machine only.")
    private String host = "127.0.0.1";

    @Option(
            names = "--token",
            paramLabel = "TEXT",
            description =
                    "A bearer token that requests must carry. Default: JUDGECALL_TOKEN, which other users cannot see.")
    private @Nullable String token;

    @Option(
            names = "--allow-origin",
            paramLabel = "URL",
            split = ",",
            description = "Let the pages of this site call the service; * for all.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--workers",
            paramLabel = "N",
            description = "Requests worked on at once. Default: the processors, and at least 2.")
    private int workers = Math.max(2, Runtime.getRuntime().availableProcessors());

    @Option(names = "--queue", paramLabel = "N", description = "Requests that may wait. Default: ${DEFAULT-VALUE}.")
    private int queue = 128;

    @Option(names = "--max-body", paramLabel = "BYTES", description = "Size of a body. Default: ${DEFAULT-VALUE}.")
    private int body = USUAL.bodyBytes();

    @Option(
            names = "--max-objects",
            paramLabel = "N",
            description = "Objects in a document. Default: ${DEFAULT-VALUE}.")
    private int objects = USUAL.objects();

    @Option(
            names = "--max-actions",
            paramLabel = "N",
            description = "Actions in a document. Default: ${DEFAULT-VALUE}.")
    private int actions = USUAL.actions();

    @Option(
            names = "--max-search",
            paramLabel = "N",
            description = "Rulings in the search of a document's choices. Default: as in audit and judge.")
    private @Nullable Integer search;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Time for a request's work. Default: ${DEFAULT-VALUE}.")
    private double timeout = USUAL.time().toSeconds();

    @Mixin
    private final RulebookOption rulebook = new RulebookOption();

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Override
    public Integer call() throws InterruptedException {
        ServiceSettings settings = settings();
        CardData cards = common.cards();
        Service service;
        try {
            service =
                    Service.start(common.referee(cards), cards, rulebook.load(common.terminal()), settings, this::log);
        } catch (IOException e) {
            throw misuse("cannot listen on " + host + " port " + port + " (" + e.getMessage()
                    + "); choose another with --host or --port");
        }
        Runtime.getRuntime().addShutdownHook(new Thread(service::close));
        if (!service.isLoopback() && settings.token() == null) {
            common.terminal()
                    .remark("warning: anyone who can reach " + host
                            + " can use this service; set JUDGECALL_TOKEN to ask for a token");
        }
        if (cards.names().isEmpty()) {
            common.terminal()
                    .remark(
                            "No card data is loaded, so real cards are unknown; run `judgecall cards update`, or give --cards FILE.");
        }
        String url = service.uri().toString();
        common.terminal()
                .result(common.json() ? Json.line(Node.mapping().put("url", url)) : "Judgecall is listening on " + url);
        service.join();
        return Exit.OK;
    }

    private ServiceSettings settings() {
        String secret = token != null ? token : common.terminal().environment().get("JUDGECALL_TOKEN");
        if (secret != null && !secret.strip().matches("[!-~]+")) {
            throw misuse("the token must be one word of ASCII letters, digits and signs; mend it, or set none");
        }
        List<String> sites =
                origins.stream().map(origin -> origin.replaceFirst("/$", "")).toList();
        if (!sites.stream().allMatch(site -> site.matches("\\*|https?://[^/\\s]+"))) {
            throw misuse("--allow-origin takes * or a site without a path, such as https://example.org");
        }
        if (!(timeout >= 0.001 && timeout <= 3600)) {
            throw misuse("--timeout must be from 0.001 to 3600");
        }
        return new ServiceSettings(
                host,
                within("--port", port, 0, 65_535),
                secret == null ? null : secret.strip(),
                sites,
                within("--workers", workers, 1, 1024),
                within("--queue", queue, 0, 10_000),
                new ServiceSettings.Limits(
                        within("--max-body", body, 1, 1 << 30),
                        within("--max-objects", objects, 1, Integer.MAX_VALUE),
                        within("--max-actions", actions, 0, Integer.MAX_VALUE),
                        search == null ? null : within("--max-search", search, 1, Integer.MAX_VALUE),
                        Duration.ofMillis(Math.round(timeout * 1000))));
    }

    private static int within(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw misuse(option + " must be " + (value < least ? "at least " + least : "at most " + most));
        }
        return value;
    }

    private static BadInputException misuse(String message) {
        return new BadInputException(new Problem("judgecall serve", 0, "", message));
    }

    private void log(Exchange exchange) {
        Terminal terminal = common.terminal();
        String at = exchange.at().truncatedTo(ChronoUnit.MILLIS).toString();
        String path = exchange.path().substring(0, Math.min(exchange.path().length(), LONGEST_PATH));
        long millis = exchange.time().toMillis();
        String fault = exchange.fault() == null
                ? null
                : Failure.of(exchange.fault(), path, 0, terminal)
                        .problems()
                        .get(0)
                        .message();
        if (common.json()) {
            Node.Mapping line = Node.mapping()
                    .put("at", at)
                    .put("client", exchange.client())
                    .put("method", exchange.method())
                    .put("path", path)
                    .put("status", exchange.status())
                    .put("bytes", exchange.bytes())
                    .put("ms", millis);
            terminal.remark(Json.line(fault == null ? line : line.put("fault", fault)));
        } else {
            terminal.remark(
                    at + " " + exchange.client() + " " + exchange.method() + " " + path + " " + exchange.status() + " "
                            + exchange.bytes() + "B " + millis + "ms" + (fault == null ? "" : " " + fault));
        }
    }
}
