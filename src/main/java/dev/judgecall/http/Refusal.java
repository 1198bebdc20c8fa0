package dev.judgecall.http;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A request that gets no result, and why, as a problem of RFC 9457. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String TYPE = "application/problem+json";

    private final HttpStatus status;
    private final transient List<Problem> problems;

    Refusal(HttpStatus status, String detail) {
        this(status, detail, List.of());
    }

    private Refusal(HttpStatus status, String detail, List<Problem> problems) {
        super(detail, null, false, false);
        this.status = status;
        this.problems = problems;
    }

    static Refusal of(BadInputException bad) {
        Optional<Problem> overLimit =
                bad.problems().stream().filter(Problem::overLimit).findFirst();
        Problem first = overLimit.orElse(bad.problems().get(0));
        List<Problem> ordered = new ArrayList<>(bad.problems());
        ordered.remove(first);
        ordered.add(0, first);
        return new Refusal(
                overLimit.isPresent() ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST,
                (first.path().isEmpty() ? "" : first.path() + ": ") + first.message(),
                ordered);
    }

    HttpStatus status() {
        return status;
    }

    /** Returns the headers that the status calls for. */
    Map<String, String> headers() {
        return switch (status) {
            case SERVICE_UNAVAILABLE -> Map.of("Retry-After", "1");
            case UNAUTHORIZED -> Map.of("WWW-Authenticate", "Bearer");
            default -> Map.of();
        };
    }

    Reply reply() {
        Node.Mapping json = Node.mapping()
                .put("type", "about:blank")
                .put("title", status.getMessage())
                .put("status", status.getCode())
                .put("detail", getMessage());
        if (!problems.isEmpty()) {
            json.put("line", problems.get(0).line())
                    .put("path", problems.get(0).path())
                    .put("problems", Node.list(problems, Refusal::place));
        }
        return Reply.text(TYPE, Json.line(json) + "\n");
    }

    static Node place(Problem problem) {
        return Node.mapping()
                .put("line", problem.line())
                .put("path", problem.path())
                .put("message", problem.message());
    }
}
