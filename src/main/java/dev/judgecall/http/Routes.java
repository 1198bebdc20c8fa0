package dev.judgecall.http;

import dev.judgecall.LimitExceededException;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.VerdictJson;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which work each path stands for, and how its result or its refusal is sent. */
final class Routes {
    /** The names under which a request carries what its log line needs. */
    static final String ROUTE = "judgecall.route";

    static final String FAULT = "judgecall.fault";

    private final Referee referee;
    private final Reference reference;
    private final Guard guard;
    private final Workers workers;
    private final Metrics metrics;
    private final Bodies bodies;
    private final Intake intake;
    private final Rulings rulings;
    private final Gallery gallery = new Gallery();

    /** The methods of each path, for the answer to any other. */
    private final Map<String, String> allowed = new HashMap<>();

    private interface Route {
        Reply answer(Context request) throws InterruptedException;
    }

    Routes(
            Referee referee,
            Reference reference,
            ServiceSettings.Limits limits,
            Guard guard,
            Workers workers,
            Metrics metrics) {
        this.referee = referee;
        this.reference = reference;
        this.guard = guard;
        this.workers = workers;
        this.metrics = metrics;
        bodies = new Bodies(limits);
        intake = new Intake(referee, limits);
        rulings = new Rulings(referee, reference.cards(), intake, limits);
    }

    /** Loads the rules and the grammar, so that the first request does not spend its time on them. */
    void warmUp() {
        for (boolean explain : List.of(false, true)) {
            rulings.judge(
                    gallery.example("worked-examples/one-death-leads-to-another")
                            .body(),
                    "first",
                    explain);
        }
    }

    void addTo(RoutesConfig routes) {
        routes.before(guard::check);
        post(
                routes,
                "/v1/judge",
                (body, query, type) -> rulings.judge(body, query.get("choices"), query.flag("explain", false)),
                "choices",
                "explain");
        post(
                routes,
                "/v1/explain",
                (body, query, type) -> rulings.explain(body, query.text("object"), query.flag("check", true)),
                "object",
                "check");
        post(routes, "/v1/audit", (body, query, type) -> rulings.audit(body, type));
        post(routes, "/v1/plays", (body, query, type) -> rulings.plays(body));
        post(routes, "/v1/test", (body, query, type) -> rulings.test(body));
        post(
                routes,
                "/v1/steps",
                (body, query, type) -> Steps.of(intake.read(body), referee, reference.cards(), reference.pictures()));
        post(routes, "/v1/convert", (body, query, type) -> Rulings.convert(body, query.get("to")), "to");
        get(routes, "/v1/rules", (request, query) -> Reply.json(Node.list(referee.rules(), VerdictJson::rule)));
        get(
                routes,
                "/v1/cards",
                (request, query) -> workers.run(() -> reference.names(query.text("q"), query.flag("printed", false))),
                "q",
                "printed");
        get(routes, "/v1/rules/{number}", (request, query) -> reference.rule(request.pathParam("number")));
        get(routes, "/v1/tokens", (request, query) -> workers.run(() -> reference.tokens(query.text("q"))), "q");
        get(routes, "/v1/about", (request, query) -> reference.about());
        get(routes, "/v1/examples", (request, query) -> gallery.index());
        get(routes, "/v1/examples/<name>", (request, query) -> gallery.example(request.pathParam("name")));
        get(routes, "/metrics", (request, query) -> metrics.scrape());

        Map<String, Reply> open = new HashMap<>(Resources.page());
        open.put("/openapi.json", Resources.openApi());
        open.put("/healthz", Reply.json(Node.mapping().put("status", "ok")));
        open.forEach((path, reply) -> add(routes, path, request -> reply, HandlerType.GET, HandlerType.HEAD));

        routes.exception(Exception.class, (thrown, request) -> refuse(request, explain(thrown, request)));
        routes.exception(HttpResponseException.class, (thrown, request) -> refuse(request, unrouted(request)));
    }

    private interface Work {
        Reply on(byte[] body, Query query, @Nullable String contentType);
    }

    private interface Lookup {
        Reply answer(Context request, Query query) throws InterruptedException;
    }

    /** Adds a route that takes a document. The worker never sees the request, which may be over first. */
    private void post(RoutesConfig routes, String path, Work work, String... parameters) {
        add(
                routes,
                path,
                guarded(request -> {
                    Query query = Query.of(request, List.of(parameters));
                    String type = request.header("Content-Type");
                    byte[] body = bodies.read(request);
                    return workers.run(() -> work.on(bodies.unpacked(body), query, type));
                }),
                HandlerType.POST);
    }

    private void get(RoutesConfig routes, String path, Lookup lookup, String... parameters) {
        add(
                routes,
                path,
                guarded(request -> lookup.answer(request, Query.of(request, List.of(parameters)))),
                HandlerType.GET,
                HandlerType.HEAD);
    }

    private Route guarded(Route route) {
        return request -> {
            guard.checkToken(request);
            return route.answer(request);
        };
    }

    private void add(RoutesConfig routes, String path, Route route, HandlerType... methods) {
        allowed.put(path, Stream.of(methods).map(HandlerType::name).collect(Collectors.joining(", ")));
        for (HandlerType method : methods) {
            routes.addHttpHandler(method, path, request -> {
                request.attribute(ROUTE, path);
                send(request, route.answer(request));
            });
        }
    }

    private Refusal unrouted(Context request) {
        String methods = allowed.get(request.path());
        if (methods == null) {
            return new Refusal(HttpStatus.NOT_FOUND, "There is no such route; /openapi.json lists them.");
        }
        request.header("Allow", methods);
        return new Refusal(HttpStatus.METHOD_NOT_ALLOWED, "This route takes " + methods + ".");
    }

    private static Refusal explain(Exception thrown, Context request) {
        if (thrown instanceof Refusal refusal) {
            return refusal;
        }
        if (thrown instanceof BadInputException bad) {
            return Refusal.of(bad);
        }
        if (thrown instanceof LimitExceededException) {
            return new Refusal(HttpStatus.CONTENT_TOO_LARGE, String.valueOf(thrown.getMessage()));
        }
        request.attribute(FAULT, thrown);
        return new Refusal(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "Judgecall failed, through a fault of its own; please report it with this input.");
    }

    private void refuse(Context request, Refusal refusal) {
        if (refusal.status() != HttpStatus.REQUEST_TIMEOUT) {
            bodies.drain(request);
        }
        refusal.headers().forEach(request::header);
        send(request.status(refusal.status()), refusal.reply());
    }

    private static void send(Context request, Reply reply) {
        reply.warnings().forEach(warning -> request.res().addHeader(Query.WARNING, warning));
        request.res().setContentLength(reply.body().length);
        request.contentType(reply.type()).result(reply.body());
    }
}
