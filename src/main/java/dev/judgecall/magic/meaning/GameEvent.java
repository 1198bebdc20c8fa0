package dev.judgecall.magic.meaning;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Zone;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An event (700.1), proposed or past, as far as a pattern can tell. */
public abstract class GameEvent extends Fact {
    private final EventKind kind;
    private Entity subject;
    private @Nullable Entity other;
    private long amount = 1;
    private boolean combat;
    private @Nullable String counter;
    private Map<String, Long> mana = Map.of();

    protected GameEvent(EventKind kind, Entity subject) {
        this.kind = kind;
        this.subject = subject;
    }

    public final EventKind kind() {
        return kind;
    }

    public final Entity subject() {
        return subject;
    }

    public final void subject(Entity entity) {
        subject = entity;
    }

    public final @Nullable Entity other() {
        return other;
    }

    public final void other(@Nullable Entity party) {
        other = party;
    }

    public final long amount() {
        return amount;
    }

    public final void amount(long number) {
        amount = number;
    }

    public final boolean combat() {
        return combat;
    }

    public final void combat(boolean combatDamage) {
        combat = combatDamage;
    }

    public final @Nullable String counter() {
        return counter;
    }

    public final void counter(@Nullable String counterKind) {
        counter = counterKind;
    }

    /** Returns the mana that is produced, by type. */
    public final Map<String, Long> mana() {
        return mana;
    }

    public final void mana(Map<String, Long> produced) {
        mana = produced;
    }

    /** Returns whether it is the move of a spell or ability that is countered. */
    public boolean countering() {
        return false;
    }

    public abstract @Nullable Zone from();

    public abstract @Nullable Zone to();

    /** Returns whether the pattern describes this event. The caller has matched the kind. */
    public final boolean fits(EventPattern pattern, Scope scope) {
        return within(pattern.from(), from())
                && within(pattern.to(), to())
                && (pattern.combat() == null || pattern.combat() == combat())
                && (pattern.counter() == null
                        || pattern.counter().equals(counter())
                        || mana.containsKey(pattern.counter()))
                && (pattern.step() == null
                        || pattern.step() == scope.board().turn().step())
                && party(pattern.subject(), subject(), scope)
                && party(pattern.other(), other(), scope)
                && (pattern.cause() == Subject.Ref.ANY || caused(pattern.cause(), scope));
    }

    private boolean caused(Subject cause, Scope scope) {
        StackObject resolving = scope.board().resolving();
        return resolving != null && bind(scope).includes(cause, resolving);
    }

    /** Returns a scope in which "it", "that player" and "that much" refer to this event. */
    public final Scope bind(Scope scope) {
        Scope bound = scope.about(subject());
        Bindings bindings = bound.bindings();
        bindings.other = other();
        bindings.amount = amount();
        bindings.produced = mana.keySet();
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
