package dev.judgecall.cli;

import dev.judgecall.Rule;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.judging.Selection;
import dev.judgecall.judging.VerdictJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rules",
        subcommands = RulesShowCommand.class,
        description = "List the rules that the referee knows, highest salience first.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall rules",
            "  judgecall rules --rule 704.5 --format json",
            "  judgecall rules show 704.5g --rulebook MagicCompRules.txt"
        })
final class RulesCommand implements Callable<Integer> {
    private static final String COLUMNS = "%8s  %-22s %-9s %s";

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Option(names = "--rule", paramLabel = "NUMBER", split = ",", description = "Only the rules under these numbers.")
    private List<String> numbers = new ArrayList<>();

    @Override
    public Integer call() {
        Terminal terminal = common.terminal();
        List<Rule> rules = common.referee().rules().stream()
                .filter(rule -> numbers.isEmpty()
                        || numbers.stream().anyMatch(number -> Selection.covers(number, rule.number())))
                .toList();
        if (common.json()) {
            rules.forEach(rule -> terminal.result(VerdictJson.rule(rule)));
            return Exit.OK;
        }
        terminal.result(terminal.styled(
                Style.BOLD, String.format(Locale.ROOT, COLUMNS, "salience", "category", "game", "rule")));
        for (Rule rule : rules) {
            terminal.result(Terminal.safe(
                    String.format(Locale.ROOT, COLUMNS, rule.salience(), rule.category(), rule.game(), rule.name())));
        }
        return Exit.OK;
    }
}
