package dev.judgecall.cli.options;

import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Problem;
import dev.judgecall.judging.JUnitReport;
import dev.judgecall.judging.Selection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that run a suite of scenarios take: which to run, and where to report. */
public final class SuiteOptions {
    @Option(names = "--tag", paramLabel = "TAG", split = ",", description = "Only scenarios with one of these tags.")
    private List<String> tags = new ArrayList<>();

    @Option(
            names = "--rule",
            paramLabel = "NUMBER",
            split = ",",
            description = "Only scenarios about one of these rules; 704.5 takes in 704.5g.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = {"--junit", "--junit-xml"},
            paramLabel = "FILE",
            description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    public Selection selection() {
        return new Selection(tags, rules);
    }

    public boolean wantsReport() {
        return junit != null;
    }

    /** Writes the report if one was asked for, or throws a {@link BadInputException}. */
    public void write(JUnitReport report) {
        if (junit == null) {
            return;
        }
        try {
            report.write(junit);
        } catch (IOException e) {
            throw new BadInputException(new Problem(
                    junit.toString(),
                    0,
                    "",
                    "the report could not be written (" + e.getMessage() + "); check --junit"));
        }
    }
}
