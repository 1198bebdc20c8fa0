package dev.judgecall.cli;

import picocli.CommandLine.Command;

@Command(
        name = "cards",
        description = "Install real cards, and see how much of their text is understood.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  judgecall cards update", "  judgecall cards show Forest"},
        subcommands = {CardsCoverageCommand.class, CardsShowCommand.class, CardsUpdateCommand.class})
final class CardsCommand {}
