package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The jars and the launcher, as a user gets them. */
class PackagedIT {
    private static final Path JAR = Path.of("target", "judgecall.jar").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String POSITION = "players: [{name: Ann, life: 0}, Zoë]";

    @TempDir
    Path folder;

    @Test
    void theJarWorksAloneAndWritesUtf8InTheCLocale() throws Exception {
        Path copy = Files.copy(
                JAR, Files.createDirectory(folder.resolve("my tools")).resolve("referee.jar"));
        Files.writeString(folder.resolve("p.yaml"), POSITION);
        Run run = Run.ofProcess(folder, JAVA, "-jar", copy.toString(), "judge", "p.yaml");
        assertThat(run.out()).contains("Zoë wins the game.");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theJarCompilesHouseRulesAndLoadsNoCompilerWithoutThem() throws Exception {
        String poison = Path.of("docs/examples/poison-15.drl").toAbsolutePath().toString();
        String emptyBoard =
                Path.of("docs/examples/empty-board.drl").toAbsolutePath().toString();
        Files.writeString(
                folder.resolve("p.yaml"), "players: [{name: Ann, counters: {poison: 14}, battlefield: [Forest]}, Bob]");

        Run house = Run.ofProcess(
                folder,
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                JAR.toString(),
                "judge",
                "p.yaml",
                "--rules",
                poison,
                "--rules",
                emptyBoard);
        Run plain = Run.ofProcess(
                folder, JAVA, "-Xlog:class+load:file=classes.txt", "-jar", JAR.toString(), "judge", "p.yaml");

        assertThat(house.out()).contains("Bob controls no permanents, and so concedes.", "Ann wins the game.");
        assertThat(house.err()).isEmpty();
        assertThat(plain.out()).contains("Bob wins the game.");
        assertThat(Files.readAllLines(folder.resolve("classes.txt")))
                .anyMatch(line -> line.contains("dev.judgecall.Referee"))
                .noneMatch(
                        line -> line.matches(
                                ".* (org.drools.model.codegen|org.drools.drl.parser.Drl|org.eclipse|io.modelcontextprotocol|reactor|com.networknt|dev.judgecall.kernel.house).*"));
    }

    @Test
    void theLauncherWorksThroughLinksFromAnotherFolder() throws Exception {
        assumeTrue(Files.exists(Path.of("/bin/sh")), "the launcher needs a POSIX shell");
        Path bin = Files.createDirectory(folder.resolve("my bin"));
        Files.createSymbolicLink(bin.resolve("first"), Path.of("judgecall").toAbsolutePath());
        Path link = Files.createSymbolicLink(bin.resolve("second"), Path.of("first"));
        Files.writeString(folder.resolve("a position.yaml"), POSITION);
        Run run = Run.ofProcess(folder, link.toString(), "judge", "a position.yaml");
        assertThat(run.out()).startsWith("a position.yaml").contains("Zoë wins the game.");
    }

    @Test
    void theMainArtifactIsAPlainKjar() throws IOException {
        try (ZipFile jar = new ZipFile(System.getProperty("main.artifact"))) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("META-INF/kmodule.xml")
                    .noneMatch(name -> name.startsWith("picocli") || name.startsWith("org/"));
        }
    }

    static Stream<Named<Supplier<String>>> pastALimit() {
        return Stream.of(
                Named.of("size", () -> "{\"title\": \"" + "a".repeat(20_000_000) + "\"}"),
                Named.of("blanks", () -> " ".repeat(20_000_000)),
                Named.of("text", () -> "title: " + "a".repeat(10_000_000)),
                Named.of("nesting", () -> "a: " + "[".repeat(1_000_000)),
                Named.of("values", () -> "a:\n" + ("- [" + "{b: c},".repeat(50_000) + "]\n").repeat(20)),
                Named.of("actions", () -> "players: [A, B]\nactions:\n" + "- pass: A\n".repeat(50_000)),
                Named.of("players", () -> "players: [" + "A,".repeat(50_000) + "]"),
                Named.of("count", () -> "players: [{name: A, battlefield: [2000000000 Forest]}, B]"),
                Named.of("Forge", () -> "p0hand=" + "Forest;".repeat(90_000)));
    }

    @ParameterizedTest
    @MethodSource
    void pastALimit(Supplier<String> document) throws Exception {
        Files.writeString(folder.resolve("large"), document.get());
        Run run = Run.ofProcess(
                folder, JAVA, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-jar", JAR.toString(), "judge", "large");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("large:").contains("limit").doesNotContain("memory");
    }
}
