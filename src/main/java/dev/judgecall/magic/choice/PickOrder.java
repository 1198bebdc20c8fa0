package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Put one player's triggered abilities in the order in which they go on the stack (603.3b). */
public final class PickOrder extends Prompted<List<StackObject>> {
    private final Map<String, List<StackObject>> byLabel = new LinkedHashMap<>();
    private final int size;

    /** Takes the triggers in their default order. */
    public PickOrder(Player player, List<StackObject> triggers) {
        super(Prompt.about(
                "order",
                player,
                player,
                "In which order does " + player.id() + " put these on the stack? The first resolves last."));
        size = triggers.size();
        Map<String, String> firstTexts = new HashMap<>();
        Set<String> withSeveral = new HashSet<>(0);
        for (StackObject trigger : triggers) {
            if (!firstTexts.computeIfAbsent(trigger.id(), id -> trigger.text()).equals(trigger.text())) {
                withSeveral.add(trigger.id());
            }
        }
        for (StackObject trigger : triggers) {
            boolean several = withSeveral.contains(trigger.id());
            byLabel.computeIfAbsent(
                            several ? trigger.id() + "#" + trigger.number() : trigger.id(), label -> new ArrayList<>())
                    .add(trigger);
        }
    }

    @Override
    public List<String> options() {
        List<String> options = new ArrayList<>();
        byLabel.forEach((label, triggers) -> triggers.forEach(trigger -> options.add(label)));
        return List.copyOf(options);
    }

    @Override
    public @Nullable Pick onlyAnswer() {
        return byLabel.size() > 1 ? null : Pick.of(options());
    }

    @Override
    public Stream<Pick> answers() {
        List<String> labels = List.copyOf(byLabel.keySet());
        int[] sorted = new int[size];
        int filled = 0;
        for (int i = 0; i < labels.size(); i++) {
            int count = Objects.requireNonNull(byLabel.get(labels.get(i))).size();
            Arrays.fill(sorted, filled, filled + count, i);
            filled += count;
        }
        return Combinations.orders(sorted).map(order -> Pick.of(Combinations.at(order, labels)));
    }

    /** A source may be named once for each of its triggers, or less often: its last mention then takes the rest. */
    @Override
    public @Nullable List<StackObject> read(Pick pick) {
        Map<String, Deque<StackObject>> left = new LinkedHashMap<>();
        byLabel.forEach((label, triggers) -> left.put(label, new ArrayDeque<>(triggers)));
        Map<String, Integer> lastMention = new HashMap<>();
        for (int i = 0; i < pick.items().size(); i++) {
            lastMention.put(pick.items().get(i), i);
        }
        List<StackObject> order = new ArrayList<>();
        for (int i = 0; i < pick.items().size(); i++) {
            String reference = pick.items().get(i);
            List<Deque<StackObject>> meant = meant(reference, left);
            if (meant.isEmpty()) {
                return null;
            }
            order.add(meant.get(0).removeFirst());
            for (Deque<StackObject> rest :
                    Objects.equals(lastMention.get(reference), i) ? meant : List.<Deque<StackObject>>of()) {
                order.addAll(rest);
                rest.clear();
            }
        }
        return order.size() == size ? order : null;
    }

    private static List<Deque<StackObject>> meant(String reference, Map<String, Deque<StackObject>> left) {
        Deque<StackObject> exact = left.get(reference);
        if (exact != null) {
            return exact.isEmpty() ? List.of() : List.of(exact);
        }
        return left.values().stream()
                .filter(rest -> !rest.isEmpty() && Option.meansEntry(reference, rest.getFirst()))
                .toList();
    }
}
