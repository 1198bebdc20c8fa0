package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a verdict says, beyond what it rules. Other engines need not say the same, so these are no scenarios. */
class ExplanationTest {
    private static final Referee REFEREE = Referee.builder().build();

    @ParameterizedTest(name = "{0}: life {1}, poison {2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            You can't lose the game.                           |  0 |  0 | Ann can't lose the game, because of Charm.
            You can't lose the game.                           |  1 | 10 | Ann can't lose the game, because of Charm.
            You can't lose the game.                           |  1 |  9 |
            You don't lose the game for having 0 or less life. |  0 |  0 | Ann does not lose for having no life, because of Charm.
            You don't lose the game for having 0 or less life. |  1 |  0 |
            You have hexproof.                                 |  0 | 10 |
            """)
    void saysWhyAPlayerIsSpared(String text, long life, long poison, String note) {
        ObjectState charm =
                ObjectState.builder().name("Charm").type("Artifact").text(text).build();

        assertThat(texts(
                        PlayerState.named("Ann")
                                .life(life)
                                .putCounters("poison", poison)
                                .addBattlefield(charm),
                        "note"))
                .containsExactlyElementsOf(Stream.ofNullable(note).toList());
    }

    @ParameterizedTest(name = "{0}, toughness {1}, damage {2}, deathtouch {3}")
    @CsvSource({
        "Indestructible, 2, 2, false, true",
        "Indestructible, 2, 1, true,  true",
        "Indestructible, 2, 1, false, false",
        "Indestructible, 0, 1, false, false",
        "Flying,         2, 2, false, false",
    })
    void saysWhyACreatureIsSpared(String text, long toughness, long damage, boolean deathtouched, boolean said) {
        ObjectState golem = ObjectState.creature("golem", 1, toughness)
                .text(text)
                .damage(damage)
                .deathtouched(deathtouched)
                .build();

        assertThat(texts(PlayerState.named("Ann").addBattlefield(golem), "note"))
                .hasSize(said ? 1 : 0);
    }

    @Test
    void givesTheNumbersAndTheEffectsBehindThem() {
        ObjectState.Builder reeve =
                ObjectState.creature("reeve", 2, 2).name("Reeve").text("Other creatures you control get +1/+1.");
        PlayerState.Builder ann = PlayerState.named("Ann")
                .addBattlefield(reeve.damage(2).build())
                .addBattlefield(ObjectState.creature("scout", 1, 1)
                        .name("Scout")
                        .damage(1)
                        .build())
                .addBattlefield(ObjectState.creature("ox", 3, 3)
                        .name("Ox")
                        .damage(3)
                        .putCounters("-0/-1", 1)
                        .build());

        assertThat(texts(ann, "state-based-action"))
                .containsExactly(
                        "Reeve has 2 damage and toughness 2, and so is destroyed.",
                        "Ox has 3 damage and toughness 3 (printed 3/3, +1/+1 from Reeve, -0/-1 from counters), and so is destroyed.",
                        "Scout has 1 damage and toughness 1 without the bonus from Reeve, and so is destroyed.");
    }

    @Test
    void manyLikeLordsAreCountedAndNoneBoostsItself() {
        ObjectState.Builder reeve =
                ObjectState.creature("reeve", 1, 1).name("Reeve").text("Other creatures you control get +1/+1.");
        PlayerState.Builder ann = PlayerState.named("Ann")
                .addBattlefield(
                        reeve.count(9).build(),
                        reeve.id("last").count(null).damage(10).build());

        assertThat(texts(ann, "state-based-action"))
                .containsExactly(
                        "Reeve (last) has 10 damage and toughness 10 (printed 1/1, +9/+9 from Reeve (reeve-1) and 8 more like it), and so is destroyed.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            When you control no lands, the game is a draw. | 104.4c
            When you control no lands, untap this artifact. | 104.4b
            """)
    void saysWhyTheGameIsADraw(String text, String rule) {
        PlayerState.Builder ann = PlayerState.named("Ann")
                .addBattlefield(ObjectState.builder()
                        .name("Knot")
                        .type("Artifact")
                        .text(text)
                        .build());

        assertThat(judge(ann).events())
                .filteredOn(event -> event.type().equals("game-end"))
                .extracting(Event::rule)
                .containsExactly(rule);
    }

    @Test
    void aBoardOnWhichThousandsBearOnThousandsIsRefused() {
        ObjectState mourners = ObjectState.creature("mourner", 1, 1)
                .text("Whenever another creature dies, you gain 1 life.")
                .damage(1)
                .count(400)
                .build();

        assertThatThrownBy(() -> judge(PlayerState.named("Ann").addBattlefield(mourners)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("Too many objects bear on each other");
    }

    private static List<String> texts(PlayerState.Builder ann, String type) {
        return judge(ann).events().stream()
                .filter(event -> event.type().equals(type))
                .map(Event::text)
                .toList();
    }

    private static Verdict<Position> judge(PlayerState.Builder ann) {
        return REFEREE.judge(Position.builder()
                .addPlayers(ann.build(), PlayerState.named("Bob").build())
                .addActions(new Action.Resolve(true))
                .build());
    }
}
