package dev.judgecall.cli;

import dev.judgecall.Rule;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.judging.Selection;
import dev.judgecall.judging.VerdictJson;
import dev.judgecall.judging.rulebook.OfficialRules;
import dev.judgecall.judging.rulebook.RuleTitles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rules",
        subcommands = RulesCommand.Show.class,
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

    @Command(
            name = "show",
            description = "Show a rule's official text, with its subrules.",
            footerHeading = "%nExamples:%n",
            footer = {
                "  judgecall rules show 704.5g --rulebook MagicCompRules.txt",
                "  judgecall rules show 613.8 616.1"
            })
    static final class Show implements Callable<Integer> {
        @Mixin
        private final CommonOptions common = new CommonOptions();

        @Mixin
        private final RulebookOption rulebook = new RulebookOption();

        @Parameters(arity = "1..*", paramLabel = "NUMBER", description = "Rule numbers, such as 704.5g.")
        private List<String> numbers = new ArrayList<>();

        @Override
        public Integer call() {
            Terminal terminal = common.terminal();
            OfficialRules rules = rulebook.load(terminal);
            List<String> wanted = numbers.stream()
                    .map(typed -> typed.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", ""))
                    .toList();
            wanted.forEach(number -> require(number, rules));
            for (String number : wanted) {
                if (common.json()) {
                    terminal.result(rules.toJson(number));
                } else {
                    terminal.result(terminal.styled(Terminal.Style.BOLD, number + "  " + RuleTitles.of(number)));
                    show(rules.text(number).orElse(""), terminal);
                    rules.under(number)
                            .forEach(sub -> show(sub + " " + rules.text(sub).orElse(""), terminal));
                }
            }
            return Exit.OK;
        }

        private static void show(String text, Terminal terminal) {
            text.lines().forEach(line -> terminal.result("  " + Terminal.safe(line)));
        }

        private static void require(String number, OfficialRules rules) {
            if (rules.isEmpty()) {
                String title = RuleTitles.of(number);
                throw new BadInputException(
                        new Problem(
                                number + (title.isEmpty() ? "" : " (" + title + ")"),
                                0,
                                "",
                                "the official text is not part of Judgecall; get the TXT edition from magic.wizards.com/rules, and give it with --rulebook FILE"));
            }
            if (rules.text(number).isEmpty()) {
                throw new BadInputException(new Problem(
                        number,
                        0,
                        "",
                        "the rulebook" + (rules.effective().isEmpty() ? "" : " of " + rules.effective())
                                + " has no such rule; give a number such as 704, 704.5 or 704.5g"));
            }
        }
    }
}
