package dev.judgecall.cli.launch;

import dev.judgecall.cli.Main;
import dev.judgecall.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Runs the common commands with their output thrown away, so that the launcher can record the classes they load. */
public final class Rehearsal {
    private static final byte[] JSON =
            "{\"players\": [{\"name\": \"Ann\", \"life\": 0}, {\"name\": \"Bob\"}]}".getBytes(StandardCharsets.UTF_8);

    private Rehearsal() {}

    /** Takes a folder of scenarios. */
    public static void main(String[] args) {
        run("rules");
        run("judge", "-", args[0]);
        run("test", "--format", "json", args[0]);
    }

    private static void run(String... args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Main.run(
                new Terminal(
                        new ByteArrayInputStream(JSON),
                        nowhere,
                        nowhere,
                        Map.of(),
                        Terminal.system().color()),
                args);
    }
}
