package dev.judgecall.magic.object;

import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a spell was cast. Its permanent remembers that, and a copy of the spell has the same choices (707.10).
 *
 * @param from null if it was not cast
 * @param half the name of the half of a split card
 * @param with the alternative and additional costs, in lower case
 */
public record HowCast(@Nullable Zone from, @Nullable String half, List<String> with, Map<String, Long> manaSpent) {
    public static final HowCast NOT = new HowCast(null, null, List.of(), Map.of());

    /** Returns how often the cost was paid. "Kicker" takes in "kicker {1}{g}" and multikicker (702.33c). */
    public long timesPaid(String way) {
        long times = 0;
        for (String paid : with) {
            boolean kick = way.equals("kicker") && paid.equals("multikicker");
            times += kick || paid.equals(way) || paid.startsWith(way + " ") ? 1 : 0;
        }
        return times;
    }

    public HowCast copied() {
        return new HowCast(null, half, with, Map.of());
    }

    public HowCast and(String way) {
        return new HowCast(
                from, half, Stream.concat(with.stream(), Stream.of(way)).toList(), manaSpent);
    }
}
