package dev.judgecall.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.judgecall.CardData;
import dev.judgecall.RealCards;
import dev.judgecall.Referee;
import dev.judgecall.SharedFiles;
import dev.judgecall.document.Documents;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.PublishedSchema;
import dev.judgecall.document.tree.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs each scenario as a test of its own. */
class ScenariosTest {
    private static final Path SCENARIOS = Path.of("scenarios");

    @TestFactory
    Stream<DynamicTest> ourScenarios() {
        return scenarios(SCENARIOS, Referee.builder().build(), true);
    }

    @TestFactory
    Stream<DynamicTest> sharedCasesOnRealCards() throws IOException {
        CardData cards = CardData.load(SharedFiles.require("data/oracle-cards.jsonl.gz"));
        return scenarios(
                SharedFiles.require("cases"), Referee.builder().cards(cards).build(), false);
    }

    /** Each was once ruled wrongly with nothing unread. */
    @TestFactory
    Stream<DynamicTest> formerFaultsPass() throws IOException {
        Referee referee = RealCards.referee();
        return StreamSupport.stream(
                        Inputs.of(SharedFiles.require("open-cases/faults")).spliterator(), false)
                .map(raw -> dynamicTest(
                        raw.file(),
                        () -> assertThat(Case.read(raw, referee).test().differences())
                                .isEmpty()));
    }

    /** Players' questions. One gives no answer for its trigger's modes, which are chosen on the way to the stack (603.3c). */
    @TestFactory
    Stream<DynamicTest> playersQuestionsPass() throws IOException {
        Referee referee = RealCards.referee();
        return StreamSupport.stream(
                        Inputs.of(SharedFiles.require("open-cases/questions")).spliterator(), false)
                .map(raw -> dynamicTest(raw.file(), () -> {
                    ScenarioResult result = Case.read(raw, referee).test();
                    if (raw.file().endsWith("ghalta-mavren-home.yaml")) {
                        assertThat(result.ruling()
                                        .verdict()
                                        .question()
                                        .orElseThrow()
                                        .ask())
                                .isEqualTo("modes");
                    } else {
                        assertThat(result.differences()).isEmpty();
                    }
                }));
    }

    @Test
    void everyScenarioFitsTheSchemaAsItIsTyped() throws IOException {
        try (Stream<Path> files = Files.walk(SCENARIOS)) {
            assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(PublishedSchema.faults(Files.readString(file)))
                            .isEmpty());
        }
    }

    @Test
    void thePublishedSchemaIsCurrentAndRefusesFaults() {
        assertThat(PublishedSchema.FILE)
                .as("run: ./judgecall schema > " + PublishedSchema.FILE)
                .content(StandardCharsets.UTF_8)
                .isEqualToIgnoringNewLines(Json.indented(JudgedGames.schema()));
        assertThat(List.of("title: x", "players: [{name: A, lfe: 1}]", "players: []\nactions: [{pass: A, concede: A}]"))
                .allSatisfy(
                        document -> assertThat(PublishedSchema.faults(document)).isNotEmpty());
    }

    private static Stream<DynamicTest> scenarios(Path folder, Referee referee, boolean strict) {
        return StreamSupport.stream(Inputs.of(folder).spliterator(), false)
                .map(raw -> dynamicTest(raw.file(), Path.of(raw.file()).toUri(), () -> {
                    ScenarioResult result = Case.read(raw, referee).test();
                    assertThat((strict ? result.strictly() : result).differences())
                            .as(raw.file())
                            .isEmpty();
                    stateIsValidInput(result.ruling(), referee, raw.file());
                }));
    }

    private static <P> void stateIsValidInput(Ruling<P> ruling, Referee referee, String file) {
        JudgedGame<P> game = ruling.of().game();
        String state = Json.line(game.format().write(ruling.verdict().state()));
        assertThat(PublishedSchema.faults(state)).as(file).isEmpty();
        P readBack = game.format().read(Documents.raw(state)).position();
        assertThat(readBack).as(file).isEqualTo(ruling.verdict().state());
        assertThat(game.check(referee, readBack).players()).as(file).isNotEmpty();
    }
}
