package dev.judgecall.magic.instruction;

import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;

/** The instructions that act on the stack, which the stack's own package carries out. */
public interface StackEffects {
    /** Returns the change that counters the spell or ability (701.6a). */
    ProposedEvent counter(StackObject entry);

    /** Copies a spell or ability onto the stack (707.10). */
    void copy(StackObject entry, Player controller, boolean newTargets);

    /** Has the player choose new targets; with {@code must}, each is changed if it can be (115.7a, 115.7d). */
    void retarget(StackObject entry, Player player, boolean must);
}
