package dev.judgecall.cli;

import dev.judgecall.Playable;
import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "plays",
        description = "List the legal actions of the player who has priority, once a position's own actions are taken.",
        footerHeading = "%nExamples:%n",
        footer = {"  judgecall plays position.yaml", "  judgecall plays board.json --format json"})
final class PlaysCommand implements Callable<Integer> {

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Override
    public Integer call() {
        Referee referee = common.referee();
        return DocumentLoop.run(
                files,
                common.terminal(),
                raw -> list(Case.read(raw, referee)),
                (raw, problems) -> common.report(problems));
    }

    private int list(Case<?> subject) {
        Terminal terminal = common.terminal();
        Playable plays = subject.plays();
        if (common.json()) {
            terminal.result(Node.list(MagicFormat.write(plays.actions()), action -> action));
        } else {
            MagicFormat.write(plays.actions())
                    .forEach(action -> terminal.result("- " + Terminal.safe(Difference.show(action))));
        }
        if (plays.actions().isEmpty()) {
            terminal.remark(
                    "Nobody has priority: a question is open, or the game is over. `judgecall judge` shows which.");
        }
        if (!plays.complete()) {
            terminal.remark("There are more choices of X or of targets than are listed.");
        }
        plays.unread()
                .forEach(text ->
                        terminal.remark("Not understood, so the list may be off: " + text.card() + ": " + text.text()));
        return Exit.OK;
    }
}
