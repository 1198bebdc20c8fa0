package dev.judgecall.cli;

import dev.judgecall.Referee;
import dev.judgecall.cli.options.SuiteOptions;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.ProgressBar;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.cli.terminal.Terminal.Style;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.GameFormat;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JUnitReport;
import dev.judgecall.judging.JudgedGames;
import dev.judgecall.judging.Selection;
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
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "conform",
        description = "Score another engine on the scenarios of one game, topic by topic.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall conform --engine 'python3 docs/naive_engine.py' scenarios",
            "  judgecall conform --engine ./adapter scenarios --rule 704 --html score.html"
        })
final class ConformCommand implements Callable<Integer> {
    private static final String ROW = "%6s %7s %7s %11s %8s  %s";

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

    @Option(
            names = "--game",
            paramLabel = "magic|skirmish",
            description = "The game to score. Default: that of the first scenario.")
    private @Nullable String game;

    private final SortedSet<String> otherGames = new TreeSet<>();
    private final JUnitReport report = new JUnitReport("judgecall conform");
    private final List<Mark> marks = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException {
        if (!(timeout > 0) || engine.isBlank()) {
            throw engine.isBlank()
                    ? misuse("--engine", "is empty; give a command")
                    : misuse("--timeout", "must be more than 0 seconds");
        }
        List<String> games =
                JudgedGames.ALL.stream().map(each -> each.format().game()).toList();
        if (game != null && !games.contains(game)) {
            throw misuse("--game", "must be " + String.join(" or ", games));
        }
        int exit = examineAll(common.referee());
        otherGames.forEach(other -> common.terminal()
                .remark("note: the scenarios of " + other + " are left out; score them with --game " + other));
        if (marks.isEmpty() && exit == Exit.OK) {
            common.terminal().remark("no scenario fits --game, --tag and --rule; widen them");
            return Exit.BAD_INPUT;
        }
        Scorecard card = new Scorecard(engine, Objects.requireNonNullElse(game, GameFormat.DEFAULT_GAME), marks);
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

    private int examineAll(Referee referee) throws InterruptedException {
        Terminal terminal = common.terminal();
        int exit = Exit.OK;
        try (Examiner examiner = new Examiner(
                        engine, Duration.ofMillis((long) Math.ceil(timeout * 1000)), referee.cardData(), referee);
                ProgressBar bar = new ProgressBar(terminal, "scenarios")) {
            LongSupplier total = bar.countDocuments(files);
            long done = 0;
            for (Inputs inputs = new Inputs(files, terminal.in()); inputs.hasNext(); ) {
                RawDocument raw = inputs.next();
                try {
                    Case<?> scenario = Case.read(raw, referee);
                    if (suite.selection().includes(scenario.document()) && isOfTheGame(scenario)) {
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

    private boolean isOfTheGame(Case<?> scenario) {
        String its = scenario.game().format().game();
        game = Objects.requireNonNullElse(game, its);
        if (!its.equals(game)) {
            otherGames.add(its);
        }
        return its.equals(game);
    }

    private static String row(String title, Scorecard.Tally tally) {
        return Terminal.safe(ROW.formatted(
                tally.percent() + "%",
                tally.count(Grade.PASSED),
                tally.count(Grade.FAILED),
                tally.count(Grade.UNANSWERED),
                tally.count(Grade.SKIPPED),
                title));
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
                        Style.BOLD,
                        ROW.formatted("score", "passed", "failed", "unanswered", "skipped", "topic, worst first")));
        List<String> asked = suite.selection().rules();
        for (Scorecard.Row topic : card.byTopic()) {
            terminal.result(row(topic.title(), topic.tally()));
            topic.rules().stream()
                    .filter(rule -> asked.stream().anyMatch(number -> Selection.covers(number, rule.number())))
                    .forEach(rule -> terminal.result(
                            row(("  " + rule.number() + " " + rule.title()).stripTrailing(), rule.tally())));
        }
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
