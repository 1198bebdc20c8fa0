package dev.judgecall.magic.layers.count;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.board.Reads;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An amount over the objects that fit a description, kept up by difference: it remembers each member's share, and a
 * change to one object costs one test.
 *
 * @param <S> what one member contributes
 */
abstract class Tally<S> {
    final CountPlan plan;
    final Scope scope;
    final Signals signals;
    private final Map<Entity, S> shares = new HashMap<>();

    Tally(CountPlan plan, Scope scope, Signals signals) {
        this.plan = plan;
        this.scope = scope;
        this.signals = signals;
    }

    abstract S shareOf(GameObject member);

    /** Takes a share in, or with -1, out. */
    abstract void add(S share, int times);

    /** Returns the amount, or nothing if only going through the objects can tell. */
    abstract OptionalLong value(Scope asker, @Nullable Entity it, Trail trail);

    abstract boolean hasSubscribers();

    final void recount(GameObject object) {
        S now = shareNow(object);
        S old = now == null ? shares.remove(object) : shares.put(object, now);
        if (!Objects.equals(old, now)) {
            if (old != null) {
                add(old, -1);
            }
            if (now != null) {
                add(now, 1);
            }
        }
    }

    /** Returns the share that is in the tally, or null for what is not a member. */
    final @Nullable S counted(@Nullable Entity entity) {
        return shares.get(entity);
    }

    /** Returns the share of the entity as it stands, which may be part-way through the layers. */
    final @Nullable S shareNow(@Nullable Entity entity) {
        return entity instanceof GameObject object
                        && object.zone() == plan.zone()
                        && object.present()
                        && scope.matches(plan.filter(), object)
                ? shareOf(object)
                : null;
    }

    /** Returns the number that the plan measures of one member. */
    final long measure(GameObject member) {
        Amount measure = plan.measure();
        if (measure instanceof Amount.Fixed fixed) {
            return fixed.value();
        }
        // This "it" is not the asker's.
        Reads reads = scope.board().reads();
        boolean usedIt = reads.it;
        long number = scope.about(member).amount(measure);
        reads.it = usedIt;
        return number;
    }
}
