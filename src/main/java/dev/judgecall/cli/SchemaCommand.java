package dev.judgecall.cli;

import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.JudgedGames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = "Write the JSON Schema of the document format.",
        footerHeading = "%nExample:%n",
        footer = "  judgecall schema > judgecall.schema.json")
final class SchemaCommand implements Runnable {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Override
    public void run() {
        common.terminal().result(Json.indented(JudgedGames.schema()));
    }
}
