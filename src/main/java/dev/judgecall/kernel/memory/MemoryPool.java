package dev.judgecall.kernel.memory;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;

/**
 * A finished rule base, with the working memories that its games have left. To empty one costs less than to build its
 * nodes' memories again. Drools's own pool would also keep those that have failed or grown large. Thread-safe.
 */
public final class MemoryPool {
    /** Tables do not shrink again, so the memory of a larger game is dropped. */
    private static final int MOST_FACTS = 2_000;

    private final KieBase base;
    /** A thread mostly has a slot to itself, and so gets back a memory that is still in its core's cache. */
    private final AtomicReferenceArray<@Nullable WorkingMemory> spare =
            new AtomicReferenceArray<>(2 * Runtime.getRuntime().availableProcessors());

    /** Takes a base that nobody else uses yet. No rule can be added to it afterwards. */
    public MemoryPool(KieBase base) {
        this.base = base;
        AlphaTable.installIn(base);
    }

    public KieBase base() {
        return base;
    }

    public WorkingMemory take() {
        for (int i = 0; i < spare.length(); i++) {
            WorkingMemory memory = spare.getAndSet(slot(i), null);
            if (memory != null) {
                return memory;
            }
        }
        return new WorkingMemory(base, this);
    }

    private int slot(int tries) {
        return (int) ((Thread.currentThread().getId() + tries) % spare.length());
    }

    boolean takeBack(WorkingMemory memory) {
        if (memory.inserted > MOST_FACTS) {
            return false;
        }
        memory.empty();
        for (int i = 0; i < spare.length(); i++) {
            if (spare.compareAndSet(slot(i), null, memory)) {
                return true;
            }
        }
        return false;
    }
}
