package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExplainingCostTest {
    private static final Pattern RULE_NAME = Pattern.compile("(?m)^rule \"(.+)\"$");

    @Test
    void theRulesThatExplainFireOnlyForAnExplainingReferee() throws IOException {
        List<String> explaining = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of("src/main/resources/rules/magic"), "*-explanations-*.drl")) {
            for (Path file : files) {
                RULE_NAME.matcher(Files.readString(file)).results().forEach(name -> explaining.add(name.group(1)));
            }
        }
        Set<String> fired = new HashSet<>();
        Referee plain = Referee.builder().observe(fired::add).build();

        judgeAll(plain);
        assertThat(fired).isNotEmpty().doesNotContainAnyElementsOf(explaining);
        judgeAll(plain.explaining());
        assertThat(fired).containsAll(explaining);
    }

    private static void judgeAll(Referee referee) {
        for (RawDocument raw : Inputs.of(Path.of("scenarios", "explanations"))) {
            Case.read(raw, referee).judge(Answerer.NONE);
        }
    }
}
