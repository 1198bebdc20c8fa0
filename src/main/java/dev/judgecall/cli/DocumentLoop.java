package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.Problem;
import dev.judgecall.document.RawDocument;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;

/** Takes the documents of a command line one by one. A bad one is reported, and the rest still have their turn. */
final class DocumentLoop {
    private DocumentLoop() {}

    /** Returns the highest exit code that the work or a failure gave. */
    static int run(
            List<String> files,
            Terminal terminal,
            ToIntFunction<RawDocument> work,
            BiConsumer<RawDocument, List<Problem>> report) {
        int exit = Exit.OK;
        for (Inputs inputs = new Inputs(files, terminal.in()); inputs.hasNext(); ) {
            RawDocument raw = inputs.next();
            try {
                exit = Math.max(exit, work.applyAsInt(raw));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                Failure failure = Failure.of(e, raw.file(), raw.line(), terminal);
                report.accept(raw, failure.problems());
                exit = Math.max(exit, failure.exit());
            }
        }
        return exit;
    }
}
