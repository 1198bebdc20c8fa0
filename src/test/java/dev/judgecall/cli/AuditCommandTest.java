package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AuditCommandTest {
    private static final String RECORD = """
            {"title": "%s", "players": [{"name": "Ann", "life": 0}, {"name": "Bob"}], "claim": {"players": {"Ann": {"lost": %s}}}}
            """;
    private static final String TWO_QUEENS = """
            cards:
              Queen: {type: Legendary Creature — Elf, power: 2, toughness: 2}
              Pit: {type: Enchantment, text: "If a creature would die, exile it instead."}
              Crypt: {type: Enchantment, text: "If a creature would be put into a graveyard from anywhere, exile it instead."}
            players: [{name: Ann, battlefield: [{id: q, card: Queen, count: 2}, Pit, Crypt]}, {name: Bob}]
            """;

    @Test
    void resultsKeepTheOrderOfTheInputAndABadRecordKeepsItsPlace() {
        String input = IntStream.range(0, 200)
                .mapToObj(i -> i == 77 ? "{\"title\": oops\n" : RECORD.formatted("r" + i, i % 2 == 0))
                .collect(Collectors.joining());
        Run run = Run.of(input, "audit", "-", "--format", "json");
        List<JsonNode> lines = run.json();
        assertThat(lines).hasSize(200);
        assertThat(lines.get(77).at("/error/line").asInt()).isEqualTo(78);
        assertThat(IntStream.range(0, 200).filter(i -> i != 77))
                .allMatch(i -> lines.get(i).path("title").asString().equals("r" + i)
                        && lines.get(i).path("verdict").asString().equals(i % 2 == 0 ? "legal" : "illegal"));
        assertThat(lines.get(1).at("/violations/0").toString())
                .contains("\"rule\":\"704.5a\"", "\"expected\":true", "\"claimed\":false");
        assertThat(lines.get(1).at("/nearest/winners/0").asString()).isEqualTo("Bob");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void theTextEndsWithASummaryByRule() {
        Run run = Run.of(RECORD.formatted("fine", true) + RECORD.formatted("\\u001b[2Jwrong", false), "audit", "-");
        assertThat(run.out())
                .contains("Ann.lost should be true, not false. Ann has 0 life")
                .doesNotContain("fine", "\u001b")
                .containsPattern("704.5a +1 .*wrong\n1 legal, 1 illegal, 0 unsure\n$");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(Run.of(RECORD.formatted("fine", true), "audit", "-").exit()).isZero();
    }

    @Test
    void allChoicesGiveEachDistinctOutcomeOnceWithTheWayToIt() {
        List<JsonNode> verdicts = Run.of(TWO_QUEENS, "judge", "-", "--choices", "all", "--format", "json")
                .json();
        assertThat(verdicts)
                .map(verdict -> verdict.at("/state/players/0/exile/0/id").asString())
                .containsExactly("q-2", "q-1");
        JsonNode again = Run.of(
                        TWO_QUEENS + "choices: " + verdicts.get(1).get("choices"), "judge", "-", "--format", "json")
                .json()
                .get(0);
        assertThat(again.get("state")).isEqualTo(verdicts.get(1).get("state"));
    }
}
