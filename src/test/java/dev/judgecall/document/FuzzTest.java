package dev.judgecall.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JudgedGames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mutations of our own files: only a verdict or a clear error may come out. -Dfuzz.runs=N runs more. */
class FuzzTest {
    private static final int RUNS = Integer.getInteger("fuzz.runs", 800);
    private static final Pattern WORD = Pattern.compile("[\\w+/-]+");
    private static final List<String> PIECES = List.of(
            "{",
            "}",
            "[",
            "]",
            ":",
            ": ",
            ",",
            "\"",
            "'",
            "\n",
            "\t",
            "- ",
            "#",
            "&a ",
            "*a",
            "<<: ",
            "!!",
            "? ",
            "|",
            ";",
            "=",
            "\\",
            "\\U",
            "---\n",
            "null",
            "[]",
            "{}",
            "true",
            "0",
            "-1",
            "1e9",
            "4294967296",
            "99999999999999999999",
            "\0",
            "\u001b",
            "\u00ff",
            "#2",
            "t:",
            "T:",
            "%",
            "/*",
            "//");

    private final Referee referee = Referee.builder().build();

    @ParameterizedTest
    @ValueSource(strings = {"yaml", "json", "pzl"})
    void aMutantGetsAVerdictOrAClearError(String syntax) throws IOException {
        List<String> originals = originals(syntax);
        Map<Boolean, Integer> judged = new HashMap<>();
        Map<String, String> crashes = new TreeMap<>();
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            String mutant = originals.get(random.nextInt(originals.size()));
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                mutant = mutated(mutant, random);
            }
            try {
                for (RawDocument raw :
                        DocumentStream.split("x." + syntax, mutant.getBytes(StandardCharsets.ISO_8859_1))) {
                    judged.merge(getsVerdict(raw), 1, Integer::sum);
                }
            } catch (RuntimeException | StackOverflowError e) {
                crashes.putIfAbsent(origin(e), "seed " + seed + ": " + e + "\n" + mutant);
            }
        }
        assertThat(crashes).isEmpty();
        assertThat(judged).as("some mutants are judged and some refused").containsKeys(true, false);
    }

    private boolean getsVerdict(RawDocument raw) {
        try {
            Case<?> read = Case.read(raw, referee);
            Node answer = read.document().expect() == null
                    ? read.judge(Answerer.FIRST).toJson()
                    : read.test().toJson();
            return !Json.line(answer).isEmpty();
        } catch (BadInputException e) {
            assertThat(e.problems())
                    .isNotEmpty()
                    .allSatisfy(problem -> assertThat(problem.message())
                            .isNotBlank()
                            .doesNotContain("Exception", "java.", "jackson", "snakeyaml"));
            return false;
        }
    }

    private static String origin(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause != null
                ? origin(cause)
                : Stream.of(thrown.getStackTrace()).limit(3).toList().toString();
    }

    /** Returns the files with a byte to a character, so that mutations can break the encoding too. */
    private static List<String> originals(String syntax) throws IOException {
        List<String> originals = new ArrayList<>();
        for (Path folder : List.of(Path.of("scenarios"), StoredDocumentsTest.STORED)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted().toList()) {
                    if (file.toString().endsWith("." + syntax)) {
                        originals.add(Files.readString(file, StandardCharsets.ISO_8859_1));
                    } else if (syntax.equals("json") && file.toString().endsWith(".yaml")) {
                        Inputs.of(file)
                                .forEach(raw -> originals.add(Json.indented(JudgedGames.respell(raw, note -> {}))));
                    }
                }
            }
        }
        return originals;
    }

    private static String mutated(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + random.nextInt(30));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        List<String> lines = new ArrayList<>(text.lines().toList());
        lines.add("");
        int line = random.nextInt(lines.size());
        switch (random.nextInt(7)) {
            case 0 -> {
                return text.substring(0, at) + piece + text.substring(at);
            }
            case 1 -> {
                return text.substring(0, at) + text.substring(end);
            }
            case 2 -> lines.remove(line);
            case 3 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 4 -> lines.set(line, withWordReplaced(lines.get(line), piece, random));
            default -> lines.set(line, withWordReplaced(lines.get(line), anyWord(text, at), random));
        }
        return String.join("\n", lines);
    }

    private static String anyWord(String text, int from) {
        Matcher word = WORD.matcher(text);
        return word.find(from) && word.find() ? word.group() : "x";
    }

    private static String withWordReplaced(String line, String replacement, Random random) {
        Matcher word = WORD.matcher(line);
        return word.find(random.nextInt(line.length() + 1)) && word.find()
                ? line.substring(0, word.start()) + replacement + line.substring(word.end())
                : line;
    }
}
