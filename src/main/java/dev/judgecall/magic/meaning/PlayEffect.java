package dev.judgecall.magic.meaning;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.position.Zone;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An effect in force that changes what can be played, or for which cost. */
public final class PlayEffect extends Fact {
    private final Ability ability;
    private final Scope scope;

    private final @Nullable Runnable ending;

    public PlayEffect(Ability ability, Scope scope) {
        this(ability, scope, null);
    }

    /** Takes, in {@code ending}, what ends the lasting effect that this is part of. */
    public PlayEffect(Ability ability, Scope scope, @Nullable Runnable ending) {
        this.ending = ending;
        this.ability = ability;
        this.scope = scope;
    }

    /** Returns where the ability works, if it makes such an effect; otherwise null. */
    public static @Nullable Set<Zone> zonesOf(Ability ability) {
        return ability instanceof Ability.CostChange change
                ? change.zones()
                : ability instanceof Ability.Permission permission
                        ? permission.zones()
                        : ability instanceof Ability.NextSpell ? Set.of(Zone.BATTLEFIELD) : null;
    }

    public Ability ability() {
        return ability;
    }

    public Scope scope() {
        return scope;
    }

    public String origin() {
        return scope.source() == null ? "an effect" : scope.source().label();
    }

    public @Nullable Runnable ending() {
        return ending;
    }
}
