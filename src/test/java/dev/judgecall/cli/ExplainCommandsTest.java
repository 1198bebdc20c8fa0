package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ExplainCommandsTest {
    private static final String SWITCHED = "scenarios/explanations/later-bonus-applies-before-an-earlier-switch.yaml";

    @Test
    void jsonHasExplanationsOnlyWhenAsked() {
        assertThat(Run.of("", "judge", SWITCHED, "--format", "json")
                        .json()
                        .get(0)
                        .has("explanations"))
                .isFalse();

        JsonNode verdict = Run.of("", "judge", SWITCHED, "--format", "json", "--explain")
                .json()
                .get(0);

        assertThat(verdict.at("/explanations/0/rule").asString()).isEqualTo("613.4");
        assertThat(verdict.at("/explanations/0/after").asInt())
                .isEqualTo(verdict.get("events").size() - 1);
        assertThat(Run.of("", "judge", SWITCHED).out()).contains("· 613.4");
    }

    @Test
    void explainGivesTheLayersOrSaysWhatIsWrong() {
        assertThat(Run.of("", "explain", SWITCHED, "Field Ox").out())
                .containsSubsequence("Printed", "Layer 7c", "Layer 7d", "4/5");
        assertThat(Run.of("", "explain", SWITCHED, "field-ox", "--format", "json")
                        .json()
                        .get(0)
                        .at("/result/power")
                        .asInt())
                .isEqualTo(4);

        Run player = Run.of("", "explain", SWITCHED, "Ann");

        assertThat(player.exit()).isEqualTo(2);
        assertThat(player.err()).contains("is a player");
    }

    @Test
    void rulesShowQuotesTheFileThatItIsGiven(@TempDir Path folder) throws IOException {
        String book = Files.writeString(folder.resolve("book.txt"), "704.5g Words of our own.\n")
                .toString();

        assertThat(Run.of("", "rules", "show", "704.5G.", "--rulebook", book).out())
                .containsSubsequence("704.5g", "Lethal damage", "Words of our own.");
        assertThat(Run.of("", "rules", "show", "704.5l", "--rulebook", book))
                .satisfies(run -> assertThat(run.exit()).isEqualTo(2))
                .satisfies(run -> assertThat(run.err()).contains("no such rule"));
    }
}
