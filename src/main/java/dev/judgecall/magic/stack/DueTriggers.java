package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import java.util.List;

/** One player's triggered abilities, while all that wait are being put on the stack. */
public final class DueTriggers extends Fact {
    private final Player player;
    private final List<StackObject> triggers;

    DueTriggers(Player player, List<StackObject> triggers) {
        this.player = player;
        this.triggers = triggers;
    }

    public Player player() {
        return player;
    }

    List<StackObject> abilities() {
        return triggers;
    }
}
