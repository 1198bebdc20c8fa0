package dev.judgecall.magic.choice;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.fault.LimitException;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests what must hold of several targets together. What holds of some holds of fewer, so a search can stop early. */
final class Bonds {
    private Bonds() {}

    static boolean holds(Script.Bond bond, List<Entity> some) {
        long limit = bond.limit() instanceof Amount.Fixed fixed ? fixed.value() : Long.MAX_VALUE;
        return switch (bond.tie()) {
            case NONE -> true;
            case ONE_OWNER -> kinds(some, entity -> entity instanceof GameObject object ? object.owner() : entity) <= 1;
            case ONE_CONTROLLER -> kinds(some, Entity::controller) <= 1;
            case DIFFERENT_CONTROLLERS, EACH_CONTROLLER -> kinds(some, Entity::controller) == some.size();
            case DIFFERENT_NAMES ->
                kinds(some, entity -> entity.characteristics().face().name()) == some.size();
            case DIFFERENT_MANA_VALUES ->
                kinds(some, entity -> entity.characteristics().face().manaValue()) == some.size();
            case TOTAL_MANA_VALUE ->
                some.stream()
                                .mapToLong(entity ->
                                        entity.characteristics().face().manaValue())
                                .sum()
                        <= limit;
            case TOTAL_POWER ->
                some.stream()
                                .mapToLong(entity -> entity.characteristics().power())
                                .reduce(0, Numbers::add)
                        <= limit;
            case NO_SHARED_CREATURE_TYPE ->
                Subtypes.of(CardType.CREATURE).stream()
                        .allMatch(type -> some.stream()
                                        .filter(entity ->
                                                entity.characteristics().is(type))
                                        .count()
                                < 2);
            case SHARED_CARD_TYPE ->
                some.size() < 2
                        || Stream.of(CardType.values())
                                .anyMatch(type -> some.stream()
                                        .allMatch(entity ->
                                                entity.characteristics().is(type)));
            case SHARED_CREATURE_TYPE ->
                some.size() < 2
                        || Subtypes.of(CardType.CREATURE).stream()
                                .anyMatch(type -> some.stream()
                                        .allMatch(entity ->
                                                entity.characteristics().is(type)));
        };
    }

    private static long kinds(List<Entity> some, Function<Entity, Object> trait) {
        return some.stream().map(trait).distinct().count();
    }

    /** Returns each way to take that many, in the order of the list. */
    static Stream<List<Entity>> selections(Script.Bond bond, List<Entity> open, int size) {
        if (size == 0) {
            return Stream.of(List.of());
        }
        Search search = new Search(bond, open, size);
        return Stream.iterate(search.next(), Objects::nonNull, last -> search.next());
    }

    /** A depth-first search that can be left and taken up again, as nested streams could not be. */
    private static final class Search {
        private static final int MOST_TRIED = 200_000;
        private final Script.Bond bond;
        private final List<Entity> open;
        private final int size;
        private final List<Integer> places = new ArrayList<>();
        private int place;

        Search(Script.Bond bond, List<Entity> open, int size) {
            this.bond = bond;
            this.open = open;
            this.size = size;
        }

        @Nullable
        List<Entity> next() {
            for (int tried = 0; tried < MOST_TRIED; tried++) {
                if (open.size() - place < size - places.size()) {
                    if (places.isEmpty()) {
                        return null;
                    }
                    place = places.remove(places.size() - 1) + 1;
                    continue;
                }
                places.add(place++);
                List<Entity> some = places.stream().map(open::get).toList();
                boolean fits = holds(bond, some);
                if (!fits || some.size() == size) {
                    places.remove(places.size() - 1);
                    if (fits) {
                        return some;
                    }
                }
            }
            throw new LimitException(
                    "There are too many ways to choose those targets. State them, or use fewer objects.");
        }
    }
}
