package dev.judgecall.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the mock engines are shell scripts")
class ConformCommandTest {
    private static final String SCENARIO = """
            title: %s
            source: CR 704.5g
            cards: {Hedge Cub: {type: Creature — Bear, power: 2, toughness: 2}}
            players: [{name: Ann, battlefield: [{card: Hedge Cub, damage: 2}, Forest]}, {name: Bob}]
            expect: %s
            ---
            """;
    private static final String DIES = "{objects: {Hedge Cub: {zone: graveyard}}}";
    private static final String RIGHT = "echo '{\"objects\": {\"hedge-cub\": {\"zone\": \"graveyard\"}}}'";

    @TempDir
    Path folder;

    private static Run conform(String scenarios, String engine, String... more) {
        return Run.of(
                scenarios,
                Stream.concat(Stream.of("conform", "-", "--engine", engine), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static String forEachLine(String commands) {
        return "while read -r line; do " + commands + "; done";
    }

    private static List<String> results(Run run) {
        return run.json()
                .get(0)
                .get("cases")
                .valueStream()
                .map(it -> it.get("result").asString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {objects: {Hedge Cub: {zone: graveyard}}} | {"objects": {"hedge-cub": {"zone": "graveyard"}, "x": {"zone": "gone"}}} | passed
            {objects: {Hedge Cub: {zone: graveyard}}} | {"objects": {"hedge-cub": {"zone": "exile"}}}  | failed
            {objects: {forest: {attachedTo: null}}}   | {"objects": {"forest": {"zone": "battlefield"}}} | unanswered
            {objects: {forest: {attachedTo: null}}}   | {"objects": {"Forest": {"attachedTo": null}}}  | passed
            {stack: [], passes: [[704.5g]]}           | {}                                            | unanswered
            {stackAnyOrder: [], passes: [[704.5g]]}   | {"stack": [], "passes": [["704.5g"]]}         | passed
            {stack: []}                               | {"stack": ["forest"]}                         | failed
            {notRules: [704.5f]}                      | {"result": "ongoing"}                         | unanswered
            {notRules: [704.5f], rules: [704.5g]}     | {"rules": ["704.5g"]}                         | passed
            {notRules: [704.5f]}                      | {"rules": ["704.5f"]}                         | failed
            {winners: []}                             | {"winners": ["Ann"]}                          | failed
            {winners: []}                             | {"skip": "no winners here"}                   | skipped
            """)
    void onlyWhatIsAnsweredCanBeRight(String expect, String answer, String result) {
        Run run = conform(SCENARIO.formatted("one", expect), forEachLine("echo '" + answer + "'"), "--format", "json");
        assertThat(results(run)).containsExactly(result);
        assertThat(run.exit()).isEqualTo(result.equals("passed") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo broken >&2; exit 3 | standard error: broken
            sleep 60                | no answer within 1.5 s
            echo thinking           | not JSON
            echo [1]                | not a JSON object
            echo {\\"reslut\\": 1}  | reslut
            """)
    void aCrashAHangOrGarbageFailsThatCaseAlone(String mischief, String detail) {
        String scenarios = Stream.of("first", "cursed", "third")
                .map(title -> SCENARIO.formatted(title, DIES))
                .collect(Collectors.joining());
        String engine = forEachLine("case $line in *cursed*) " + mischief + ";; esac; " + RIGHT);
        Run run = conform(scenarios, engine, "--format", "json", "--timeout", "1.5");
        assertThat(results(run)).containsExactly("passed", "failed", "passed");
        assertThat(run.json().get(0).at("/cases/1/details").toString()).contains(detail);
    }

    @Test
    void anEngineMayAnswerOneLineARun() {
        assertThat(conform(SCENARIO.formatted("one", DIES).repeat(3), "read -r line; " + RIGHT)
                        .out())
                .endsWith("3 passed, 0 failed, 0 unanswered, 0 skipped: 100%\n");
    }

    @Test
    void theEngineGetsIdsAndDefinitionsButNotTheAnswer() throws IOException {
        Path seen = folder.resolve("seen.json");
        conform(SCENARIO.formatted("one", DIES), "head -n 1 > '" + seen + "'; echo {}");
        JsonNode handout = JsonMapper.shared().readTree(Files.readString(seen));
        assertThat(handout.has("expect")).isFalse();
        assertThat(handout.at("/players/0/battlefield/0/id").asString()).isEqualTo("hedge-cub");
        assertThat(handout.at("/cards/Forest/type").asString()).isEqualTo("Basic Land — Forest");
    }

    @Test
    void topicsComeWorstFirstAndGamesOneAtATime() {
        String scenarios = SCENARIO.formatted("right", DIES).replace("704.5g", "704.5g and 704.5f")
                + SCENARIO.formatted("wrong", "{objects: {Hedge Cub: {zone: exile}}}")
                        .replace("704.5g", "903.9a")
                + "game: skirmish\nsource: S4\nplayers: [Ann, Bob]\nexpect: {result: ongoing}\n";
        Run magic = conform(scenarios, forEachLine(RIGHT), "--format", "json");
        assertThat(magic.json().get(0).get("topics"))
                .extracting(
                        topic -> topic.get("title").asString() + " " + topic.get("passed") + "/" + topic.get("total"))
                .containsExactly("Commander 0/1", "Lethal damage and zero toughness 1/1");
        assertThat(magic.err()).contains("--game skirmish");
        assertThat(conform(scenarios, forEachLine("echo {}"), "--game", "skirmish")
                        .out())
                .contains("Winning the match")
                .endsWith("0 passed, 0 failed, 1 unanswered, 0 skipped: 0%\n");
    }

    @Test
    void theReportsKeepTextAsText() {
        Path page = folder.resolve("out/score.html");
        Path junit = folder.resolve("junit.xml");
        conform(
                SCENARIO.formatted("<img src=x>", DIES),
                forEachLine("echo '<b>'"),
                "--html",
                page.toString(),
                "--junit",
                junit.toString());
        assertThat(page)
                .content(StandardCharsets.UTF_8)
                .contains("704.5g", "&lt;img src=x&gt;", "&lt;b&gt;")
                .doesNotContain("<img", "<script", "http:", "https:");
        assertThat(junit).content(StandardCharsets.UTF_8).contains("failures=\"1\"", "&lt;img");
    }

    @Test
    void aCommandThatCannotRunOrAnEmptySelectionIsBadUsage() {
        Run missing = conform(
                SCENARIO.formatted("one", DIES),
                folder.resolve("no-such-engine").toString());
        assertThat(missing.err()).contains("could not be started");
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(conform(SCENARIO.formatted("one", DIES), RIGHT, "--rule", "903")
                        .exit())
                .isEqualTo(2);
    }

    @Test
    void theExampleAdapterGetsARealScorecard() throws IOException, InterruptedException {
        assumeTrue(Run.ofProcess(folder, "sh", "-c", "command -v python3").exit() == 0, "Python is not installed");
        Run run = Run.of(
                "",
                "conform",
                "--engine",
                "python3 docs/naive_engine.py",
                "scenarios/state-checks",
                "--format",
                "json");
        assertThat(results(run)).contains("passed", "failed", "unanswered", "skipped");
        assertThat(run.out()).doesNotContain("standard error", "is no answer");
    }
}
