package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The routes that the page is built on. */
class StepsTest {
    @AutoClose
    private static Served served = Served.usual();

    private static JsonNode steps(String document) {
        return Served.json(served.post("/v1/steps", document)).required("steps");
    }

    @Test
    void eachPassHasTheStateThatItLeaves() throws IOException {
        assertThat(steps(Served.scenario(SameAsCommandLineTest.OPEN_QUESTION)))
                .map(step -> step.at("/state/players/0/graveyard")
                        .valueStream()
                        .map(card -> card.get("id").asString())
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .containsExactly("", "warden", "scout warden", "fang maelis scout warden");
    }

    @Test
    void anActionIsAStepApartFromThePassThatItCausesAndARefusedOneIsNone() {
        JsonNode steps =
                steps("players: [Ann, Bob, Cat]\nactions: [pass: Cat, life: {player: Bob, change: -20}, pass: Ann]");
        assertThat(steps)
                .map(step -> step.path("action").asInt(0) + " " + step.at("/state/players/1/life") + " "
                        + step.at("/state/players/1/lost"))
                .containsExactly("0 20 false", "2 0 false", "0 0 true", "3 0 true");
    }

    @Test
    void aLongRulingEndsInOneStepThatHoldsTheRest() {
        String actions = "- life: {player: Ann, change: 1}\n".repeat(500);
        JsonNode steps = steps("players: [Ann, Bob]\nactions:\n" + actions);
        assertThat(steps).hasSizeBetween(50, 70);
        assertThat(steps.get(steps.size() - 1).at("/state/players/0/life").asInt())
                .isEqualTo(520);
    }

    @Test
    void examplesKeepTheirScenariosVerdictsAndTheirStepsCoverThem() throws IOException {
        List<String> names = Served.json(served.get("/v1/examples"))
                .valueStream()
                .map(example -> example.get("name").asString())
                .filter(name -> name.hashCode() % 4 == 0)
                .toList();
        assertThat(names).hasSizeGreaterThan(100);
        for (String name : names) {
            JsonNode reply = Served.json(
                    served.post("/v1/steps", served.get("/v1/examples/" + name).body()));
            assertThat(reply.get("verdict"))
                    .as(name)
                    .isEqualTo(Served.json(served.post("/v1/judge", Served.scenario(name))));
            int events = 0;
            for (JsonNode step : reply.get("steps")) {
                assertThat(step.get("from").asInt()).as(name).isEqualTo(events);
                events = step.get("to").asInt();
            }
            assertThat(reply.at("/verdict/events")).as(name).hasSize(events);
        }
    }

    @Test
    void theGalleryStartsWithExamplesThatExist() throws IOException {
        String source = served.get("/js/dialogs/gallery.js").body();
        assertThat(Pattern.compile("(?m)^  \"(.*)\",$")
                        .matcher(source)
                        .results()
                        .map(match -> match.group(1)))
                .hasSizeGreaterThan(5)
                .allSatisfy(
                        name -> assertThat(served.get("/v1/examples/" + name).statusCode())
                                .isEqualTo(200));
    }
}
