package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Referee;
import dev.judgecall.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;

class CommandLineTest {
    private static final String LOSS = "title: Loss\ntags: [end]\nplayers: [{name: Ann, life: 0}, Bob]\n";
    private static final String TWINS =
            "players: [{name: Ann, battlefield: [{id: x, count: 2, name: Urn, type: Legendary Artifact}]}, Bob]\n";
    private static final String SUITE = LOSS + "expect: {passes: [[704.5a]]}\n---\n"
            + "title: \"Wrong <&> \\e\"\nplayers: [Ann, Bob]\nexpect: {players: {Ann: {life: 3}}}\n";

    @Test
    void judgeExplainsPassByPass() {
        Run run = Run.of(LOSS, "judge", "-");
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .containsSubsequence("Loss", "Pass 1", "704.5a", "Bob wins the game.")
                .doesNotContain("\u001b");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aVerdictIsOneLineOfJson() {
        JsonNode verdict = Run.of(LOSS, "judge", "-", "--format", "json").json().get(0);
        assertThat(verdict.propertyNames())
                .containsExactly(
                        "version",
                        "title",
                        "rulesEdition",
                        "status",
                        "result",
                        "winners",
                        "events",
                        "state",
                        "refused",
                        "unread",
                        "assumed");
        assertThat(verdict.at("/events/0/pass").asInt()).isEqualTo(1);
        assertThat(verdict.at("/events/0/category").asString()).isEqualTo("player-elimination");
        assertThat(verdict.at("/state/players/0/lost").asBoolean()).isTrue();
    }

    @Test
    void aBadDocumentIsReportedInItsPlaceAndTheRestAreJudged() {
        Run run = Run.of(LOSS + "---\nplayers: [{name: A, life: x}, B]\n---\n" + LOSS, "judge", "--format=json", "-");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.json()).extracting(line -> line.has("error")).containsExactly(false, true, false);
        assertThat(run.json().get(1).get("error").toString())
                .startsWith("{\"file\":\"<stdin>\",\"line\":5,\"path\":\"players[0].life\",\"message\":");
        assertThat(run.err()).startsWith("<stdin>:5: players[0].life: must be a whole number");
    }

    @Test
    void theAnswerThatAQuestionSuggestsIsTaken() {
        String asked = Run.of(TWINS, "judge", "-").out();
        String answer = asked.lines()
                .filter(line -> line.contains("- {ask"))
                .findFirst()
                .orElseThrow();
        assertThat(Run.of(TWINS + "choices:\n" + answer, "judge", "-").out()).contains("704.5j", "The game goes on.");
        assertThat(Run.of(TWINS, "judge", "-", "--choices", "first").out()).contains("704.5j", "The game goes on.");
    }

    @Test
    void anUnusedAnswerIsNotedOnStandardError() {
        Run run = Run.of(LOSS + "choices: [{ask: may, pick: true}]", "judge", "-");
        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("<stdin>:4", "no question took");
    }

    @Test
    void strictFailsOnUnreadText() {
        String odd =
                "players: [{name: A, battlefield: [{type: Creature, power: 1, toughness: 1, text: All is blorp.}]}, B]";
        assertThat(Run.of(odd, "judge", "-"))
                .matches(run -> run.exit() == 0 && run.out().contains("All is blorp."));
        assertThat(Run.of(odd, "judge", "--strict", "-").exit()).isEqualTo(1);
        assertThat(Run.of(odd + "\nexpect: {result: ongoing}", "test", "--strict", "-")
                        .exit())
                .isEqualTo(1);
        assertThat(Run.of(LOSS, "judge", "--strict", "-").exit()).isZero();
    }

    @Test
    void testShowsExpectedBesideActual() {
        Run run = Run.of(SUITE, "test", "-");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("Ann.life  expected 3  actual 20").endsWith("\n1 passed, 1 failed\n");
        assertThat(Run.of(SUITE, "test", "-", "--format", "json")
                        .json()
                        .get(1)
                        .get("differences")
                        .toString())
                .isEqualTo("[{\"subject\":\"Ann\",\"key\":\"life\",\"expected\":3,\"actual\":20}]");
    }

    @Test
    void testFiltersByTagAndRule() {
        assertThat(Run.of(SUITE, "test", "-", "--tag", "END").out()).isEqualTo("1 passed, 0 failed\n");
        assertThat(Run.of(SUITE, "test", "-", "--rule", "704.5").out()).isEqualTo("1 passed, 0 failed\n");
        assertThat(Run.of(SUITE, "test", "-", "--tag", "end", "--rule", "903").exit())
                .isEqualTo(2);
    }

    @Test
    void testWritesJUnitXml(@TempDir Path folder) throws Exception {
        Path report = folder.resolve("new/report.xml");
        assertThat(Run.of(SUITE + "---\nplayers: 3\n", "test", "-", "--junit", report.toString())
                        .exit())
                .isEqualTo(2);
        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
                .containsExactly("3", "1", "1");
        assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
                .contains("expected 3, actual 20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"judge -", "judge - --format json", "test -", "convert -"})
    void aUsersTextCannotDriveTheTerminal(String command) {
        String text =
                "title: \"\\e[2J\\x9b\"\nplayers: [{name: \"\\e]0;x\\a\", life: 0}, B]\nexpect: {result: draw}\n---\n\"\\e\": 1";
        Run run = Run.of(text, command.split(" "));
        assertThat(run.out() + run.err()).contains("[2J").doesNotContain("\u001b", "\u009b", "\u0007");
    }

    @Test
    void colorIsForATerminal() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(LOSS.getBytes(StandardCharsets.UTF_8));
        Main.run(new Terminal(in, out, out, Map.of(), true), "judge", "-");
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("\u001b[1mPass 1\u001b[0m");
    }

    @Test
    void convertLosesNothing() {
        String json = Run.of("", "convert", "scenarios", "--to", "json").out();
        String yaml = Run.of(json, "convert", "-").out();
        assertThat(json.lines().count()).isGreaterThan(100);
        assertThat(Run.of(yaml, "convert", "-", "--format", "json").out()).isEqualTo(json);
        assertThat(Run.of(Run.of(SUITE, "convert", "-").out(), "test", "-").out())
                .endsWith("1 passed, 1 failed\n");
    }

    @Test
    void rulesListsCategoryAndSalience() {
        assertThat(Run.of("", "rules", "--rule", "704.5g", "--format", "json").json())
                .isNotEmpty()
                .allMatch(rule -> rule.get("rule").asString().equals("704.5g")
                        && rule.get("salience").isInt())
                .anyMatch(rule -> rule.get("category").asString().equals("creature-death"));
        assertThat(Run.of("", "rules").out()).contains("704.5aa", "legend-rule");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "jugde x", "judge", "judge x --format xml", "judge missing.yaml", "judge - --cards missing"})
    void misuseIsExitTwoWithAMessage(String command) {
        Run run = Run.of(LOSS, command.isEmpty() ? new String[0] : command.split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).isNotBlank().doesNotContain("Exception");
    }

    @Test
    void helpVersionAndCompletion() {
        assertThat(Run.of("", "--version").out()).contains(Referee.rulesEdition());
        assertThat(Run.of("", "completion").out()).contains("complete -F", "--junit", "--choices");
        assertThat(Main.withAllCommands(Terminal.system()).getSubcommands().keySet())
                .allSatisfy(command ->
                        assertThat(Run.of("", command, "--help").out()).contains("Example"));
    }
}
