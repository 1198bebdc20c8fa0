package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import java.util.function.BooleanSupplier;

/**
 * A triggered ability that works on some object now.
 *
 * @param number which of that object's triggered abilities it is, counted from 1
 * @param take uses it, and says whether there was a use left: a delayed ability may have only one (603.7b)
 */
public record WorkingTrigger(
        GameObject source, Ability.Triggered ability, int number, Scope scope, BooleanSupplier take) {

    public WorkingTrigger(GameObject source, Ability.Triggered ability, int number, Scope scope) {
        this(source, ability, number, scope, () -> true);
    }
}
