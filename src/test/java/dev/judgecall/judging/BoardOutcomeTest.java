package dev.judgecall.judging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Node;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reading values off the board is only a short cut: it must give what the written state gives. */
class BoardOutcomeTest {
    private static final List<String> OBJECT_KEYS = List.of(
            ("zone in controller owner tapped damage power toughness attachedTo counters keywords type colors name"
                            + " face loyalty faceDown attacking token blocked")
                    .split(" "));
    private static final List<String> PLAYER_KEYS =
            List.of("battlefield hand library graveyard exile command life lost counters speed".split(" "));

    @Test
    void givesWhatTheWrittenStateGivesInEveryScenario() {
        Referee referee = Referee.builder().build();
        int compared = 0;
        for (RawDocument raw : Inputs.of(Path.of("scenarios"))) {
            Ruling<?> ruling = Case.read(raw, referee).judge(Answerer.NONE);
            if (ruling.outcome() instanceof BoardOutcome board) {
                Roster roster = board.roster();
                Outcome written = ruling.outcome();

                assertThat(written).isInstanceOf(MagicOutcome.class);
                assertThat(values(board, roster)).as(raw.file()).isEqualTo(values(written, roster));
                assertThat(board.stack()).as(raw.file()).isEqualTo(written.stack());
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(900);
    }

    private static List<Node.Entry> values(Outcome outcome, Roster roster) {
        List<Node.Entry> values = new ArrayList<>();
        for (String id : roster.ids()) {
            OBJECT_KEYS.forEach(key -> values.add(new Node.Entry(id + "." + key, outcome.object(id, key), 0)));
        }
        for (String name : roster.players()) {
            PLAYER_KEYS.forEach(key -> values.add(new Node.Entry(name + "." + key, outcome.player(name, key), 0)));
        }
        return values;
    }
}
