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
        return scope.includes(ability.sources(), match.source())
                && scope.holds(ability.condition())
                && (cause == null
                        || match.events().stream()
                                .anyMatch(event -> event.kind() == cause.kind() && event.fits(cause, scope)));
    }

    String origin() {
        return scope.source() == null ? "an effect" : scope.source().label();
    }
}
