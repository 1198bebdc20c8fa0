package dev.judgecall;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data that lives beside the checkout, and that a fresh machine does not have. */
public final class SharedFiles {
    private SharedFiles() {}

    /** Returns the file, or skips the test if it is not there. */
    public static Path require(String name) {
        Path file = Path.of("..", "shared", name);
        assumeTrue(Files.exists(file), () -> file + " is not on this machine");
        return file;
    }
}
