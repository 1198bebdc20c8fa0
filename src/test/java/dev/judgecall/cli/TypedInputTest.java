package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Files as people and other programs write them, through the command line. */
class TypedInputTest {
    private static final String CARDS = """
            cards:
              "Odo, the Slow": {type: Legendary Creature — Ox, power: 2, toughness: 2}
              "Ida, Ned, and Kay": {type: Creature — Elf, power: 1, toughness: 1}
              Reed Spark: {type: Instant, cost: "{R}", text: Reed Spark deals 2 damage to any target.}
              Salt: {type: Artifact}
              Pepper: {type: Artifact}
              "Salt, Pepper": {type: Artifact}
              Forest Salt: {type: Artifact}
              Dawn Half: {type: Artifact, text: "{T}: Exile them, then meld them into Noon, the Whole."}
              Dusk Half: {type: Artifact, text: (Melds with Dawn Half.)}
              "Noon, the Whole": {type: Artifact}
            """;

    private static JsonNode verdict(String document) {
        Run run = Run.of(CARDS + document, "judge", "-", "--format", "json");
        assertThat(run.err()).isEmpty();
        return run.json().get(0);
    }

    private static List<String> names(JsonNode objects) {
        return objects.valueStream()
                .map(object -> object.path("card").asString(object.path("name").asString("")))
                .toList();
    }

    private static String board(String battlefield) {
        return "players:\n- name: Ann\n  battlefield: " + battlefield + "\n- Bob\n";
    }

