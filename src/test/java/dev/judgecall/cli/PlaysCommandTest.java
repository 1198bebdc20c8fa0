package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class PlaysCommandTest {
    private static final String POSITION = """
        options: {mana: tracked}
        cards:
          Reed Spark: {type: Instant, cost: "{R}", text: "Kicker {2}\\nReed Spark deals 2 damage to target player."}
        players:
          - {name: Ann, mana: {R: 2}, hand: [Reed Spark], battlefield: [Forest]}
          - {name: Bob}
        """;

    @Test
    void itListsWhatThePoolCanPayForPassingFirst() {
        assertThat(listed(POSITION))
                .containsExactlyInAnyOrder(
                        "{'pass':'Ann'}",
                        "{'activate':{'player':'Ann','object':'forest'}}",
                        "{'cast':{'player':'Ann','object':'reed-spark','targets':['Ann']}}",
                        "{'cast':{'player':'Ann','object':'reed-spark','targets':['Bob']}}")
                .startsWith("{'pass':'Ann'}");
    }

    @Test
    void itListsThePlaysAfterTheDocumentsOwnActions() {
        assertThat(listed(POSITION + "actions: [{activate: {player: Ann, object: Forest}}]"))
                .contains("{'cast':{'player':'Ann','object':'reed-spark','with':['kicker'],'targets':['Bob']}}")
                .noneMatch(play -> play.contains("activate"));
    }

    @Test
    void eachLineOfTheTextIsALegalAction() {
        Run run = Run.of(POSITION, "plays", "-");
        assertThat(run.out().lines()).hasSize(4).allSatisfy(line -> {
            Run taken = Run.of(POSITION + "actions:\n" + line + "\nexpect: {refused: []}", "test", "-");
            assertThat(taken.exit()).as(taken.toString()).isZero();
        });
    }

    @Test
    void itSaysWhyThereIsNothingToDo() {
        Run run = Run.of("players: [{name: Ann, life: 0}, {name: Bob}]", "plays", "-");
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Nobody has priority");
    }

    @Test
    void itSaysWhenTheListIsCutShort() {
        Run run = Run.of(
                "players: [{name: Ann, hand: [{name: Draught, type: Sorcery, cost: '{X}', text: You gain X life.}]}, {name: Bob}]",
                "plays",
                "-");
        assertThat(run.out()).contains("x: 5").doesNotContain("x: 6");
        assertThat(run.err()).contains("more choices of X");
    }

    private static List<String> listed(String document) {
        Run run = Run.of(document, "plays", "-", "--format", "json");
        assertThat(run.exit()).as(run.toString()).isZero();
        return JsonMapper.shared()
                .readTree(run.out())
                .valueStream()
                .map(play -> play.toString().replace('"', '\''))
                .toList();
    }
}
