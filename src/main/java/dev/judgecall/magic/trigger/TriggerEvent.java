package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.meaning.GameEvent;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.position.Zone;
import org.jspecify.annotations.Nullable;

/** An event that has happened, and may trigger abilities (603.2). Rules see it once, either just before or just after characteristics are refreshed. */
public final class TriggerEvent extends GameEvent {
    private final int cause;
    private long x;
    private @Nullable Zone from;
    private @Nullable Zone to;
    private boolean lookBack;

    /** Takes, as {@code cause}, the index of the log entry that tells of it. */
    public TriggerEvent(EventKind kind, Entity subject, @Nullable Entity other, int cause) {
        super(kind, subject);
        other(other);
        this.cause = cause;
    }

    /** Takes the amount, zones and kinds of the event as it was proposed. */
    public TriggerEvent like(GameEvent proposal) {
        amount(proposal.amount());
        from = proposal.from();
        to = proposal.to();
        combat(proposal.combat());
        counter(proposal.countering() ? "countered" : proposal.counter());
        mana(proposal.mana());
        return this;
    }

    /** Makes it one that is seen with the game as it was before (603.10a). */
    public TriggerEvent lookingBack() {
        lookBack = true;
        return this;
    }

    public TriggerEvent naming(String designation) {
        counter(designation);
        return this;
    }

    /** Passes on the X of a spell to the permanent's enters abilities (107.3m). */
    public TriggerEvent withX(long value) {
        x = value;
        return this;
    }

    @Override
    public @Nullable Zone from() {
        return from;
    }

    @Override
    public @Nullable Zone to() {
        return to;
    }

    /** Returns how many counters of its kind the subject had before they were added. */
    public long countersBefore() {
        return subject().count(String.valueOf(counter())) - amount();
    }

    public boolean lookBack() {
        return lookBack;
    }

    long x() {
        return x;
    }

    int cause() {
        return cause;
    }
}
