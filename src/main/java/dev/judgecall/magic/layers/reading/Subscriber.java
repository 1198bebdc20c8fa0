package dev.judgecall.magic.layers.reading;

import java.util.List;

/** A result that has to be worked out again when something that it read changes. */
public abstract class Subscriber {
    private List<Signal> signals = List.of();

    /** Is told that something it read has changed. */
    protected abstract void outdated();

    /** Listens from now on to what its latest evaluation read, and to nothing else. */
    public final void subscribe(Trail trail) {
        if (!signals.equals(trail.signals())) {
            unsubscribe();
            signals = trail.signals();
            for (Signal signal : signals) {
                signal.subscribers.add(this);
            }
        }
    }

    public final void unsubscribe() {
        for (Signal signal : signals) {
            signal.subscribers.remove(this);
        }
        signals = List.of();
    }
}
