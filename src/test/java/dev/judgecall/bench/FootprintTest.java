package dev.judgecall.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Referee;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FootprintTest {
    /** It is measured in a process of its own, where no other test's garbage comes and goes. */
    @Test
    void aLiveGameOfAHundredPermanentsStaysUnderHalfAMegabyte() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FootprintTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String bytes = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();

        assertThat(process.waitFor()).isZero();
        // A leak of 40 bytes a change would be more than the room that is left.
        assertThat(Long.parseLong(bytes)).isBetween(20_000L, 500_000L);
    }

    public static void main(String[] args) {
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

        System.out.println(Footprint.perGame(() -> referee.start(board), "bear-1", 4, 10_000));
    }
}
