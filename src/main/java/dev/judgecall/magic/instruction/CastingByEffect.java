package dev.judgecall.magic.instruction;

import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import java.util.List;
import java.util.function.Consumer;

/** Casts a card during a resolution (608.2g). The package for plays does that. */
public interface CastingByEffect {
    /** Runs {@code done} if the card is in fact cast or played. */
    void cast(List<GameObject> cards, Instruction.Cast instruction, Scope scope, Consumer<GameObject> done);

    /** Returns whether the scope's player could pay the cost now. */
    boolean canPay(Cost cost, Scope scope);

    /** Has them pay it. */
    void pay(Cost cost, Scope scope);
}
