package dev.judgecall.magic.layers.reading;

import dev.judgecall.magic.object.Entity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one evaluation did read, beyond the object that it was about. */
public final class Trail {
    private final @Nullable Entity drafted;
    private List<Signal> signals = List.of();
    private boolean onlyCounts = true;

    /** Takes the object on the board that is part-way through the layers during the evaluation, if there is one. */
    public Trail(@Nullable Entity drafted) {
        this.drafted = drafted;
    }

    public @Nullable Entity drafted() {
        return drafted;
    }

    public void add(Signal signal) {
        if (signals.isEmpty()) {
            signals = new ArrayList<>(2);
        }
        if (!signals.contains(signal)) {
            signals.add(signal);
        }
    }

    public List<Signal> signals() {
        return signals;
    }

    /** Returns whether it read only counts, which look the same from any of two like objects. */
    public boolean onlyCounts() {
        return onlyCounts;
    }

    void readMoreThanCounts() {
        onlyCounts = false;
    }
}
