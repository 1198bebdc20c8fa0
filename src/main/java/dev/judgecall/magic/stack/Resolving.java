package dev.judgecall.magic.stack;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.trigger.InherentTriggers;

/** The top object of the stack as it begins to resolve, with its targets checked. A rule says what becomes of it. */
public final class Resolving extends Fact {
    private final StackObject entry;
    private final Scope scope;
    private final boolean targetsIllegal;

    Resolving(StackObject entry, Scope scope, boolean targetsIllegal) {
        this.entry = entry;
        this.scope = scope;
        this.targetsIllegal = targetsIllegal;
    }

    public StackObject entry() {
        return entry;
    }

    Scope scope() {
        return scope;
    }

    /** Returns whether it had targets, and all of them are now illegal. */
    public boolean targetsIllegal() {
        return targetsIllegal;
    }

    public boolean conditionHolds() {
        return !(entry.ability() instanceof Ability.Triggered triggered) || scope.holds(triggered.intervening());
    }

    public boolean raisesSpeed() {
        return InherentTriggers.SPEED.is(entry);
    }

    public boolean permanentSpell() {
        return entry.spell() && entry.permanentType();
    }

    /** Returns whether its text says that it resolves even with illegal targets. */
    public boolean resolvesAnyway() {
        return entry.script().instructions().contains(Instruction.Simple.RESOLVES_WITHOUT_TARGETS);
    }
}
