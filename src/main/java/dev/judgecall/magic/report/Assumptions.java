package dev.judgecall.magic.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the position does not state, and the outcome hangs on. */
public final class Assumptions {
    private final Reports<Item> items = new Reports<>();
    private final Set<Long> unstatedTimestamps = new HashSet<>();
    private final Set<String> shuffled = new HashSet<>();
    private final Map<String, Long> buried = new HashMap<>();
    private long lastOfPosition;

    /** One assumption. Its text says what was assumed, and which key would state it. */
    public record Item(String subject, String rule, String text) {}

    public void add(String subject, String rule, String text) {
        items.add(new Item(subject, rule, Prose.sentence(text)));
    }

    /** Notes a timestamp of the starting position, and whether it was stated or only follows from the order of listing. */
    public void positionHas(long timestamp, boolean stated) {
        lastOfPosition = Math.max(lastOfPosition, timestamp);
        if (!stated) {
            unstatedTimestamps.add(timestamp);
        }
    }

    /** Returns whether only the order of listing says which of two timestamps is the later. */
    public boolean orderIsAssumed(long first, long second) {
        return first != second
                && Math.max(first, second) <= lastOfPosition
                && (unstatedTimestamps.contains(first) || unstatedTimestamps.contains(second));
    }

    public void shuffled(String player) {
        shuffled.add(player);
    }

    public boolean wasShuffled(String player) {
        return shuffled.contains(player);
    }

    /** Notes one more card at the bottom of a library whose place there is random. */
    public void buriedAtRandom(String player) {
        buried.merge(player, 1L, Long::sum);
    }

    public long buried(String player) {
        return buried.getOrDefault(player, 0L);
    }

    public int size() {
        return items.size();
    }

    /** Keeps only the first items. */
    public void rewind(int size) {
        items.rewind(size);
    }

    public List<Item> items() {
        return items.list();
    }

    public Reports<Item> reports() {
        return items;
    }
}
