package dev.judgecall.magic.perform;

import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.board.StackObject;
import dev.judgecall.magic.event.Change;

/** The instructions that act on the stack, which the stack's own package carries out. */
public interface StackEffects {
    /** Returns the change that counters the spell or ability (701.6a). */
    Change counter(StackObject entry);

    /** Copies a spell or ability onto the stack (707.10). */
    void copy(StackObject entry, Player controller, boolean newTargets);

    /** Casts a card with its back face up, during a resolution (608.2g). */
    void castTransformed(GameObject card, Player caster);
}
