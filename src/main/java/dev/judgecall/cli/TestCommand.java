package dev.judgecall.cli;

import dev.judgecall.Referee;
import dev.judgecall.cli.options.SuiteOptions;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.Document;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import dev.judgecall.judging.JUnitReport;
import dev.judgecall.judging.ScenarioResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Run scenarios: compare each document's `expect` with the ruling.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall test scenarios",
            "  judgecall test scenarios --rule 704.5g --verbose",
            "  judgecall test scenarios --tag shortcut --junit report.xml"
        })
final class TestCommand implements Callable<Integer> {
    private static final int STORY_LINES = 40;
    private static final int COLUMN = 44;

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Mixin
    private final SuiteOptions suite = new SuiteOptions();

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, folders, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--strict", description = "Fail a scenario in which rules text was not understood.")
    private boolean strict;

    @Option(
            names = {"-v", "--verbose"},
            description = "List the scenarios that pass too.")
    private boolean verbose;

    private final JUnitReport report = new JUnitReport("judgecall test");
    private int passed;
    private int failed;

    @Override
    public Integer call() {
        Referee referee = common.referee();
        Terminal terminal = common.terminal();
        int exit = DocumentLoop.run(files, terminal, raw -> run(Case.read(raw, referee)), this::broken);
        if (passed + failed == 0) {
            terminal.remark("no scenario fits --tag and --rule; widen them");
            exit = Exit.BAD_INPUT;
        }
        String summary = passed + " passed, " + failed + " failed";
        if (common.json()) {
            terminal.remark(summary);
        } else {
            terminal.result(terminal.styled(failed == 0 ? Style.GREEN : Style.RED, summary));
        }
        suite.write(report);
        return exit;
    }

    private int run(Case<?> scenario) {
        Document<?> document = scenario.document();
        if (!suite.selection().includes(document)) {
            return Exit.OK;
        }
        long start = System.nanoTime();
        ScenarioResult result = strict ? scenario.test().strictly() : scenario.test();
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        common.note(result.ruling().notes());
        show(document, result);
        if (suite.wantsReport()) {
            JUnitReport.Ending ending = result.passed() ? JUnitReport.Ending.PASSED : JUnitReport.Ending.FAILURE;
            report.add(document.file(), document.name(), ending, lines(result.differences()), time);
        }
        passed += result.passed() ? 1 : 0;
        failed += result.passed() ? 0 : 1;
        return result.passed() ? Exit.OK : Exit.FAILED;
    }

    private void broken(RawDocument raw, List<Problem> problems) {
        failed++;
        common.report(problems);
        report.add(raw.file(), raw.file() + ":" + raw.line(), JUnitReport.Ending.ERROR, lines(problems), Duration.ZERO);
    }

    private void show(Document<?> document, ScenarioResult result) {
        Terminal terminal = common.terminal();
        String place = document.file() + ":" + document.line();
        String heading = Terminal.safe(document.header().title() == null ? "" : document.name() + "  ")
                + terminal.styled(Style.FAINT, place);
        if (common.json()) {
            terminal.result(Node.mapping()
                    .put("title", document.header().title())
                    .put("file", document.file())
                    .put("line", document.line())
                    .putAll(result.toJson()));
        } else if (!result.passed()) {
            terminal.result(terminal.styled(Style.RED, "FAIL") + "  " + heading + "\n" + explain(result));
        } else if (verbose) {
            terminal.result(terminal.styled(Style.GREEN, "ok") + "    " + heading);
        }
    }

    private String explain(ScenarioResult result) {
        Terminal terminal = common.terminal();
        List<Difference> differences = result.differences();
        int labels = width(differences, Difference::label);
        int values = width(differences, difference -> Difference.show(difference.expected()));
        StringBuilder text = new StringBuilder();
        for (Difference difference : differences) {
            text.append("  ")
                    .append(Terminal.safe(padded(difference.label(), labels)))
                    .append("  expected ")
                    .append(terminal.styled(Style.GREEN, padded(Difference.show(difference.expected()), values)))
                    .append("  actual ")
                    .append(terminal.styled(Style.RED, Difference.show(difference.actual())))
                    .append('\n');
        }
        List<String> story = RulingText.story(result.ruling().verdict(), terminal);
        story.stream()
                .limit(STORY_LINES)
                .forEach(line -> text.append("  | ").append(line).append('\n'));
        if (story.size() > STORY_LINES) {
            text.append("  | `judgecall judge` shows the rest\n");
        }
        return text.toString();
    }

    private static int width(List<Difference> differences, Function<Difference, String> cell) {
        return Math.min(
                COLUMN,
                differences.stream().map(cell).mapToInt(String::length).max().orElse(0));
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String lines(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining("\n"));
    }
}
