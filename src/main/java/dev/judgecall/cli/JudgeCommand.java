package dev.judgecall.cli;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.search.AllOutcomes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "judge",
        description = "Rule on each position, and explain the ruling.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall judge position.yaml",
            "  judgecall judge puzzle.pzl --cards oracle-cards.json --choices first",
            "  judgecall judge - --format json --strict < boards.jsonl"
        })
final class JudgeCommand implements Callable<Integer> {
    enum Choices {
        FIRST,
        ALL
    }

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--choices",
            paramLabel = "first|all",
            description = "Take the first option of each open question, or give every distinct legal outcome.")
    private @Nullable Choices choices;

    @Option(names = "--strict", description = "Exit with 1 if rules text that could matter was not understood.")
    private boolean strict;

    @Option(
            names = "--explain",
            description = "Add explanations to the JSON: what did not happen, and why. Text always has them.")
    private boolean explain;

    @Option(names = "--verbose", description = "Give every event its own line, passes and empty steps too.")
    private boolean verbose;

    private boolean anyShown;

    @Override
    public Integer call() {
        Referee referee = common.referee();
        return DocumentLoop.run(
                files,
                common.terminal(),
                raw -> {
                    Case<?> subject = Case.read(raw, referee);
                    return judge(explain || !common.json() ? subject.explaining() : subject);
                },
                (raw, problems) -> common.report(problems));
    }

    private int judge(Case<?> subject) {
        if (choices != Choices.ALL) {
            return show(subject.judge(choices == Choices.FIRST ? Answerer.FIRST : Answerer.NONE), null);
        }
        int[] exit = {Exit.OK};
        AllOutcomes.forEach(
                subject, AllOutcomes.LIMIT, branch -> exit[0] = Math.max(exit[0], show(branch.ruling(), branch)));
        return exit[0];
    }

    /** Takes the branch too if the ruling is one outcome of several. */
    private int show(Ruling<?> ruling, AllOutcomes.@Nullable Branch branch) {
        Terminal terminal = common.terminal();
        common.note(ruling.notes());
        if (common.json()) {
            terminal.result(branch == null ? ruling.toJson() : branch.toJson());
        } else {
            terminal.result((anyShown ? "\n" : "") + RulingText.of(ruling, verbose, terminal));
            if (branch != null && !branch.answers().isEmpty()) {
                terminal.result("\nThis outcome follows from these choices:");
                branch.answers()
                        .forEach(answer ->
                                terminal.result("  - " + Terminal.safe(Difference.show(MagicFormat.write(answer)))));
            }
            anyShown = true;
        }
        if (strict && !ruling.verdict().unread().isEmpty()) {
            terminal.remark(
                    ruling.of().document().name() + ": fails --strict, since some rules text was not understood");
            return Exit.FAILED;
        }
        return Exit.OK;
    }
}
