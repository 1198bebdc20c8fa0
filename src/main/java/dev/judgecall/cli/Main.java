package dev.judgecall.cli;

import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.cli.terminal.Failure;
import dev.judgecall.cli.terminal.Terminal;
import dev.judgecall.document.GameFormat;
import dev.judgecall.judging.JudgedMagic;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code judgecall} command. */
@Command(
        name = "judgecall",
        description = "A referee for Magic: The Gathering. It rules on a position and says why, by rule number.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall judge position.yaml",
            "  judgecall judge board.json --cards oracle-cards.json --format json",
            "  judgecall test scenarios --rule 704.5g",
            "  judgecall judge --help",
            "",
            "Exit codes: 0 done, 1 a check failed, 2 bad input or usage, 3 our own fault."
        })
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            JudgeCommand.class,
            PlaysCommand.class,
            ExplainCommand.class,
            TestCommand.class,
            AuditCommand.class,
            ConformCommand.class,
            CardsCommand.class,
            RulesCommand.class,
            ConvertCommand.class,
            ServeCommand.class,
            SessionCommand.class,
            McpCommand.class,
            SchemaCommand.class,
            CompletionCommand.class);

    private final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version and the rules edition.")
    boolean version;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    public static void main(String[] args) {
        if (args.length > 0
                && Set.of("judge", "test", "audit", "rules", "plays", "explain", "session", "mcp")
                        .contains(args[0])) {
            loadRulesMeanwhile(List.of(args));
        }
        // Results have a stream of their own. What a house rule or a library prints must not get among them.
        if (args.length > 0 && Set.of("session", "mcp").contains(args[0])) {
            System.setOut(System.err);
        }
        System.exit(run(Terminal.system(), args));
    }

    /** Loading the rules takes as long as reading the arguments, the cards and a document, so both start at once. */
    private static void loadRulesMeanwhile(List<String> args) {
        // Explanations take more rules. A wrong guess only costs time.
        boolean json = args.contains("json") || args.contains("--format=json");
        boolean explains = args.contains("--explain")
                || Set.of("rules", "mcp").contains(args.get(0))
                || (args.get(0).equals("judge") && !json);
        Thread loader = new Thread(() -> JudgedMagic.loadRules(explains), "rule loader");
        loader.setDaemon(true);
        // The command meets any failure again when it needs the rules, and reports it there.
        loader.setUncaughtExceptionHandler((thread, failure) -> {});
        loader.start();
    }

    /** Runs one command line and returns its exit code. */
    public static int run(Terminal terminal, String... args) {
        // Reading a command's annotations takes time, so the others are left out once it is plain which one runs.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .limit(1)
                .toList();
        try {
            return commandLine(terminal, named.isEmpty() ? COMMANDS : named).execute(args);
        } catch (Terminal.OutputFailedException e) {
            return outputFailed(terminal, e);
        } catch (OutOfMemoryError | StackOverflowError e) {
            Failure failure = Failure.of(e, "judgecall", 0, terminal);
            terminal.remark(failure.problems().get(0).toString());
            return failure.exit();
        }
    }

    static String release() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    static CommandLine withAllCommands(Terminal terminal) {
        return commandLine(terminal, COMMANDS);
    }

    /** Returns the terminal of the run that a command belongs to. */
    static Terminal terminalOf(@Nullable CommandSpec command) {
        return ((Main) Objects.requireNonNull(command).root().userObject()).terminal;
    }

    private static CommandLine commandLine(Terminal terminal, List<Class<?>> commands) {
        CommandLine line = new CommandLine(new Main(terminal));
        commands.forEach(line::addSubcommand);

        line.getCommandSpec()
                .version(
                        "judgecall " + release(),
                        "Comprehensive Rules of " + Referee.rulesEdition() + ", document format " + GameFormat.VERSION);
        return line.setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), StandardCharsets.UTF_8), true))
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.color() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((e, args) -> misused(terminal, e))
                .setExecutionExceptionHandler((e, command, parsed) -> failed(terminal, e, command));
    }

    private static int misused(Terminal terminal, ParameterException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        terminal.remark(command.qualifiedName() + ": " + e.getMessage());
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.remark("Did you mean " + unmatched.getSuggestions().get(0) + "?");
        } else if (!command.subcommands().isEmpty()) {
            terminal.remark("The commands are "
                    + String.join(", ", command.subcommands().keySet()) + ".");
        }
        terminal.remark("See `" + command.qualifiedName() + " --help`.");
        return Exit.BAD_INPUT;
    }

    private static int failed(Terminal terminal, Exception e, CommandLine command) {
        if (e instanceof Terminal.OutputFailedException failed) {
            return outputFailed(terminal, failed);
        }
        Failure failure = Failure.of(e, "judgecall", 0, terminal);
        for (CommandSpec mixin : command.getCommandSpec().mixins().values()) {
            if (mixin.userObject() instanceof CommonOptions common) {
                common.report(failure.problems());
                return failure.exit();
            }
        }
        failure.problems().forEach(problem -> terminal.remark(problem.toString()));
        return failure.exit();
    }

    private static int outputFailed(Terminal terminal, Terminal.OutputFailedException e) {
        // A reader that has seen enough, such as head, is not worth a message.
        if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
            terminal.remark("judgecall: the results could not be written: " + e.getMessage());
        }
        return Exit.INTERNAL;
    }
}
