package dev.judgecall.magic.layers.reading;

import java.util.LinkedHashSet;
import java.util.Set;

/** Stands for one fact that can change, such as a count, and knows who has read it. */
public final class Signal {
    final Set<Subscriber> subscribers = new LinkedHashSet<>();
    boolean raised;

    public boolean hasSubscribers() {
        return !subscribers.isEmpty();
    }
}
