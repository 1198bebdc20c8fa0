package dev.judgecall.kernel.memory;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.kie.api.KieBase;

/**
 * A finished rule base, with the working memories that its games have left. To empty one costs less than to build its
 * nodes' memories again. Drools's own pool would also keep those that have failed or grown large. Thread-safe.
 */
public final class MemoryPool {
    /** Tables do not shrink again, so the memory of a larger game is dropped. */
    private static final int MOST_FACTS = 2_000;

    private final KieBase base;
    private final BlockingQueue<WorkingMemory> spare =
            new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());

    /** Takes a base that nobody else uses yet. No rule can be added to it afterwards. */
    public MemoryPool(KieBase base) {
        this.base = base;
        AlphaTable.installIn(base);
    }

    public KieBase base() {
        return base;
    }

    public WorkingMemory take() {
        WorkingMemory memory = spare.poll();
        return memory != null ? memory : new WorkingMemory(base, this);
    }

    boolean takeBack(WorkingMemory memory) {
        if (memory.inserted > MOST_FACTS) {
            return false;
        }
        memory.empty();
        return spare.offer(memory);
    }
}
