package dev.judgecall.session;

import dev.judgecall.HouseRuleException;
import dev.judgecall.InvalidPositionException;
import dev.judgecall.LimitExceededException;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.SyntaxException;
import dev.judgecall.pipe.MessageLines;
import dev.judgecall.pipe.Watchdog;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON-RPC 2.0, one message a line. Requests are answered one at a time, in order. */
public final class RpcLoop {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    private final LiveGames games;
    private final Watchdog watchdog;
    private final Function<Throwable, List<Problem>> unforeseen;

    /** Takes what puts a failure of Judgecall's own into words. */
    public RpcLoop(LiveGames games, Watchdog watchdog, Function<Throwable, List<Problem>> unforeseen) {
        this.games = games;
        this.watchdog = watchdog;
        this.unforeseen = unforeseen;
    }

    /** Returns when the input ends. */
    public void serve(InputStream in, Consumer<Node> out) {
        MessageLines lines = new MessageLines(in);
        while (true) {
            Node reply;
            try {
                String line = lines.next();
                if (line == null) {
                    return;
                }
                reply = replyTo(Json.parse(line, 0));
            } catch (MessageLines.BadLineException | SyntaxException e) {
                reply = error(Node.NULL, new RpcFault(RpcFault.Code.NOT_JSON, String.valueOf(e.getMessage())));
            }
            if (reply != null) {
                out.accept(reply);
            }
        }
    }

    private @Nullable Node replyTo(Node message) {
        if (!(message instanceof Node.Sequence batch) || batch.items().isEmpty()) {
            return replyToOne(message);
        }
        List<Node> replies = new ArrayList<>();
        batch.items()
                .forEach(request -> Optional.ofNullable(replyToOne(request)).ifPresent(replies::add));
        return replies.isEmpty() ? null : new Node.Sequence(replies, 0);
    }

    private @Nullable Node replyToOne(Node message) {
        Node.Mapping request = message instanceof Node.Mapping mapping ? mapping : Node.mapping();
        Node id = request.get("id");
        boolean goodId = id == null || isId(id);
        String method = text(request.get("method"));
        if (!goodId || method == null || !"2.0".equals(text(request.get("jsonrpc")))) {
            return error(
                    id != null && goodId ? id : Node.NULL,
                    new RpcFault(
                            RpcFault.Code.NOT_A_REQUEST,
                            "this is not a request; send {\"jsonrpc\": \"2.0\", \"id\": 1, \"method\": \"start\", \"params\": {…}}"));
        }
        try {
            Node result = watchdog.within(() -> games.call(method, request.get("params")));
            return id == null ? null : envelope(id).put("result", result);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            RpcFault fault = faultOf(failure);
            return id == null ? null : error(id, fault);
        }
    }

    private RpcFault faultOf(Throwable failure) {
        if (failure instanceof RpcFault fault) {
            return fault;
        } else if (failure instanceof BadInputException bad) {
            return RpcFault.of(bad);
        } else if (failure instanceof InvalidPositionException invalid) {
            return RpcFault.of(invalid, "");
        } else if (failure instanceof LimitExceededException) {
            return new RpcFault(RpcFault.Code.OVER_LIMIT, String.valueOf(failure.getMessage()));
        } else if (failure instanceof HouseRuleException) {
            return new RpcFault(RpcFault.Code.HOUSE_RULE, String.valueOf(failure.getMessage()));
        }
        return new RpcFault(RpcFault.Code.INTERNAL, unforeseen.apply(failure));
    }

    /** The parser takes numbers such as +1, which could not be written back. */
    private static boolean isId(Node id) {
        return id instanceof Node.Scalar scalar
                && (scalar.kind() == Node.Kind.NUMBER
                        ? NUMBER.matcher(scalar.text()).matches()
                        : scalar.kind() != Node.Kind.BOOLEAN);
    }

    private static @Nullable String text(@Nullable Node node) {
        return node instanceof Node.Scalar scalar && scalar.kind() == Node.Kind.TEXT ? scalar.text() : null;
    }

    private static Node error(Node id, RpcFault fault) {
        return envelope(id).put("error", fault.toJson());
    }

    private static Node.Mapping envelope(Node id) {
        return Node.mapping().put("jsonrpc", "2.0").put("id", id);
    }
}
