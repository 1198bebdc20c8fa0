package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Divide damage or counters among targets, with at least one for each (601.2d). */
public final class PickDivision extends Prompted<List<Long>> {
    private final long total;
    private final List<Entity> targets;

    public PickDivision(StackObject entry, long total, List<Entity> targets) {
        super(Prompt.about(
                "divide",
                entry,
                entry.controller(),
                "How does " + entry.controller().id() + " divide the " + total + " of " + entry.label() + "?"));
        this.total = total;
        this.targets = targets;
    }

    /** Returns each way to divide the total into so many parts. */
    public static Stream<List<Long>> divisions(long total, int parts) {
        if (total < parts) {
            return Stream.empty();
        }
        List<Long> first = new ArrayList<>(Collections.nCopies(parts, 0L));
        first.set(0, total - parts);
        return Stream.iterate(first, Objects::nonNull, PickAssignment::next)
                .map(spare -> spare.stream().map(share -> share + 1).toList());
    }

    @Override
    public List<String> options() {
        return Prose.ids(targets);
    }

    @Override
    public Stream<Pick> answers() {
        return divisions(total, targets.size()).map(shares -> {
            Map<String, Long> amounts = new LinkedHashMap<>();
            targets.forEach(target -> amounts.put(target.id(), shares.get(amounts.size())));
            return new Pick(List.of(), amounts);
        });
    }

    @Override
    public @Nullable List<Long> read(Pick pick) {
        List<Long> shares = new ArrayList<>(Collections.nCopies(targets.size(), 0L));
        for (Map.Entry<String, Long> share : pick.amounts().entrySet()) {
            Option<Entity> option = Option.find(Option.of(targets), share.getKey(), List.of());
            if (option == null) {
                return null;
            }
            shares.set(targets.indexOf(option.value()), share.getValue());
        }
        return shares.stream().allMatch(share -> share > 0) && shares.stream().reduce(0L, Numbers::add) == total
                ? shares
                : null;
    }
}
