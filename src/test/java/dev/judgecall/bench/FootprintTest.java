package dev.judgecall.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Referee;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import org.junit.jupiter.api.Test;

class FootprintTest {
    @Test
    void aLiveGameOfAHundredPermanentsStaysUnderHalfAMegabyte() {
        Referee referee = Referee.builder().build();
        Position board = Position.builder()
                .putCards(
                        "Moss Bear",
                        CardDefinition.builder()
                                .type("Creature — Bear")
                                .power("2")
                                .toughness("2")
                                .build())
                .putCards(
                        "Rallying Banner",
                        CardDefinition.builder()
                                .type("Enchantment")
                                .text("Creatures you control get +1/+1.")
                                .build())
                .addPlayers(PlayerState.named("Ann")
                        .addBattlefield(
                                ObjectState.of("Moss Bear").id("bear").count(98).build(),
                                ObjectState.of("Rallying Banner").count(2).build())
                        .build())
                .addPlayers(PlayerState.named("Bob").build())
                .build();

        // A leak of 30 bytes a change would be more than the room that is left.
        assertThat(Footprint.perGame(() -> referee.start(board), "bear-1", 2, 10_000))
                .isBetween(20_000L, 500_000L);
    }
}
