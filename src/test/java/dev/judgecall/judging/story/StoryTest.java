package dev.judgecall.judging.story;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.document.Documents;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Ruling;
import dev.judgecall.judging.story.StoryLine.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoryTest {
    private static final String BOARD = """
            cards:
              Bear: {type: Creature — Bear, power: 2, toughness: 2}
              Ox: {type: Creature — Ox, power: 3, toughness: 4}
              Riddle: {type: Instant, cost: "{U}", text: Recite a poem backwards.}
            players:
              - {name: Ann, battlefield: [{card: Bear, count: 3}, {id: big, card: Ox}], hand: [Riddle]}
              - {name: Bob}
            actions:
            """;

    private static Ruling<?> ruling(String actions) {
        return Case.read(Documents.raw(BOARD + actions), Referee.builder().build())
                .explaining()
                .judge(Answerer.NONE);
    }

    private static List<String> texts(String actions, boolean verbose) {
        return Story.of(ruling(actions), verbose).steps().stream()
                .map(StoryLine::text)
                .toList();
    }

    @Test
    void passesAndEmptyStepsFoldUnlessVerbose() {
        assertThat(texts("- advance: end", false)).containsExactly("Nothing happens for 4 steps. The end step begins.");
        assertThat(texts("- advance: end", true))
                .hasSameSizeAs(ruling("- advance: end").verdict().events());
    }

    @Test
    void idsStayOnlyWhereTwoThingsShareAName() {
        assertThat(texts("- destroy: [big, bear-2]", false))
                .containsExactlyInAnyOrder("Ox is destroyed.", "Bear (bear-2) is destroyed.");
        assertThat(texts("- destroy: [bear-1, bear-2, bear-3]", false)).containsExactly("Bear is destroyed. (× 3)");
    }

    @Test
    void repeatedLinesFoldAndGiveTheLifeTotalsThatTheyComeTo() {
        assertThat(texts("- life: {player: Bob, change: -1}\n- life: {player: Ann, change: 1}\n".repeat(3), false))
                .containsExactly(
                        "Bob loses 1 life, going to 19.",
                        "Ann gains 1 life, going to 21.",
                        "The last 2 lines happen 2 more times. That leaves Bob at 17 and Ann at 23 life.");
    }

    @Test
    void aRefusalStandsWhereItHappened() {
        assertThat(Story.of(ruling("- destroy: big\n- pass: Bob\n- destroy: bear-1"), false)
                        .steps())
                .extracting(StoryLine::kind)
                .containsExactly(Kind.EVENT, Kind.REFUSAL, Kind.EVENT);
    }

    @Test
    void unreadTextComesFirstAndIsMarkedAtItsStep() {
        Story story = Story.of(ruling("- cast: {player: Ann, object: riddle}\n- resolve: top"), false);

        assertThat(story.caveats()).extracting(StoryLine::text).containsExactly("Riddle: Recite a poem backwards.");
        assertThat(story.steps())
                .filteredOn(line -> line.marks().contains(1))
                .extracting(StoryLine::text)
                .containsExactly("Riddle resolves.");
    }

    @Test
    void theTableShowsWhatEffectsHaveChanged() {
        assertThat(ruling("- effect: {object: big, text: is blue and has flying}")
                        .describeState())
                .anyMatch(line -> line.contains("Ox 3/4 (blue, with flying)"));
    }
}
