package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Put cards that go to one place in a library in order, from the top (401.4). */
public final class PickArrangement<E extends GameObject> extends Prompted<List<E>> {
    private final List<E> cards;

    /** Takes the cards in their default order, a run of unknown cards once for each card. */
    public PickArrangement(Player player, List<E> cards, String where) {
        super(Prompt.about(
                "arrange",
                player,
                player,
                "In which order, from the top, does " + player.id() + " put these " + where + "?"));
        this.cards = cards;
    }

    @Override
    public List<String> options() {
        return Prose.ids(cards);
    }

    @Override
    public Stream<Pick> answers() {
        List<String> ids = options();
        Stream<List<String>> orders = Combinations.orders(
                        ids.stream().mapToInt(ids::indexOf).sorted().toArray())
                .map(order -> Arrays.stream(order).mapToObj(ids::get).toList());
        return Stream.concat(Stream.of(ids), orders.filter(order -> !order.equals(ids)))
                .map(Pick::of);
    }

    /** The cards that an answer leaves out go under those that it names, in the order that they had. */
    @Override
    public @Nullable List<E> read(Pick pick) {
        List<E> left = new ArrayList<>(cards);
        List<E> order = new ArrayList<>();
        for (String reference : pick.items()) {
            Option<E> option = Option.find(Option.of(left), reference, List.of());
            if (option == null) {
                return null;
            }
            left.remove(option.value());
            order.add(option.value());
        }
        order.addAll(left);
        return order;
    }
}
