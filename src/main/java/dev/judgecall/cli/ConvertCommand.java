package dev.judgecall.cli;

import dev.judgecall.cli.terminal.Exit;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.JudgedGames;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write any readable input as YAML or JSON, in the format's plain spelling.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  judgecall convert puzzle.pzl > position.yaml",
            "  judgecall convert scenarios --to json > suite.jsonl"
        })
final class ConvertCommand implements Callable<Integer> {
    enum Syntax {
        YAML,
        JSON
    }

    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, folders, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--to",
            paramLabel = "yaml|json",
            description = "YAML, or JSON with a document to a line. Default: YAML, or JSON with --format json.")
    private @Nullable Syntax syntax;

    private boolean anyShown;

    @Override
    public Integer call() {
        return DocumentLoop.run(files, common.terminal(), this::convert, (raw, problems) -> common.report(problems));
    }

    private int convert(RawDocument raw) {
        Node plain = JudgedGames.respell(raw, warning -> common.note(List.of(warning)));
        if (syntax == null ? common.json() : syntax == Syntax.JSON) {
            common.terminal().result(plain);
        } else {
            common.terminal()
                    .result((anyShown ? "---\n" : "") + YamlWriter.write(plain).stripTrailing());
            anyShown = true;
        }
        return Exit.OK;
    }
}
