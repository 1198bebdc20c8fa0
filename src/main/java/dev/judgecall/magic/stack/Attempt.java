package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.Player;
import org.jspecify.annotations.Nullable;

/** Something that a player tries to do. It is legal unless a rule refuses it. */
public class Attempt extends Fact {
    private final Player player;
    private @Nullable Refusal refusal;

    /** Why an attempt is illegal. */
    public record Refusal(String rule, String text) {}

    protected Attempt(Player player) {
        this.player = player;
    }

    public final Player player() {
        return player;
    }

    public final @Nullable Refusal refusal() {
        return refusal;
    }

    final void refusal(Refusal reason) {
        refusal = reason;
    }
}
