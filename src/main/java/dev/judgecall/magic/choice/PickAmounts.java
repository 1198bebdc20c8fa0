package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Name an amount for each of some words, such as the mana of each type that pays a cost. */
public final class PickAmounts<T> extends Prompted<T> {
    private final Map<String, Long> most;
    private final Map<String, Long> usual;
    private final Function<Map<String, Long>, @Nullable T> meaning;

    /** Takes, in {@code meaning}, what an answer comes to, or null if it is not legal. */
    public PickAmounts(
            Prompt prompt,
            Map<String, Long> most,
            Map<String, Long> usual,
            Function<Map<String, Long>, @Nullable T> meaning) {
        super(prompt);
        this.most = most;
        this.usual = usual;
        this.meaning = meaning;
    }

    @Override
    public List<String> options() {
        return List.copyOf(most.keySet());
    }

    /** After the usual answer come those that move one or more of its points to other words. */
    @Override
    public Stream<Pick> answers() {
        Set<Map<String, Long>> seen = new HashSet<>(Set.of(usual));
        Deque<Map<String, Long>> open = new ArrayDeque<>();
        return Stream.iterate(usual, Objects::nonNull, last -> {
                    neighbours(last)
                            .filter(seen::add)
                            .filter(next -> meaning.apply(next) != null)
                            .forEach(open::add);
                    return open.poll();
                })
                .map(amounts -> new Pick(List.of(), amounts));
    }

    private Stream<Map<String, Long>> neighbours(Map<String, Long> amounts) {
        List<Map<String, Long>> near = new ArrayList<>();
        for (String from : amounts.keySet()) {
            for (Map.Entry<String, Long> to : most.entrySet()) {
                // One symbol can also stand for two of something else.
                for (long[] step : new long[][] {{1, 1}, {1, 2}, {2, 1}}) {
                    Map<String, Long> next = new LinkedHashMap<>(amounts);
                    if (!to.getKey().equals(from)
                            && next.merge(from, -step[0], Long::sum) >= 0
                            && next.merge(to.getKey(), step[1], Long::sum) <= to.getValue()) {
                        next.remove(from, 0L);
                        near.add(next);
                    }
                }
            }
        }
        return near.stream();
    }

    @Override
    public @Nullable T read(Pick pick) {
        Map<String, Long> amounts = new HashMap<>();
        for (Map.Entry<String, Long> amount : pick.amounts().entrySet()) {
            String word = most.keySet().stream()
                    .filter(amount.getKey()::equalsIgnoreCase)
                    .findFirst()
                    .orElse("");
            if (amount.getValue() > most.getOrDefault(word, 0L)) {
                return null;
            }
            amounts.put(word, amount.getValue());
        }
        amounts.values().removeIf(amount -> amount == 0);
        return pick.items().isEmpty() ? meaning.apply(amounts) : null;
    }
}
