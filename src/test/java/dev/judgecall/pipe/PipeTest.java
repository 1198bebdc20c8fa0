package dev.judgecall.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.format.Format;
import dev.judgecall.magic.position.Actions;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PipeTest {
    @Test
    void aLineAtTheLimitIsReadAndBadOnesArePassedOver() throws Exception {
        String longest = "x".repeat(MessageLines.LIMIT);
        MessageLines lines = new MessageLines(new ByteArrayInputStream(
                (longest + "\n" + longest + "x\nZoë\n\n last").getBytes(StandardCharsets.ISO_8859_1)));
        assertThat(lines.next()).hasSize(MessageLines.LIMIT);
        assertThatThrownBy(lines::next).hasMessageContaining("limit of 16,000,000");
        assertThatThrownBy(lines::next).hasMessageContaining("UTF-8");
        assertThat(lines.next()).isEqualTo(" last");
        assertThat(lines.next()).isNull();
    }

    @Test
    void aChangeThatRunsOutOfTimeIsTakenBack() {
        try (Watchdog watchdog = new Watchdog(Duration.ofMillis(1));
                Game game = Referee.builder().build().start(Format.read("players: [Ann, Bob]"))) {
            Position before = game.state();
            assertThatThrownBy(() -> watchdog.within(() -> {
                        while (!Thread.currentThread().isInterrupted()) {
                            Thread.onSpinWait();
                        }
                        return game.apply(Actions.advanceTo(Step.END));
                    }))
                    .hasMessageContaining("raise --timeout");
            assertThat(Thread.interrupted()).isFalse();
            assertThat(game.state()).isEqualTo(before);
            assertThat(game.apply(Actions.damage(20, "Bob")).winners()).containsExactly("Ann");
        }
    }
}
