package dev.judgecall.magic.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists selections one at a time, so that taking the first few of very many costs little. */
public final class Combinations {
    private Combinations() {}

    /** Returns each way to take {@code size} of the items, keeping their order. */
    public static <T> Stream<List<T>> of(List<T> items, int size) {
        if (size > items.size()) {
            return Stream.empty();
        }
        return Stream.iterate(
                        IntStream.range(0, size).toArray(), Objects::nonNull, places -> next(places, items.size()))
                .map(places -> at(places, items));
    }

    static <T> List<T> at(int[] places, List<T> items) {
        List<T> picked = new ArrayList<>(places.length);
        for (int place : places) {
            picked.add(items.get(place));
        }
        return Collections.unmodifiableList(picked);
    }

    private static int @Nullable [] next(int[] places, int count) {
        int[] next = places.clone();
        for (int i = next.length - 1; i >= 0; i--) {
            if (next[i] < count - next.length + i) {
                next[i]++;
                for (int j = i + 1; j < next.length; j++) {
                    next[j] = next[j - 1] + 1;
                }
                return next;
            }
        }
        return null;
    }

    /** Returns each distinct order of the numbers, which must start sorted and may repeat. */
    static Stream<int[]> orders(int[] sorted) {
        return Stream.iterate(sorted, Objects::nonNull, Combinations::nextOrder);
    }

    private static int @Nullable [] nextOrder(int[] order) {
        int[] next = order.clone();
        int pivot = next.length - 2;
        while (pivot >= 0 && next[pivot] >= next[pivot + 1]) {
            pivot--;
        }
        if (pivot < 0) {
            return null;
        }
        int larger = next.length - 1;
        while (next[larger] <= next[pivot]) {
            larger--;
        }
        next[pivot] = order[larger];
        next[larger] = order[pivot];
        Arrays.sort(next, pivot + 1, next.length);
        return next;
    }
}
