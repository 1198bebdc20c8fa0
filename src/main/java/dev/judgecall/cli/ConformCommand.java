package dev.judgecall.cli;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.ProgressBar;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JUnitReport;
import dev.judgecall.judging.conform.Examiner;
import dev.judgecall.judging.conform.Mark;
import dev.judgecall.judging.conform.Mark.Grade;
import dev.judgecall.judging.conform.Scorecard;
import dev.judgecall.judging.conform.ScorecardPage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "conform",
        description = "Score another engine on scenarios, rule by rule.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall conform --engine 'python3 docs/naive_engine.py' scenarios",
            "  judgecall conform --engine ./adapter scenarios --rule 704 --html score.html"
        })
final class ConformCommand implements Callable<Integer> {
    private static final String ROW = "%-12s %7s %7s %11s %8s %6s";

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Mixin
    private final SuiteOptions suite = new SuiteOptions();

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, folders, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--engine",
            required = true,
            paramLabel = "CMD",
            description = "A shell command that reads one scenario a line, and writes one answer a line.")
    private String engine = "";

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time for each scenario, start-up included. Default: 10.")
    private double timeout = 10;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write the scorecard as one web page.")
    private @Nullable Path html;

    private final JUnitReport report = new JUnitReport("judgecall conform");
    private final List<Mark> marks = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        if (!(timeout > 0) || engine.isBlank()) {
            throw engine.isBlank()
                    ? misuse("--engine", "is empty; give a command")
                    : misuse("--timeout", "must be more than 0 seconds");
        }
        int exit = examineAll();
        if (marks.isEmpty() && exit == Exit.OK) {
            common.terminal().remark("no scenario fits --tag and --rule; widen them");
            return Exit.BAD_INPUT;
        }
        Scorecard card = new Scorecard(engine, marks);
        if (common.json()) {
            common.terminal().result(card.toJson());
        } else {
            show(card);
        }
        suite.write(report);
        if (html != null) {
            write(html, card);
        }
        return Math.max(exit, card.total().percent() == 100 ? Exit.OK : Exit.FAILED);
    }

    private int examineAll() throws InterruptedException {
        CardData cards = common.cards();
        Referee referee = common.referee(cards);
        Terminal terminal = common.terminal();
        int exit = Exit.OK;
        try (Examiner examiner =
                        new Examiner(engine, Duration.ofMillis((long) Math.ceil(timeout * 1000)), cards, referee);
                ProgressBar bar = new ProgressBar(terminal, "scenarios")) {
            LongSupplier total = bar.countDocuments(files);
            long done = 0;
            for (Inputs inputs = new Inputs(files, terminal.in()); inputs.hasNext(); ) {
                RawDocument raw = inputs.next();
                try {
                    Case<?> scenario = Case.read(raw, referee);
                    if (suite.selection().includes(scenario.document())) {
                        add(examiner.examine(scenario));
                    }
                } catch (RuntimeException | StackOverflowError e) {
                    bar.clear();
                    Failure failure = Failure.of(e, raw.file(), raw.line(), terminal);
                    common.report(failure.problems());
                    String place = raw.file() + ":" + raw.line();
                    report.add(
                            raw.file(),
                            place,
                            JUnitReport.Ending.ERROR,
                            failure.problems().get(0).toString(),
                            Duration.ZERO);
                    exit = Math.max(exit, failure.exit());
                }
                bar.show(++done, total.getAsLong());
            }
        } catch (Examiner.NoEngineException e) {
            throw misuse("--engine", String.valueOf(e.getMessage()));
        }
        return exit;
    }

    private void add(Mark mark) {
        marks.add(mark);
        JUnitReport.Ending ending = switch (mark.grade()) {
            case PASSED -> JUnitReport.Ending.PASSED;
            case FAILED, UNANSWERED -> JUnitReport.Ending.FAILURE;
            case SKIPPED -> JUnitReport.Ending.SKIPPED;
        };
        report.add(mark.file(), mark.title(), ending, String.join("\n", mark.details()), mark.time());
    }

    private void show(Scorecard card) {
        Terminal terminal = common.terminal();
        for (Mark mark : marks) {
            if (mark.grade() == Grade.FAILED || mark.grade() == Grade.UNANSWERED) {
                terminal.result(
                        terminal.styled(
                                        mark.grade() == Grade.FAILED ? Style.RED : Style.YELLOW,
                                        mark.grade().name()) + "  " + Terminal.safe(mark.title()) + "  "
                                + terminal.styled(Style.FAINT, mark.file() + ":" + mark.line()));
                mark.details().forEach(detail -> terminal.result("  " + Terminal.safe(detail)));
            }
        }
        terminal.result("\n"
                + terminal.styled(
                        Style.BOLD, ROW.formatted("rule", "passed", "failed", "unanswered", "skipped", "score")));
        card.byRule()
                .forEach((rule, tally) -> terminal.result(Terminal.safe(ROW.formatted(
                        rule,
                        tally.count(Grade.PASSED),
                        tally.count(Grade.FAILED),
                        tally.count(Grade.UNANSWERED),
                        tally.count(Grade.SKIPPED),
                        tally.percent() + "%"))));
        long percent = card.total().percent();
        terminal.result(
                "\n" + terminal.styled(percent == 100 ? Style.GREEN : Style.RED, card.total() + ": " + percent + "%"));
    }

    private static void write(Path page, Scorecard card) {
        try {
            Path folder = page.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(page, ScorecardPage.of(card));
        } catch (IOException e) {
            throw misuse("--html", "the page could not be written (" + e.getMessage() + "); check the path");
        }
    }

    private static BadInputException misuse(String option, String message) {
        return new BadInputException(new Problem("judgecall conform", 0, option, message));
    }
}
