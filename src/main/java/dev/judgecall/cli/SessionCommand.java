package dev.judgecall.cli;

import dev.judgecall.cli.options.PipeOptions;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.pipe.Watchdog;
import dev.judgecall.session.LiveGames;
import dev.judgecall.session.RpcLoop;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "session",
        description =
                "Keep live games for a host in any language: JSON-RPC 2.0, one message a line, on standard input and output.",
        footerHeading = "%nExample, which starts a game and changes it:%n",
        footer = {
            "  {\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"start\",",
            "   \"params\":{\"document\":{\"players\":[\"Ann\",\"Bob\"]}}}",
            "  {\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"apply\",",
            "   \"params\":{\"game\":\"g1\",\"action\":{\"damage\":{\"to\":\"Bob\",\"amount\":20}}}}",
            "",
            "Write each message on one line. docs/session.md has every method."
        })
final class SessionCommand implements Callable<Integer> {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Mixin
    private final PipeOptions pipe = new PipeOptions();

    @Option(names = "--max-games", paramLabel = "N", description = "The games that may be open at once. Default: 1000.")
    private int maxGames = 1000;

    @Override
    public Integer call() {
        if (maxGames < 1) {
            throw new BadInputException(new Problem("judgecall session", 0, "--max-games", "must be at least 1"));
        }
        Terminal terminal = common.terminal();
        try (Watchdog watchdog = pipe.watchdog();
                LiveGames games = new LiveGames(common.referee(), maxGames)) {
            new RpcLoop(
                            games,
                            watchdog,
                            failure ->
                                    Failure.of(failure, "session", 0, terminal).problems())
                    .serve(terminal.in(), terminal::result);
        }
        return Exit.OK;
    }
}
