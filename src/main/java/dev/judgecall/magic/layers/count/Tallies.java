package dev.judgecall.magic.layers.count;

import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tallies that some effect reads. One is made when it is first asked for, and dropped when nothing reads it. */
public final class Tallies {
    /** To look for unused ones costs about as much as to keep them all up once. */
    private static final int CALLS_BETWEEN_DROPS = 16;

    private int calls;
    private final Board board;
    private final Signals signals;
    private final Map<Key, Tally<?>> tallies = new LinkedHashMap<>();
    /** The known cards of the piles that are counted. A pile that is larger than these also holds unknown ones. */
    private final Map<Zone, Set<Entity>> known = new EnumMap<>(Zone.class);

    /** Compares by identity: the model's trees are large, and like cards share them. */
    private record Key(CountPlan plan, Object asker) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && plan == key.plan && asker == key.asker;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(plan) + System.identityHashCode(asker);
        }
    }

    public Tallies(Board board, Signals signals) {
        this.board = board;
        this.signals = signals;
    }

    /** Returns the amount, or nothing if only going through the objects can tell. */
    OptionalLong value(CountPlan plan, Scope scope, @Nullable Entity it, Trail trail) {
        if (plan.zone() != Zone.BATTLEFIELD) {
            signals.recordGame(trail);
            if (holdsUnknown(plan.zone())) {
                return OptionalLong.empty();
            }
        }
        Key key = new Key(plan, plan.ofSource() ? scope : scope.you());
        Tally<?> tally = tallies.get(key);
        if (tally == null) {
            tally = start(plan, scope);
            tallies.put(key, tally);
        }
        return tally.value(scope, it, trail);
    }

    private Tally<?> start(CountPlan plan, Scope scope) {
        Tally<?> tally = switch (plan.kind()) {
            case SUM -> new SumTally(plan, scope, signals);
            case KIN -> new KinTally(plan, scope, signals);
            default -> new VarietyTally(plan, scope, signals);
        };
        for (GameObject object : board.objectsIn(plan.zone())) {
            tally.recount(object);
        }
        return tally;
    }

    private boolean holdsUnknown(Zone zone) {
        long cards = 0;
        for (Player player : board.players()) {
            cards += player.pile(zone).size();
        }
        return cards
                != known.computeIfAbsent(zone, key -> new HashSet<>(board.objectsIn(key)))
                        .size();
    }

    public void changed(GameObject object, int facets) {
        Zone zone = object.zone();
        Set<Entity> pile = known.get(zone);
        if (pile != null && object.gone()) {
            pile.remove(object);
        } else if (pile != null) {
            pile.add(object);
        }
        for (Tally<?> tally : tallies.values()) {
            if (tally.plan.zone() == zone && (tally.plan.facets() & facets) != 0) {
                tally.recount(object);
            }
        }
    }

    public void dropUnused() {
        if (!tallies.isEmpty() && ++calls % CALLS_BETWEEN_DROPS == 0) {
            tallies.values().removeIf(tally -> !tally.hasSubscribers());
        }
    }
}
