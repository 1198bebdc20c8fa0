package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Put one player's permanents that enter together in the order of their timestamps (613.7m). */
public final class PickTimestamps extends Prompted<List<Permanent>> {
    private final List<Permanent> entering;
    private final List<Permanent> rivals;

    /** An answer must order the {@code rivals}, whose order matters, and may name any others that are entering. */
    public PickTimestamps(Player player, List<Permanent> entering, List<Permanent> rivals) {
        super(Prompt.about(
                "timestamps",
                player,
                player,
                "In which order does " + player.id() + " give these their timestamps? The first is the earliest."));
        this.entering = entering;
        this.rivals = rivals;
    }

    @Override
    public List<String> options() {
        return Prose.ids(rivals);
    }

    @Override
    public Stream<Pick> answers() {
        return Combinations.orders(IntStream.range(0, rivals.size()).toArray())
                .map(order -> Pick.of(
                        Arrays.stream(order).mapToObj(i -> rivals.get(i).id()).toList()));
    }

    @Override
    public @Nullable List<Permanent> read(Pick pick) {
        List<Option<Permanent>> options = Option.of(entering);
        Set<Permanent> order = new LinkedHashSet<>();
        for (String reference : pick.items()) {
            Option<Permanent> option = Option.find(options, reference, order);
            if (option == null) {
                return null;
            }
            order.add(option.value());
        }
        if (!order.containsAll(rivals)) {
            return null;
        }
        order.addAll(entering);
        return List.copyOf(order);
    }
}
