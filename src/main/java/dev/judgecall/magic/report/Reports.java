package dev.judgecall.magic.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;

/** Things that a verdict must own up to, each once, with the point in the log at which it was first met. */
public final class Reports<T> {
    private final Map<T, Integer> metAt = new LinkedHashMap<>();
    private IntSupplier clock = () -> 0;

    /** Takes what tells how many entries the log has. */
    public void clock(IntSupplier entries) {
        clock = entries;
    }

    void add(T item) {
        metAt.putIfAbsent(item, clock.getAsInt());
    }

    int size() {
        return metAt.size();
    }

    void rewind(int size) {
        if (size < metAt.size()) {
            metAt.keySet().retainAll(metAt.keySet().stream().limit(size).collect(Collectors.toSet()));
        }
    }

    List<T> list() {
        return metAt.isEmpty() ? List.of() : List.copyOf(metAt.keySet());
    }

    /** Returns, in the order of the items, how many entries came before each. */
    public List<Integer> times() {
        return List.copyOf(metAt.values());
    }
}
