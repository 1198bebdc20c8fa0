package dev.judgecall.cli.terminal;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/**
 * Why a document has no result, in words for the user.
 *
 * @param exit the exit code that it calls for
 */
public record Failure(List<Problem> problems, int exit) {
    /** Explains what was thrown while a document was read or judged. Failed output is thrown on. */
    public static Failure of(Throwable thrown, String file, int line, Terminal terminal) {
        if (thrown instanceof Terminal.OutputFailedException failed) {
            throw failed;
        }
        if (thrown instanceof BadInputException bad) {
            return new Failure(bad.problems(), Exit.BAD_INPUT);
        }
        if (thrown instanceof OutOfMemoryError) {
            String message = "this needs more memory than Java was given; raise it, as in JUDGECALL_JAVA_OPTS=-Xmx2g";
            return new Failure(List.of(new Problem(file, line, "", message)), Exit.BAD_INPUT);
        }
        if (terminal.environment().containsKey("JUDGECALL_DEBUG")) {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            trace.toString().lines().forEach(terminal::remark);
        }
        String message = "Judgecall failed, through a fault of its own (" + thrown
                + "); please report it with this input. JUDGECALL_DEBUG=1 shows where";
        return new Failure(List.of(new Problem(file, line, "", message)), Exit.INTERNAL);
    }
}
