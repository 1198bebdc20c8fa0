package dev.judgecall.mcp;

import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.pipe.MessageLines;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.TypeRef;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpServerSession;
import io.modelcontextprotocol.spec.McpServerTransport;
import io.modelcontextprotocol.spec.McpServerTransportProvider;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * MCP's transport on standard input and output. The SDK's own stops reading at the first bad line without a word, and
 * does not tell when its input ends. This one answers such a line with an error, and returns once all is answered.
 */
final class LineTransport implements McpServerTransportProvider {
    private static final int NOT_JSON = -32700;
    private static final int NOT_A_REQUEST = -32600;

    private final McpJsonMapper json;
    private final Consumer<String> out;
    private @Nullable McpServerSession session;
    private volatile @Nullable RuntimeException outputFailure;

    LineTransport(McpJsonMapper json, Consumer<String> out) {
        this.json = json;
        this.out = out;
    }

    @Override
    public void setSessionFactory(McpServerSession.Factory factory) {
        session = factory.create(new Replies());
    }

    /** The server runs tools on this thread, so a request has its reply before the next is read. */
    void serve(InputStream in) {
        MessageLines lines = new MessageLines(in);
        while (outputFailure == null) {
            try {
                String line = lines.next();
                if (line == null) {
                    return;
                }
                take(line);
            } catch (MessageLines.BadLineException e) {
                refuse(NOT_JSON, String.valueOf(e.getMessage()));
            }
        }
        throw outputFailure;
    }

    private void take(String line) {
        McpSchema.JSONRPCMessage message;
        try {
            message = McpSchema.deserializeJsonRpcMessage(json, line);
        } catch (IOException e) {
            refuse(NOT_JSON, "this line is not a JSON object; send one message a line");
            return;
        } catch (RuntimeException e) {
            refuse(NOT_A_REQUEST, "this is not a message of JSON-RPC 2.0; give jsonrpc, id and method");
            return;
        }
        // A request that comes before the handshake waits for it, so this must not block.
        var unused = Objects.requireNonNull(session)
                .handle(message)
                .subscribe(
                        done -> {},
                        failure -> refuse(NOT_A_REQUEST, "this message does not fit the protocol; check its params"));
    }

    private void refuse(int code, String message) {
        write(Json.line(Node.mapping()
                .put("jsonrpc", "2.0")
                .put("id", Node.NULL)
                .put("error", Node.mapping().put("code", code).put("message", message))));
    }

    /** Reactor would swallow a failure, and the server would go on with nobody to hear it. */
    private synchronized void write(String line) {
        try {
            out.accept(line);
        } catch (RuntimeException e) {
            outputFailure = e;
        }
    }

    @Override
    public Mono<Void> notifyClients(String method, Object params) {
        return Objects.requireNonNull(session).sendNotification(method, params);
    }

    @Override
    public Mono<Void> closeGracefully() {
        return Mono.empty();
    }

    private final class Replies implements McpServerTransport {
        @Override
        public Mono<Void> sendMessage(McpSchema.JSONRPCMessage message) {
            return Mono.fromCallable(() -> json.writeValueAsString(message))
                    .doOnNext(LineTransport.this::write)
                    .then();
        }

        @Override
        public <T> T unmarshalFrom(Object data, TypeRef<T> type) {
            return json.convertValue(data, type);
        }

        @Override
        public Mono<Void> closeGracefully() {
            return Mono.empty();
        }
    }
}
