package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Pick;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pick a number of objects, to discard or to sacrifice. Unknown cards are all alike, and go by "unknown". */
public final class PickSome<E extends GameObject> extends Prompted<List<E>> {
    private final List<E> known;
    private final List<E> unknown;
    private final int number;

    /** Takes the candidates, a run of unknown cards once for each card. With too few, all are picked. */
    public PickSome(String kind, Player player, List<E> candidates, long wanted) {
        super(Prompt.about(
                kind,
                player,
                player,
                "Which " + Math.min(wanted, candidates.size()) + " of these does " + player.id() + " " + kind + "?"));
        known = candidates.stream().filter(object -> !object.unknown()).toList();
        unknown = candidates.stream().filter(GameObject::unknown).toList();
        number = (int) Math.max(0, Math.min(wanted, candidates.size()));
    }

    @Override
    public List<String> options() {
        return Stream.concat(known.stream(), unknown.stream().limit(number))
                .map(Entity::id)
                .toList();
    }

    @Override
    public Stream<Pick> answers() {
        return IntStream.rangeClosed(Math.max(0, number - known.size()), Math.min(number, unknown.size()))
                .boxed()
                .flatMap(blind -> Combinations.of(known, number - blind)
                        .map(some -> Pick.of(
                                Stream.concat(some.stream(), unknown.stream().limit(blind))
                                        .map(Entity::id)
                                        .toList())));
    }

    @Override
    public @Nullable List<E> read(Pick pick) {
        Map<String, E> byId = known.stream().collect(Collectors.toMap(Entity::id, object -> object));
        List<Option<E>> options = Option.of(known);
        Set<E> picked = new LinkedHashSet<>();
        int blind = 0;
        for (String reference : pick.items()) {
            Option<E> named = byId.containsKey(reference) ? null : Option.find(options, reference, picked);
            E object = named == null ? byId.get(reference) : named.value();
            if (object != null
                    ? !picked.add(object)
                    : blind == unknown.size()
                            || !reference.equals(unknown.get(blind++).id())) {
                return null;
            }
        }
        return pick.items().size() == number
                ? Stream.concat(picked.stream(), unknown.stream().limit(blind)).toList()
                : null;
    }
}
