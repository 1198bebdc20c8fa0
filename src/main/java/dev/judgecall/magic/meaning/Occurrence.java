package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Bindings;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.position.Zone;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An event, proposed or past, as far as a pattern can tell. */
public interface Occurrence {
    EventKind kind();

    Entity subject();

    @Nullable
    Entity other();

    long amount();

    @Nullable
    Zone from();

    @Nullable
    Zone to();

    boolean combat();

    @Nullable
    String counter();

    /** Returns whether the pattern describes this event. The caller has matched the kind. */
    default boolean fits(EventPattern pattern, Scope scope) {
        return within(pattern.from(), from())
                && within(pattern.to(), to())
                && (pattern.combat() == null || pattern.combat() == combat())
                && (pattern.counter() == null || pattern.counter().equals(counter()))
                && (pattern.step() == null
                        || pattern.step() == scope.board().turn().step())
                && party(pattern.subject(), subject(), scope)
                && party(pattern.other(), other(), scope);
    }

    /** Returns a scope in which "it", "that player" and "that much" refer to this event. */
    default Scope bind(Scope scope) {
        Scope bound = scope.about(subject());
        Bindings bindings = bound.bindings();
        bindings.other = other();
        bindings.amount = amount();
        bindings.thatPlayer = !(subject() instanceof Player) && other() instanceof Player player
                ? player
                : subject().controller();
        return bound;
    }

    /** In damage, "a creature" is one on the battlefield and "a spell" one on the stack. Other events settle the zone. */
    private boolean party(Subject wanted, @Nullable Entity party, Scope scope) {
        boolean damage = kind() == EventKind.DAMAGE || kind() == EventKind.DEALS_DAMAGE;
        return damage ? scope.includes(wanted, party) : scope.describes(wanted, party);
    }

    private static boolean within(Set<Zone> zones, @Nullable Zone zone) {
        return zones.isEmpty() || (zone != null && zones.contains(zone));
    }
}
