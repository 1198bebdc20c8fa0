package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.Permanent;

/** A creature that has just been declared as an attacker. */
public final class Declared extends Fact {
    private final Permanent attacker;

    Declared(Permanent attacker) {
        this.attacker = attacker;
    }

    public Permanent attacker() {
        return attacker;
    }
}
