package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.Player;

/** A player has just become the monarch (725.3). The rule that sees this takes it away. */
public final class Coronation extends Fact {
    private final Player monarch;

    public Coronation(Player monarch) {
        this.monarch = monarch;
    }

    public Player monarch() {
        return monarch;
    }
}
