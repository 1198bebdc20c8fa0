package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Divide one creature's combat damage (510.1c, 510.1d, 702.19b). */
public final class PickAssignment extends Prompted<Map<Entity, Long>> {
    private final long total;
    private final Map<Entity, Long> lethal;
    private final Map<Entity, Long> owed;
    private final List<Entity> recipients;
    private final @Nullable Entity beyond;

    /**
     * Makes the question.
     *
     * @param chooser its controller, unless banding has another player divide the damage (702.22j, 702.22k)
     * @param lethal the creatures that it fights, each with the damage that is lethal to it
     * @param owed the least that each must get, because another attacker has trampled over it
     * @param beyond what trample lets it assign to once each of those has lethal damage
     */
    public PickAssignment(
            Permanent creature,
            Player chooser,
            long total,
            Map<Entity, Long> lethal,
            Map<Entity, Long> owed,
            @Nullable Entity beyond) {
        super(Prompt.about(
                "assign",
                creature,
                chooser,
                "How does " + chooser.id() + " divide the " + total + " combat damage of " + creature.label() + "?"));
        this.total = total;
        this.lethal = lethal;
        this.owed = owed;
        boolean tramplesOver =
                beyond != null && total > lethal.values().stream().reduce(0L, Numbers::add);
        this.beyond = beyond;
        recipients = Stream.concat(lethal.keySet().stream(), tramplesOver ? Stream.ofNullable(beyond) : Stream.empty())
                .toList();
    }

    @Override
    public List<String> options() {
        return Prose.ids(recipients);
    }

    /** The default gives lethal damage to each in turn, and the rest to the last. */
    @Override
    public Stream<Pick> answers() {
        List<Long> usual = new ArrayList<>();
        long left = total - owed.values().stream().reduce(0L, Numbers::add);
        for (int i = 0; i < recipients.size(); i++) {
            long least = owed.getOrDefault(recipients.get(i), 0L);
            long share = i == recipients.size() - 1
                    ? left
                    : Math.min(left, lethal.getOrDefault(recipients.get(i), 0L) - least);
            usual.add(least + share);
            left -= share;
        }
        Stream<List<Long>> others = Stream.iterate(allToFirst(), Objects::nonNull, PickAssignment::next)
                .filter(shares -> !shares.equals(usual) && legal(shares));
        return Stream.concat(Stream.of(usual), others).map(shares -> {
            Map<String, Long> amounts = new LinkedHashMap<>();
            assignment(shares).forEach((recipient, share) -> amounts.put(recipient.id(), share));
            return new Pick(List.of(), amounts);
        });
    }

    private List<Long> allToFirst() {
        List<Long> shares = new ArrayList<>(Collections.nCopies(recipients.size(), 0L));
        shares.set(0, total);
        return shares;
    }

    /** Steps through every division: one point moves right, and what had gathered at the end comes along. */
    static @Nullable List<Long> next(List<Long> shares) {
        List<Long> next = new ArrayList<>(shares);
        long atEnd = next.set(next.size() - 1, 0L);
        for (int i = next.size() - 2; i >= 0; i--) {
            if (next.get(i) > 0) {
                next.set(i, next.get(i) - 1);
                next.set(i + 1, atEnd + 1);
                return next;
            }
        }
        return null;
    }

    private boolean legal(List<Long> shares) {
        Map<Entity, Long> assignment = assignment(shares);
        return shares.stream().allMatch(share -> share >= 0)
                && shares.stream().reduce(0L, Numbers::add) == total
                && owed.entrySet().stream()
                        .allMatch(debt -> assignment.getOrDefault(debt.getKey(), 0L) >= debt.getValue())
                && (!assignment.containsKey(beyond)
                        || lethal.entrySet().stream()
                                .allMatch(need -> assignment.getOrDefault(need.getKey(), 0L) >= need.getValue()));
    }

    private Map<Entity, Long> assignment(List<Long> shares) {
        Map<Entity, Long> assignment = new LinkedHashMap<>();
        for (int i = 0; i < shares.size(); i++) {
            if (shares.get(i) != 0) {
                assignment.put(recipients.get(i), shares.get(i));
            }
        }
        return assignment;
    }

    @Override
    public @Nullable Map<Entity, Long> read(Pick pick) {
        List<Long> shares = new ArrayList<>(Collections.nCopies(recipients.size(), 0L));
        for (Map.Entry<String, Long> entry : pick.amounts().entrySet()) {
            Option<Entity> option = Option.find(Option.of(recipients), entry.getKey(), List.of());
            if (option != null) {
                shares.set(recipients.indexOf(option.value()), entry.getValue());
            } else if (entry.getValue() != 0) {
                return null;
            }
        }
        return legal(shares) ? assignment(shares) : null;
    }
}
