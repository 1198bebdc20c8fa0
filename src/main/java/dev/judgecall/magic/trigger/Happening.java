package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.meaning.Occurrence;
import dev.judgecall.magic.position.Zone;
import org.jspecify.annotations.Nullable;

/** An event that has happened. Rules see it once, either just before or just after characteristics are refreshed. */
public final class Happening extends Fact implements Occurrence {
    private final EventKind kind;
    private final Entity subject;
    private final @Nullable Entity other;
    private final int cause;
    private long amount = 1;
    private long x;
    private @Nullable Zone from;
    private @Nullable Zone to;
    private boolean combat;
    private @Nullable String counter;
    private boolean lookBack;

    /** Takes, as {@code cause}, the index of the log entry that tells of it. */
    public Happening(EventKind kind, Entity subject, @Nullable Entity other, int cause) {
        this.kind = kind;
        this.subject = subject;
        this.other = other;
        this.cause = cause;
    }

    /** Takes the amount, zones and kinds of the event as it was proposed. */
    public Happening like(Occurrence proposal) {
        amount = proposal.amount();
        from = proposal.from();
        to = proposal.to();
        combat = proposal.combat();
        counter = proposal.counter();
        return this;
    }

    /** Makes it one that is seen with the game as it was before (603.10a). */
    public Happening lookingBack() {
        lookBack = true;
        return this;
    }

    /** Passes on the X of a spell to the permanent's enters abilities (107.3m). */
    public Happening withX(long value) {
        x = value;
        return this;
    }

    @Override
    public EventKind kind() {
        return kind;
    }

    @Override
    public Entity subject() {
        return subject;
    }

    @Override
    public @Nullable Entity other() {
        return other;
    }

    @Override
    public long amount() {
        return amount;
    }

    @Override
    public @Nullable Zone from() {
        return from;
    }

    @Override
    public @Nullable Zone to() {
        return to;
    }

    @Override
    public boolean combat() {
        return combat;
    }

    @Override
    public @Nullable String counter() {
        return counter;
    }

    /** Returns how many counters of its kind the subject had before they were added. */
    public long countersBefore() {
        return subject.count(String.valueOf(counter)) - amount;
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
