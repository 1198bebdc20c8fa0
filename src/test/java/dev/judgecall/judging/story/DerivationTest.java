package dev.judgecall.judging.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.Answerer;
import dev.judgecall.Derivation;
import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.judging.Case;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class DerivationTest {
    private static Derivation explain(String scenario, String object) {
        return ExplanationsTest.scenario(scenario).explain(object, Answerer.NONE);
    }

    @Test
    void effectsComeByLayerWhicheverIsOlder() {
        Derivation ox = explain("later-bonus-applies-before-an-earlier-switch", "Field Ox");

        assertThat(ox.printed().power()).hasValue(3);
        assertThat(ox.steps()).extracting(Derivation.Step::layer).containsExactly("7c", "7d");
        assertThat(ox.steps().get(0).text()).contains("+2/+0, to 5/4");
        assertThat(ox.result().toughness()).hasValue(5);
    }

    @Test
    void aLaterEffectSaysThatItIsLater() {
        assertThat(explain("later-of-two-base-sizes-stands", "field-bear").steps())
                .extracting(Derivation.Step::why)
                .satisfiesExactly(
                        first -> assertThat(first).isEmpty(),
                        second -> assertThat(second).contains("613.7"));
    }

    @Test
    void anEffectThatNoLongerExistsIsShownOnWhatItWouldReach() {
        Derivation forest = explain("later-land-effect-depends-on-the-one-that-removes-it", "forest");

        assertThat(forest.result()).isEqualTo(forest.printed());
        assertThat(forest.steps()).singleElement().satisfies(step -> {
            assertThat(step.applies()).isFalse();
            assertThat(step.source()).isEqualTo("sunken-tomb");
            assertThat(step.rule()).isEqualTo("613.8a");
            assertThat(step.why()).contains("Red Dusk");
        });
    }

    @Test
    void aNameThatNothingHasIsRefusedWithTheNearest() {
        assertThatThrownBy(() -> explain("later-of-two-base-sizes-stands", "field-beer"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("field-bear");
    }

    /** The steps are recorded apart from the values, so they must come to the same, and leave the game as it was. */
    @Test
    void theStepsComeToTheObjectsSizeInEveryScenarioOfTheLayers() {
        Referee referee = Referee.builder().build();
        Pattern size = Pattern.compile("(-?\\d+)/(-?\\d+)\\.$");
        int compared = 0;
        for (RawDocument raw : Inputs.of(Path.of("scenarios", "layers"))) {
            try (Game game =
                    referee.start((Position) Case.read(raw, referee).document().position())) {
                Position before = game.state();
                for (ObjectState object : before.players().stream()
                        .flatMap(player -> player.battlefield().stream())
                        .toList()) {
                    Derivation derivation = game.explain(Objects.requireNonNull(object.id()));
                    List<Derivation.Step> sizing = derivation.steps().stream()
                            .filter(step -> step.applies() && step.layer().startsWith("7"))
                            .toList();
                    if (!sizing.isEmpty() && derivation.result().power().isPresent()) {
                        assertThat(size.matcher(sizing.get(sizing.size() - 1).text())
                                        .results()
                                        .map(MatchResult::group))
                                .as(raw.file())
                                .containsExactly(derivation.result().power().getAsLong() + "/"
                                        + derivation.result().toughness().getAsLong() + ".");
                        compared++;
                    }
                }
                assertThat(game.state()).as(raw.file()).isEqualTo(before);
            }
        }
        assertThat(compared).isGreaterThan(20);
    }
}
