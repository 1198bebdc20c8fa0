package dev.judgecall.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.judgecall.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one run of the command line gave. */
public record Run(int exit, String out, String err) {
    /** Runs it in this process, with this text as standard input. */
    public static Run of(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, Map.of(), false), args);
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs a process in a scratch folder, in the C locale. */
    static Run ofProcess(Path folder, String... command) throws IOException, InterruptedException {
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("JUDGECALL_CACHE", folder.resolve("cache").toString());
        builder.environment().remove("JUDGECALL_CARDS");
        Process process = builder.start();
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("still running: " + List.of(command));
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Returns each line of standard output as JSON. */
    public List<JsonNode> json() {
        return out.lines().map(JsonMapper.shared()::readTree).toList();
    }
}
