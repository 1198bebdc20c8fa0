package dev.judgecall.cli.options;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.pipe.Watchdog;
import java.time.Duration;
import picocli.CommandLine.Option;

/** What the commands that serve requests on a pipe take. */
public final class PipeOptions {
    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time for each request. Default: 30.")
    private double timeout = 30;

    public Watchdog watchdog() {
        if (!(timeout > 0)) {
            throw new BadInputException(new Problem("judgecall", 0, "--timeout", "must be more than 0 seconds"));
        }
        return new Watchdog(Duration.ofMillis((long) Math.ceil(timeout * 1000)));
    }
}
