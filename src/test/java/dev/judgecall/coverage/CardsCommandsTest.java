package dev.judgecall.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CardsCommandsTest {
    private static String cards;

    @BeforeAll
    static void writeCards(@TempDir Path folder) throws IOException {
        cards = Files.writeString(
                        folder.resolve("cards.jsonl"),
                        card("Plain Crab", 3, "Reach\\nSoggy spells cost {1} less to cast.")
                                + card("Odd Effect", 1, "When this creature dies, befuddle target Crab.")
                                + card("Odd Target", 2, "When this creature dies, tap target sulking Crab.")
                                + card("Odd Grant", 4, "Crabs have \\\"The tide is in by 2.\\\"")
                                + card("Odd Static", 0, "The tide is in by 7.\\nHum \\u001b[31m loudly."))
                .toString();
    }

    private static String card(String name, int rank, String text) {
        return "{\"name\": \"%s\", \"type_line\": \"Creature — Crab\", \"power\": \"1\", \"toughness\": \"7\", \"oracle_text\": \"%s\"%s}\n"
                .formatted(name, text, rank == 0 ? "" : ", \"edhrec_rank\": " + rank);
    }

    @Test
    void coverageIsOneLineACardBestRankedFirst() {
        assertThat(Run.of("", "cards", "coverage", "--cards", cards, "--format", "json")
                        .out()
                        .lines())
                .containsExactly(
                        "{\"name\":\"Odd Effect\",\"rank\":1,\"check\":true,\"full\":false}",
                        "{\"name\":\"Odd Target\",\"rank\":2,\"check\":false,\"full\":false}",
                        "{\"name\":\"Plain Crab\",\"rank\":3,\"check\":true,\"full\":true}",
                        "{\"name\":\"Odd Grant\",\"rank\":4,\"check\":false,\"full\":false}",
                        "{\"name\":\"Odd Static\",\"rank\":null,\"check\":false,\"full\":false}");
    }

    @Test
    void coverageCountsLikeShapesTogether() {
        Run run = Run.of("", "cards", "coverage", "--cards", cards);
        assertThat(run.out())
                .containsPattern("all +5 +2 +40.0% +1 +20.0%")
                .contains("2  the tide is in by N.")
                .doesNotContain("\u001b");
    }

    @Test
    void showSaysHowEachAbilityWasRead() {
        assertThat(Run.of("", "cards", "show", "odd", "effect", "--cards", cards)
                        .out())
                .contains(
                        "triggered, partly understood",
                        "target 1: among: each(zone: battlefield, filter: Crab)",
                        "do: unread(befuddle target Crab.)",
                        "check: yes   full: no");
        assertThat(Run.of("", "cards", "show", "Plain Crab", "--cards", cards, "--format", "json")
                        .json()
                        .get(0)
                        .findValuesAsString("status"))
                .containsExactly("understood", "matters only to mana");
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        Run run = Run.of("", "cards", "show", "Plain Crub", "--cards", cards);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("did you mean 'Plain Crab'?");
    }
}
