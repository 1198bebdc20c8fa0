package dev.judgecall.kernel.memory;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/** A Drools session, as one game at a time uses it. Not thread-safe. */
public final class WorkingMemory {
    private final KieSession drools;
    private final @Nullable MemoryPool pool;
    private final @Nullable ChangeQueue changes;
    private final Emptier emptier;

    /** How many facts this game has inserted. */
    long inserted;

    /** Starts one that goes only Drools's ordinary ways, as rules that we have not seen may need. */
    public WorkingMemory(KieBase base) {
        this(base, null);
    }

    WorkingMemory(KieBase base, @Nullable MemoryPool pool) {
        drools = base.newKieSession();
        this.pool = pool;
        emptier = new Emptier(drools);
        changes = pool == null ? null : new ChangeQueue(drools);
    }

    public KieSession drools() {
        return drools;
    }

    /** Inserts a fact. Unless it is {@code announced}, Drools's listeners may not hear of it. */
    public Seat insert(Object fact, boolean announced) {
        inserted++;
        Seat seat = changes == null || announced ? null : changes.insert(fact);
        return seat != null ? seat : new Seat(fact, drools.insert(fact));
    }

    public void update(Seat seat) {
        if (changes == null || seat.type == null) {
            drools.update(seat.handle, seat.fact);
        } else {
            changes.note(seat);
        }
    }

    public void delete(Seat seat) {
        if (changes == null || seat.type == null) {
            drools.delete(seat.handle);
        } else {
            seat.left = true;
            changes.note(seat);
        }
    }

    /**
     * Ends the game's use of this, which must not touch it again.
     *
     * @param sound whether Drools is at rest, and nothing was thrown through it
     */
    public void release(boolean sound) {
        if (!sound || pool == null || !pool.takeBack(this)) {
            drools.dispose();
        }
    }

    void empty() {
        inserted = 0;
        Objects.requireNonNull(changes).clear();
        emptier.empty();
    }
}
