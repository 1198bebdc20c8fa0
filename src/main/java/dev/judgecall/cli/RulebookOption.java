package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.judging.rulebook.OfficialRules;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that can quote the official rules. */
final class RulebookOption {
    @Option(
            names = "--rulebook",
            paramLabel = "FILE",
            description =
                    "The Comprehensive Rules, as Wizards' text file. Default: a MagicCompRules*.txt in the cache folder.")
    private @Nullable Path file;

    /** Loads the rules, which are empty if there is no file, or throws a {@link BadInputException}. */
    OfficialRules load(Terminal terminal) {
        return file == null ? OfficialRules.installed(terminal.environment()) : OfficialRules.load(file);
    }
}
