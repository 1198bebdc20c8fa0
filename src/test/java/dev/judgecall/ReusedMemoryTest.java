package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.Case;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The built-in rules reuse working memories and take short cuts through Drools. With a house rule, neither happens. */
class ReusedMemoryTest {
    private static final String IDLE_HOUSE_RULE = """
            rule "H1 a life total that no scenario has"
                @category("player-elimination")
            when
                $player : Player( life == 123456789, !lost )
            then
                insert( Finding.loses("H1", $player, "has too much life") );
            end
            """;

    @Test
    void everyScenarioGoesAsInAFreshSessionWhateverCameBeforeOnAnyThread() {
        Referee reusing = Referee.builder().build();
        Referee ordinary =
                Referee.builder().houseRules("idle.drl", IDLE_HOUSE_RULE).build();
        List<RawDocument> scenarios = new ArrayList<>();
        Inputs.of(Path.of("scenarios")).forEach(scenarios::add);
        Collections.shuffle(scenarios, new Random(1));

        assertThat(scenarios).hasSizeGreaterThan(1_000);
        scenarios.parallelStream()
                .forEach(raw -> assertThat(verdict(raw, reusing)).as(raw.file()).isEqualTo(verdict(raw, ordinary)));
    }

    private static String verdict(RawDocument raw, Referee referee) {
        return Json.line(Case.read(raw, referee).judge(Answerer.FIRST).toJson());
    }
}
