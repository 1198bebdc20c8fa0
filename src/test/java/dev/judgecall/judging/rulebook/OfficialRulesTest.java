package dev.judgecall.judging.rulebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.SharedFiles;
import dev.judgecall.document.BadInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfficialRulesTest {
    /** Our own words, in the layout of the published file. */
    private static final String BOOK = """
            These rules are effective as of May 1, 2031.
            Contents
            1. Basics
            100. Openers
            Glossary
            Credits

            1. Basics

            100. Openers

            100.1. The first rule isn’t long.
            Example: It has an example.

            100.1a A subrule.

            100.10. The tenth rule.

            Glossary

            Opener
            100.2 is no rule here.
            """;

    private static final Pattern CITED = Pattern.compile("\"([1-9]\\d\\d\\.[1-9]\\d*[a-z]{0,2})[\" ]");

    @ParameterizedTest
    @CsvSource({"UTF-8, false, LF", "UTF-8, true, CRLF", "windows-1252, false, CR", "UTF-16LE, true, CRLF"})
    void readsEachWayThatTheFileHasBeenPublished(String charset, boolean mark, String ending, @TempDir Path folder)
            throws IOException {
        String text = (mark ? "\ufeff" : "")
                + BOOK.replace("\n", ending.replace("CR", "\r").replace("LF", "\n"));
        Files.write(folder.resolve("MagicCompRules 20310501.txt"), text.getBytes(Charset.forName(charset)));
        Files.writeString(folder.resolve("MagicCompRules-20300101.txt"), "100.1. An older edition.");

        OfficialRules rules = OfficialRules.installed(Map.of("JUDGECALL_CACHE", folder.toString()));

        assertThat(rules.effective()).isEqualTo("May 1, 2031");
        assertThat(rules.text("100.1")).contains("The first rule isn’t long.\nExample: It has an example.");
        assertThat(rules.text("100.10")).contains("The tenth rule.");
        assertThat(rules.text("100.2")).isEmpty();
        assertThat(rules.under("100.1")).containsExactly("100.1a");
        assertThat(rules.under("100")).containsExactly("100.1", "100.10");
    }

    @Test
    void anotherFileIsRefusedWithTheMend(@TempDir Path folder) throws IOException {
        assertThat(OfficialRules.installed(Map.of("JUDGECALL_CACHE", folder.toString()))
                        .isEmpty())
                .isTrue();
        for (Path file :
                List.of(Files.writeString(folder.resolve("rules.pdf"), "%PDF-1.7"), folder.resolve("absent"), folder)) {
            assertThatThrownBy(() -> OfficialRules.load(file))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("TXT edition");
        }
    }

    @Test
    void everyNumberThatTheRefereeCitesHasATitle() throws IOException {
        assertThat(cited())
                .hasSizeGreaterThan(300)
                .filteredOn(number -> RuleTitles.of(number).isEmpty())
                .isEmpty();
    }

    @Test
    void everyNumberThatIsCitedOrTitledIsInTheRulebook() throws IOException {
        OfficialRules rules = OfficialRules.load(SharedFiles.require("data/MagicCompRules-20260807.txt"));
        Set<String> numbers = cited();
        Files.readAllLines(Path.of("src/main/resources/dev/judgecall/judging/rulebook/titles.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> numbers.add(line.substring(0, line.indexOf(' '))));

        assertThat(numbers).filteredOn(number -> rules.text(number).isEmpty()).isEmpty();
    }

    private static Set<String> cited() throws IOException {
        Set<String> numbers = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|drl)"))
                    .toList()) {
                CITED.matcher(Files.readString(file)).results().forEach(found -> numbers.add(found.group(1)));
            }
        }
        return numbers;
    }
}
