package dev.judgecall.cli;

import picocli.CommandLine.Command;

@Command(
        name = "cards",
        description = "Install real cards, and see how much of their text is understood.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {CardsCoverageCommand.class, CardsShowCommand.class, CardsUpdateCommand.class})
final class CardsCommand {}
