package dev.judgecall.mcp;

import dev.judgecall.document.Problem;
import dev.judgecall.document.tree.Json;
import dev.judgecall.pipe.Watchdog;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpSyncServer;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import tools.jackson.databind.json.JsonMapper;

/** Offers the referee's tools over the Model Context Protocol. A call that fails is a result that says how to mend it. */
public final class ToolServer {
    private final RefereeTools tools;
    private final Watchdog watchdog;
    private final Function<Throwable, List<Problem>> wording;

    /** Takes what puts any failure into words. */
    public ToolServer(RefereeTools tools, Watchdog watchdog, Function<Throwable, List<Problem>> wording) {
        this.tools = tools;
        this.watchdog = watchdog;
        this.wording = wording;
    }

    /** Returns when the input ends. */
    public void serve(String version, InputStream in, Consumer<String> out) {
        McpJsonMapper json = new JacksonMcpJsonMapper(JsonMapper.shared());
        LineTransport transport = new LineTransport(json, out);
        ToolSheet.All sheets = ToolSheet.read();
        McpServer.SyncSpecification<?> specification = McpServer.sync(transport)
                .serverInfo("judgecall", version)
                .instructions(sheets.instructions())
                .capabilities(
                        McpSchema.ServerCapabilities.builder().tools(false).build())
                .jsonMapper(json)
                .validateToolInputs(false)
                .immediateExecution(true);
        sheets.tools()
                .forEach((name, sheet) ->
                        specification.toolCall(sheet.tool(name), (exchange, request) -> call(sheet, request)));
        McpSyncServer server = specification.build();
        try {
            transport.serve(in);
        } finally {
            server.close();
        }
    }

    private McpSchema.CallToolResult call(ToolSheet sheet, McpSchema.CallToolRequest request) {
        try {
            Map<String, String> arguments = sheet.checked(Objects.requireNonNullElse(request.arguments(), Map.of()));
            RefereeTools.Told told = watchdog.within(() -> tools.call(request.name(), arguments));
            return McpSchema.CallToolResult.builder()
                    .addTextContent(told.text())
                    .structuredContent(JsonMapper.shared().readValue(Json.line(told.data()), Object.class))
                    .isError(false)
                    .build();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            return McpSchema.CallToolResult.builder()
                    .addTextContent(wording.apply(failure).stream()
                            .map(problem -> problem.file().isEmpty() ? problem.message() : problem.toString())
                            .collect(Collectors.joining("\n")))
                    .isError(true)
                    .build();
        }
    }
}
