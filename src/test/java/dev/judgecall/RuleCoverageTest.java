package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the rules and the scenarios to each other. */
class RuleCoverageTest {
    private static final Pattern RULE_NUMBER = Pattern.compile("\\b[1-9]\\d\\d\\.[1-9]\\d*[a-z]{0,2}\\b");

    @Test
    void everyRuleFiresInSomeScenario() {
        Set<String> fired = new HashSet<>();
        Referee referee = Referee.builder().observe(fired::add).build().explaining();
        for (RawDocument raw : Inputs.of(Path.of("scenarios"))) {
            Case.read(raw, referee).judge(Answerer.NONE);
        }
        // No document can switch checks off; GameTest does.
        assertThat(referee.rules().stream().map(Rule::name).filter(name -> !fired.contains(name)))
                .containsExactly("K3 state checks that are switched off wait");
    }

    @Test
    void everyStateBasedActionHasARuleInACategory() {
        Stream<String> general = Stream.concat(
                "abcdefghijkmnpqrstuvwxyz".chars().mapToObj(letter -> "704.5" + (char) letter), Stream.of("704.5aa"));
        List<String> all = Stream.concat(general, "abcdef".chars().mapToObj(letter -> "704.6" + (char) letter))
                .toList();
        List<String> categories =
                Arrays.stream(Category.values()).map(Category::toString).toList();

        assertThat(all).hasSize(31);
        assertThat(Referee.builder().build().rules().stream()
                        .filter(rule -> categories.contains(rule.category()))
                        .map(Rule::number))
                .containsAll(all);
    }

    @Test
    void everyRuleNumberThatTheProjectCitesExists() throws IOException {
        Set<String> numbers = Files.readAllLines(SharedFiles.require("data/MagicCompRules-20260807.txt")).stream()
                .map(RULE_NUMBER::matcher)
                .filter(Matcher::lookingAt)
                .map(Matcher::group)
                .collect(Collectors.toSet());
        List<String> unknown = new ArrayList<>();
        for (String folder : List.of("src/main/java", "src/main/resources/rules", "scenarios")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    RULE_NUMBER
                            .matcher(Files.readString(file))
                            .results()
                            .filter(cited -> !numbers.contains(cited.group()))
                            .forEach(cited -> unknown.add(file + ": " + cited.group()));
                }
            }
        }
        assertThat(unknown).isEmpty();
    }
}
