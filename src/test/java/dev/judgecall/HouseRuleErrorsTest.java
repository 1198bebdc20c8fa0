package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.judgecall.cli.Run;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** House rules that cannot be used, and rules that can and cannot be switched off. */
class HouseRuleErrorsTest {
    private static final List<String> SOUND = List.of(
            "// A comment on Player, life and insert.",
            "rule \"H1 sound\" when Player( life > 50 ) then end",
            "rule \"H2 faulty\"",
            "",
            "when",
            "    $player : Player( life > 60 )",
            "then",
            "    long life = $player.life();",
            "    insert( Finding.loses(\"H2\", $player, \"has \" + life) );",
            "end");

    private static List<HouseRuleException.Problem> problems(String drl) {
        return catchThrowableOfType(
                        HouseRuleException.class,
                        () -> Referee.builder().houseRules("f.drl", drl).build())
                .problems();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | import no.such.Thing;                        | 1 | no.such
            3 | rule "704.5a no life"                        | 3 | name of a built-in rule
            3 | rule "H1 sound"                              | 3 | H1 sound
            4 | salience 9000                                | 3 | remove the salience
            4 | agenda-group "later"                         | 3 | agenda-group
            4 | @category("death")                           | 3 | creature-death
            4 | @switchoff("704.5c")                         | 3 | did you mean @switchOff?
            4 | @switchOff("704.5c ten poisons")             | 3 | did you mean "704.5c ten poison counters"?
            4 | @switchOff("legend rule")                    | 3 | did you mean "704.5j legend rule"?
            4 | @switchOff("704.3")                          | 3 | cannot run without
            6 | $player : Player( life > )                   | 6 | no viable alternative
            6 | $player : Player( lif > 60 )                 | 6 | lif
            6 | $player : Playr( life > 60 )                 | 6 | Playr
            6 | $player : Player( count(3) > 0 )             | 6 | count
            8 | long life = ;                                | 8 | Parse error
            8 | long life = $player.lifeTotal();             | 8 | lifeTotal
            8 | int life = $player.life();                   | 8 | cannot convert
            9 | insert( Finding.loses("H2", $playr, "has") ); | 9 | $playr
            9 | Finding.loses("H2", $player, "has");         | 3 | drops it
            """)
    void aFaultHasItsLine(int changed, String text, int line, String says) {
        List<String> lines = new ArrayList<>(SOUND);
        lines.set(changed - 1, text);

        assertThat(problems(String.join("\r\n", lines))).singleElement().satisfies(problem -> {
            assertThat(problem.toString())
                    .startsWith("f.drl:" + line + ": ")
                    .contains(says)
                    .hasLineCount(1);
        });
    }

    @Test
    void whatIsNotRulesIsRefused() {
        assertThat(problems("").get(0).message()).contains("has no rules");
        assertThat(problems("players: [Ann, Bob]").get(0).line()).isEqualTo(1);
        assertThat(problems("rule \"x\"\nwhen\nthen\n").get(0).line()).isEqualTo(3);
        assertThatThrownBy(() -> Referee.builder().switchOff("999.9z").build())
                .hasMessageContaining("no rule has that name or number");
    }

    @Test
    void theCommandLineReportsFaultsAsBadInput(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("r.drl"), "\nrule \"H1\" when Player() then Integer.parseInt(\"x\"); end");

        Run missing = Run.of("", "rules", "--rules", "none.drl");
        Run thrown = Run.of("players: [Ann, Bob]", "judge", "-", "--rules", file.toString());

        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).startsWith("none.drl: there is no such file");
        assertThat(thrown.exit()).isEqualTo(2);
        assertThat(thrown.err())
                .contains(file + ":2: the house rule \"H1\" threw")
                .hasLineCount(1);
    }

    @Test
    void aDocumentCannotBringRules() {
        Run run = Run.of("players: [Ann, Bob]\nrules: docs/examples/poison-15.drl", "judge", "-");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("is not a key");
    }

    @Test
    void everyRuleThatCanBeSwitchedOffLeavesAGameThatRuns() {
        Set<String> fired = new HashSet<>();
        Referee observed = Referee.builder().observe(fired::add).build();
        Map<String, RawDocument> firstUse = new HashMap<>();
        for (RawDocument raw : Inputs.of(Path.of("scenarios"))) {
            Case.read(raw, observed).judge(Answerer.NONE);
            fired.forEach(rule -> firstUse.putIfAbsent(rule, raw));
            fired.clear();
        }
        Map<String, Referee> without = new TreeMap<>();
        for (String rule : firstUse.keySet()) {
            try {
                without.put(
                        rule,
                        Referee.builder().switchOff(rule).observe(fired::add).build());
            } catch (HouseRuleException needed) {
                assertThat(needed).hasMessageContaining("cannot run without");
            }
        }

        assertThat(without).hasSizeGreaterThan(100).allSatisfy((rule, referee) -> {
            fired.clear();
            try {
                Case.read(firstUse.get(rule), referee).judge(Answerer.FIRST);
            } catch (BadInputException unfit) {
                // The scenario's own actions and answers may no longer fit, but the game must not run away.
                assertThat(unfit.getCause()).as(rule).isNull();
            }
            assertThat(fired).doesNotContain(rule);
        });
    }
}