    private static void assertPasses(String scenario) {
        Run run = Run.of(CARDS + scenario, "test", "-");
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [Forest, Odo, the Slow, Salt]                  | Forest;Odo, the Slow;Salt
            [2 Ida, Ned, and Kay]                          | Ida, Ned, and Kay;Ida, Ned, and Kay
            [Forest, Salt]                                 | Forest;Salt
            [{card: Ida, Ned, and Kay, tapped: true}]      | Ida, Ned, and Kay
            [{id: x, card: odo, the slow}]                 | odo, the slow
            [Odo the Slow]                                 | Odo the Slow
            [1 Odo, the Slow (AAA) 12a *F*]                | Odo, the Slow
            ["1x Salt (aaa) 3 [Ramp] ^Have^", "Forest #a"] | Salt;Forest
            [{card: Dusk Half, face: back}]                | Noon, the Whole
            """)
    void aZoneHasTheCardsThatWereMeant(String typed, String cards) {
        assertThat(names(verdict(board(typed)).at("/state/players/0/battlefield")))
                .containsExactly(cards.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [Salt, Pepper]                    | each of its parts is a card too
            [Odo, the Slow, Slat]             | battlefield[2].card: unknown card "Slat"; did you mean "Salt"?
            [2 Soldier token]                 | describe a token as a card would
            [{card: Salt, damage 3}]          | "damage 3" is not a key
            [{card: Salt, foo: 3}]            | the keys are id, card
            [{card: Salt, tapper: Bob}]       | the keys are id, card
            [{card: Salt, taped: true}]       | did you mean tapped?
            "1 Salt\\nSideboard\\n1 Pepper"   | outside the game
            """)
    void aSlipGetsOneMessage(String typed, String message) {
        Run run = Run.of(CARDS + board(typed), "judge", "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err().lines()).singleElement().asString().contains(message);
    }

    @Test
    void aLineThatOnlyLooksLikeManyPrintingsIsAnUnknownCard() {
        assertThat(Run.of(board("[\"Ox" + " (aa) 111".repeat(50) + " !\"]"), "judge", "-")
                        .err())
                .contains("unknown card");
    }

    @Test
    void aDeckListIsAZone() {
        JsonNode battlefield = verdict(board("""
                |
                    Deck
                    1 Salt (AAA) 263

                    // Lands
                    2x Forest
                    2 1/2 white Soldier creature tokens with vigilance""")).at("/state/players/0/battlefield");
        assertThat(names(battlefield)).containsExactly("Salt", "Forest", "Forest", "Soldier Token", "Soldier Token");
        assertThat(battlefield.at("/4/token").asBoolean()).isTrue();
        assertThat(battlefield.at("/4/current").toString()).contains("\"toughness\":2", "[\"W\"]", "[\"vigilance\"]");
    }

    @Test
    void referencesNeedNoQuotesEither() {
        assertPasses("""
                players: [{name: Ann, battlefield: [Odo, the Slow, Ida, Ned, and Kay]}, {name: Bob, hand: [Reed Spark]}]
                actions:
                  - attack: {Odo, the Slow: Bob}
                  - tap: Ida Ned and Kay
                  - pass: Ann
                  - cast: {player: Bob, object: Reed Spark, targets: [Odo, the Slow]}
                  - resolve: all
                expect: {refused: [], objects: {Odo, the Slow: {zone: graveyard}, Ida, Ned, and Kay: {tapped: true}}}
                """);
    }

    @Test
    void theNameOfSeveralTokensMeansTheNewest() {
        assertPasses(board("[{id: old, count: 2, card: 1/1 white Soldier creature token}]") + """
                actions:
                  - tap: Soldier
                  - create: {player: Bob, id: new, card: 1/1 red Soldier creature token}
                  - counters: {to: Soldier Token, kind: +1/+1, change: 1}
                expect: {objects: {old-1: {tapped: false, power: 1}, old-2: {tapped: true, power: 1}, new: {power: 2}}}
                """);
        assertPasses(board("[]") + """
                actions:
                  - create: {player: Ann, card: Treasure}
                  - create: {player: Bob, card: Treasure}
                expect: {objects: {Treasure: {controller: Bob}}}
                """);
        assertThat(Run.of(CARDS + board("[2 Forest, Forest]") + "actions: [tap: Forest]", "judge", "-")
                        .err())
                .contains("could be any of");
    }

    @Test
    void whatForgeSavedAndTheFormatLacksIsUnread() {
        Run run = Run.of(
                "p0life=20\np0manapool=G\np1play=t:Golem Token,P:0,T:0,Types:Creature-Golem,Image:c_0_0_golem_big%7CAAA",
                "judge", "-", "--format", "json");
        assertThat(run.json().get(0).path("unread").toString()).contains("p0manapool=G", "c_0_0_golem_big");
    }

    @Test
    void aLaterCardFileAddsAndReplacesCards(@TempDir Path folder) throws IOException {
        String card = "{\"name\": \"%s\", \"type_line\": \"Creature\", \"power\": \"%d\", \"toughness\": \"1\"}\n";
        Path real = Files.writeString(folder.resolve("real.json"), card.formatted("Ox", 1) + card.formatted("Elk", 2));
        Path own = Files.writeString(folder.resolve("own.json"), card.formatted("Elk", 3) + card.formatted("Yak", 4));
        Run run = Run.of(
                board("[Ox, Elk, Yak]"),
                "judge",
                "-",
                "--format",
                "json",
                "--cards",
                real.toString(),
                "--cards",
                own.toString());
        assertThat(run.json()
                        .get(0)
                        .at("/state/players/0/battlefield")
                        .valueStream()
                        .map(object -> object.at("/current/power").asInt()))
                .containsExactly(1, 3, 4);
    }

    @Test
    void anAuditWithoutCardDataSaysSoOnce() {
        String record =
                "{\"players\": [{\"name\": \"Ann\", \"battlefield\": [\"Ox\", \"Elk\"]}, \"Bob\"], \"claim\": {\"result\": \"ongoing\"}}\n";
        Run run = Run.of(record.repeat(50), "audit", "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).containsOnlyOnce("No card data is loaded").containsOnlyOnce("unknown card");
    }

    @Test
    void casesOfOneTitleHaveDifferentNamesInAReport(@TempDir Path folder) throws IOException {
        String scenario = "---\ntitle: %s\nplayers: [Ann, Bob]\nexpect: {result: ongoing}\n";
        Path report = folder.resolve("report.xml");
        Run.of(
                scenario.formatted("same (2)") + scenario.formatted("same").repeat(2),
                "test",
                "-",
                "--junit",
                report.toString());
        assertThat(Files.readString(report))
                .containsOnlyOnce("\"same\"")
                .containsOnlyOnce("\"same (2)\"")
                .containsOnlyOnce("\"same (3)\"");
    }
}
