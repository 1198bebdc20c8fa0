package dev.judgecall.cli;

import dev.judgecall.CardData;
import dev.judgecall.cli.audit.AuditKinds;
import dev.judgecall.cli.audit.AuditText;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.InOrder;
import dev.judgecall.cli.terminal.ProgressBar;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.audit.Audit;
import dev.judgecall.judging.audit.Audit.Standing;
import dev.judgecall.judging.audit.Auditor;
import dev.judgecall.judging.audit.Minimal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "audit",
        description = "Judge what another engine claims happened: legal, illegal or unsure.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall audit records.jsonl.gz",
            "  judgecall audit records.jsonl.gz --shrink --scenarios my-tests",
            "  my-engine --dump | judgecall audit - --format json > verdicts.jsonl"
        })
final class AuditCommand implements Callable<Integer> {
    private static final int WORTH_WRITING = 2_000;

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "How many rulings the search of one record may take. Default: ${DEFAULT-VALUE}.")
    private long limit = Auditor.LIMIT;

    @Option(
            names = {"-v", "--verbose"},
            description = "List the legal records too.")
    private boolean verbose;

    @Option(
            names = "--shrink",
            description = "Cut each illegal record down to its fault, and group the records by that.")
    private boolean shrink;

    @Option(
            names = "--scenarios",
            paramLabel = "FOLDER",
            description = "Shrink, and write each group's smallest case as a scenario.")
    private @Nullable Path scenarios;

    /** Results that wait for the next, since a write costs as much as a small audit. */
    private final StringBuilder unwritten = new StringBuilder();

    private final AuditKinds kinds = new AuditKinds();
    private int exit = Exit.OK;
    private long done;

    /**
     * What became of one record: the text to show for it, or a failure. Many may wait for a slow one, so only an illegal
     * audit is kept, since the summary names the first that breaks each rule. Others are counted at once.
     */
    private record Done(
            @Nullable Audit illegal,
            String output,
            List<Problem> notes,
            @Nullable Failure failure) {
        private static final int SIZE_OF_AN_AUDIT = 250_000;

        int size() {
            int size = output.length() + (illegal == null ? 0 : SIZE_OF_AN_AUDIT);
            for (Problem problem : failure == null ? notes : failure.problems()) {
                size += problem.path().length() + problem.message().length();
            }
            return size;
        }
    }

    @Override
    public Integer call() throws InterruptedException {
        if (limit < 1) {
            throw new BadInputException(new Problem("judgecall audit", 0, "--limit", "must be 1 or more"));
        }
        shrink |= scenarios != null;
        inFolder(Files::createDirectories);
        Terminal terminal = common.terminal();
        CardData cards = common.cards();
        Auditor auditor = new Auditor(common.referee(cards), cards, limit);
        AuditText text = new AuditText(terminal);
        try (ProgressBar bar = new ProgressBar(terminal, "records")) {
            LongSupplier total = bar.countDocuments(files);
            InOrder.run(
                    new Inputs(files, terminal.in()), raw -> audit(auditor, raw, text), Done::size, (result, more) -> {
                        show(result, text, bar);
                        if (!more || terminal.color() || unwritten.length() > WORTH_WRITING) {
                            write();
                        }
                        bar.show(++done, total.getAsLong());
                    });
        } finally {
            write();
        }
        Consumer<String> summary = common.json() ? terminal::remark : terminal::result;
        if (shrink) {
            kinds.lines(terminal).forEach(summary);
        } else if (!common.json()) {
            text.byRule().forEach(summary);
        }
        summary.accept(text.totals());
        inFolder(kinds::write);
        return exit;
    }

    private interface FolderWork {
        void doIn(Path folder) throws IOException;
    }

    private void inFolder(FolderWork work) {
        try {
            if (scenarios != null) {
                work.doIn(scenarios);
            }
        } catch (IOException e) {
            throw new BadInputException(new Problem(
                    "judgecall audit",
                    0,
                    "--scenarios",
                    "cannot write in " + scenarios + "; name a folder that you may write in"));
        }
    }

    private Done audit(Auditor auditor, RawDocument raw, AuditText text) {
        try {
            Audit audit = shrink ? auditor.shrink(auditor.audit(raw)) : auditor.audit(raw);
            boolean listed = verbose || audit.standing() != Standing.LEGAL;
            String output = common.json() ? Json.line(audit.toJson()) : listed ? text.of(audit) : "";
            List<Problem> notes = audit.nearest().ruling().notes();
            if (audit.standing() == Standing.ILLEGAL) {
                return new Done(audit, output, notes, null);
            }
            count(audit, text);
            return new Done(null, output, notes, null);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            return new Done(null, "", List.of(), Failure.of(e, raw.file(), raw.line(), common.terminal()));
        }
    }

    private void show(Done result, AuditText text, ProgressBar bar) {
        Failure failure = result.failure();
        if (failure != null || !result.notes().isEmpty()) {
            write();
        }
        if (failure != null) {
            bar.clear();
            common.report(failure.problems());
            text.countBad();
            exit = Math.max(exit, failure.exit());
            return;
        }
        List<Problem> notes = result.notes();
        if (!notes.isEmpty() || (!result.output().isEmpty() && common.terminal().color())) {
            bar.clear();
        }
        common.note(notes);
        if (!result.output().isEmpty()) {
            unwritten.append(unwritten.isEmpty() ? "" : "\n").append(result.output());
        }
        if (result.illegal() != null) {
            count(result.illegal(), text);
            Minimal minimal = result.illegal().minimal();
            if (minimal != null) {
                kinds.add(minimal, result.illegal().document().name());
            }
            exit = Math.max(exit, Exit.FAILED);
        }
    }

    private void write() {
        if (!unwritten.isEmpty()) {
            String lines = unwritten.toString();
            unwritten.setLength(0);
            common.terminal().result(lines);
        }
    }

    private synchronized void count(Audit audit, AuditText text) {
        text.count(audit);
    }
}
