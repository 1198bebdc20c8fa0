package dev.judgecall.cli;

import dev.judgecall.Answerer;
import dev.judgecall.Derivation;
import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.judging.story.DerivationText;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Show how an object came by its values, layer by layer, in the position reached.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall explain position.yaml bear",
            "  judgecall explain board.json \"Grizzly Bears\" --format json"
        })
final class ExplainCommand implements Callable<Integer> {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Parameters(index = "0", paramLabel = "FILE", description = "A file, or - for standard input.")
    private String file = "";

    @Parameters(index = "1", paramLabel = "REF", description = "The object's id, or a name that only it has.")
    private String object = "";

    @Override
    public Integer call() {
        Referee referee = common.referee();
        return DocumentLoop.run(
                List.of(file),
                common.terminal(),
                raw -> show(Case.read(raw, referee)),
                (raw, problems) -> common.report(problems));
    }

    private int show(Case<?> subject) {
        Terminal terminal = common.terminal();
        Derivation derivation = subject.explain(object, Answerer.NONE);
        if (common.json()) {
            terminal.result(VerdictJson.derivation(derivation));
        } else {
            terminal.result(terminal.styled(Terminal.Style.BOLD, derivation.object() + ", " + derivation.zone()));
            DerivationText.lines(derivation).forEach(line -> terminal.result("  " + Terminal.safe(line)));
        }
        subject.judge(Answerer.NONE)
                .verdict()
                .question()
                .ifPresent(open -> terminal.remark("The game stopped at a question: " + open.text()));
        derivation
                .unread()
                .forEach(text -> terminal.remark(
                        "Not understood, so the values may be off: " + text.card() + ": " + text.text()));
        derivation.assumed().forEach(assumed -> terminal.remark("Assumed: " + assumed.text()));
        return Exit.OK;
    }
}
