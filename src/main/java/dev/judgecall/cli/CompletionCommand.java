package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Write a script that completes commands and options in bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(judgecall completion)")
final class CompletionCommand implements Runnable {
    /** One script serves both. */
    enum Shell {
        BASH,
        ZSH
    }

    @Spec
    private @Nullable CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "bash|zsh", description = "The shell; one script serves both.")
    Shell shell = Shell.BASH;

    @Override
    public void run() {
        Terminal terminal = Main.terminalOf(command);
        terminal.result(AutoComplete.bash("judgecall", Main.withAllCommands(terminal)));
    }
}
