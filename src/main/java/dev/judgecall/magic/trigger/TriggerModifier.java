package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.meaning.Scope;

/** An ability that makes others trigger an additional time, or not at all (603.2d). */
public final class TriggerModifier extends Fact {
    private final Ability.TriggerChange ability;
    private final Scope scope;

    public TriggerModifier(Ability.TriggerChange ability, Scope scope) {
        this.ability = ability;
        this.scope = scope;
    }

    public boolean stops() {
        return ability.stops();
    }

    public boolean appliesTo(TriggerMatch match) {
        EventPattern cause = ability.cause();
        if (!scope.includes(ability.sources(), match.source()) || !scope.holds(ability.condition())) {
            return false;
        }
        for (TriggerEvent event : match.events()) {
            if (cause != null && event.kind() == cause.kind() && event.fits(cause, scope)) {
                return true;
            }
        }
        return cause == null;
    }

    String origin() {
        return scope.source() == null ? "an effect" : scope.source().label();
    }
}
