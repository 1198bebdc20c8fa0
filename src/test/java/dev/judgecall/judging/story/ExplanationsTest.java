package dev.judgecall.judging.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.judgecall.Answerer;
import dev.judgecall.Game;
import dev.judgecall.InvalidPositionException;
import dev.judgecall.RealCards;
import dev.judgecall.Referee;
import dev.judgecall.SharedFiles;
import dev.judgecall.Verdict;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Ruling;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ExplanationsTest {
    private static final Referee REFEREE = Referee.builder().build();

    static Case<?> scenario(String name) {
        return Case.read(
                Inputs.of(Path.of("scenarios", "explanations", name + ".yaml"))
                        .iterator()
                        .next(),
                REFEREE);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/explanations.txt", delimiter = '|', quoteCharacter = '`')
    void aScenarioSaysWhy(String name, String rule, String words) {
        Verdict<?> verdict = scenario(name).explaining().judge(Answerer.NONE).verdict();

        assertThat(Stream.concat(
                        verdict.explanations().stream().map(each -> each.rule() + " " + each.text()),
                        verdict.refused().stream().map(each -> each.rule() + " " + each.text())))
                .filteredOn(line -> line.startsWith(rule + " "))
                .singleElement(STRING)
                .contains(words);
    }

    @Test
    void anUneventfulBoardGetsNone() {
        Ruling<?> ruling =
                scenario("uneventful-board-needs-no-explanation").explaining().judge(Answerer.NONE);

        assertThat(ruling.verdict().events()).isNotEmpty();
        assertThat(ruling.verdict().explanations()).isEmpty();
    }

    @Test
    void explanationsChangeNothingElseInAnyScenario() {
        requireSameVerdicts(Path.of("scenarios"), REFEREE);
    }

    @Test
    void explanationsChangeNothingElseOnRealCards() throws IOException {
        Referee referee = RealCards.referee();
        requireSameVerdicts(SharedFiles.require("cases"), referee);
        requireSameVerdicts(SharedFiles.require("open-cases/faults"), referee);
    }

    private static void requireSameVerdicts(Path folder, Referee referee) {
        int explained = 0;
        for (RawDocument raw : Inputs.of(folder)) {
            Case<?> subject = Case.read(raw, referee);
            Ruling<?> plain = subject.judge(Answerer.NONE);
            Ruling<?> told = subject.explaining().judge(Answerer.NONE);
            Node.Mapping json = told.toJson();

            assertThat(plain.verdict().explanations()).isEmpty();
            assertThat(Json.line(plain.toJson().put("explanations", Objects.requireNonNull(json.get("explanations")))))
                    .as(raw.file())
                    .isEqualTo(Json.line(json));
            for (boolean verbose : List.of(false, true)) {
                assertThat(Story.of(told, verbose).steps().stream()
                                .filter(line -> line.from() >= 0)
                                .flatMap(line -> IntStream.rangeClosed(line.from(), line.to())
                                        .boxed())
                                .distinct())
                        .as("the events that the story of " + raw.file() + " stands for")
                        .hasSameSizeAs(told.verdict().events());
            }
            explained += told.verdict().explanations().size();
        }
        assertThat(explained).isPositive();
    }

    @Test
    void aLongLivedGameExplainsAStateOnceAndIndexesEachUpdateAfresh() {
        Position start = (Position) scenario("damaged-creature-survives-thanks-to-a-bonus")
                .document()
                .position();
        try (Game game = REFEREE.explaining().start(start)) {
            assertThat(game.latest().explanations())
                    .singleElement()
                    .satisfies(first -> assertThat(first.after()).isEmpty());
            assertThat(game.apply(new Action.Damage(null, List.of("Bob"), 2, false))
                            .explanations())
                    .isEmpty();
            assertThat(game.life("Bob")).isEqualTo(18);
            assertThat(game.priority()).contains("Ann");
            assertThat(game.stack()).isEmpty();
            assertThat(game.turn()).isEqualTo(game.state().turn());
            assertThatThrownBy(() -> game.life("Cy")).isInstanceOf(InvalidPositionException.class);
        }
    }
}
