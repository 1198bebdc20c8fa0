package dev.judgecall.magic.instruction;

import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The instructions that act on the stack, which the stack's own package carries out. */
public interface StackEffects {
    /** Returns the change that counters the spell or ability (701.6a). */
    ProposedEvent counter(StackObject entry);

    /** Puts copies of spells or abilities onto the stack (707.10), and hands them over. */
    void copy(PlayStep.Copy instruction, Scope scope, Consumer<List<StackObject>> done);

    /** Returns the card of that name, or null if the game knows of none. */
    @Nullable
    Card cardNamed(String name);

    /** Has the player choose new targets; with {@code must}, each is changed if it can be (115.7a, 115.7d). */
    void retarget(StackObject entry, Player player, boolean must);
}
