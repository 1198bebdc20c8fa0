package dev.judgecall.cli;

import dev.judgecall.cli.options.PipeOptions;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.mcp.RefereeTools;
import dev.judgecall.mcp.ToolServer;
import dev.judgecall.pipe.Watchdog;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "mcp",
        description =
                "Offer the referee to a language model, as a Model Context Protocol server on standard input and output.",
        footerHeading = "%nExample, in a client's settings:%n",
        footer = "  {\"mcpServers\": {\"judgecall\": {\"command\": \"/path/to/judgecall\", \"args\": [\"mcp\"]}}}")
final class McpCommand implements Callable<Integer> {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Mixin
    private final PipeOptions pipe = new PipeOptions();

    @Mixin
    private final RulebookOption rulebook = new RulebookOption();

    @Override
    public Integer call() {
        Terminal terminal = common.terminal();
        Terminal plain = new Terminal(terminal.in(), terminal.out(), terminal.err(), terminal.environment(), false);
        RefereeTools tools = new RefereeTools(
                common.referee(), common.pool(), rulebook.load(terminal), ruling -> RulingText.of(ruling, plain));
        try (Watchdog watchdog = pipe.watchdog()) {
            new ToolServer(
                            tools,
                            watchdog,
                            failure -> Failure.of(failure, "mcp", 0, terminal).problems())
                    .serve(Main.release(), terminal.in(), terminal::result);
        }
        return Exit.OK;
    }
}
