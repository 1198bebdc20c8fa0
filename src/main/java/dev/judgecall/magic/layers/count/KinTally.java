package dev.judgecall.magic.layers.count;

import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.layers.reading.Signal;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** "Each creature that shares a creature type with it": one count for each set of traits that is asked about. */
final class KinTally extends Tally<Set<?>> {
    private final Aspect aspect;
    private final Map<Set<?>, Integer> members = new HashMap<>();
    private final Map<Set<?>, Kin> asked = new LinkedHashMap<>();

    /** The members that share something with one set of traits. */
    private static final class Kin {
        final Signal signal = new Signal();
        final Object[] traits;
        long count;

        Kin(Set<?> traits) {
            this.traits = traits.toArray();
        }
    }

    KinTally(CountPlan plan, Scope scope, Signals signals) {
        super(plan, scope, signals);
        aspect = Objects.requireNonNull(plan.aspect());
    }

    @Override
    Set<?> shareOf(GameObject member) {
        return Traits.of(aspect, member);
    }

    @Override
    void add(Set<?> share, int times) {
        if (members.merge(share, times, Integer::sum) == 0) {
            members.remove(share);
        }
        scope.board().effort().tested(asked.size());
        Object[] traits = share.toArray();
        for (Iterator<Kin> each = asked.values().iterator(); each.hasNext(); ) {
            Kin kin = each.next();
            if (!Traits.overlap(kin.traits, traits)) {
                continue;
            }
            kin.count += times;
            if (kin.signal.hasSubscribers()) {
                signals.raise(kin.signal);
            } else if (asked.size() > 2 * members.size()) {
                each.remove();
            }
        }
    }

    @Override
    OptionalLong value(Scope asker, @Nullable Entity it, Trail trail) {
        if (!(it instanceof GameObject object)) {
            return OptionalLong.of(0);
        }
        Kin kin = asked.computeIfAbsent(shareOf(object), this::count);
        trail.add(kin.signal);
        Entity leftOut = plan.leftOut(asker, it);
        long value = kin.count - oneIfKin(kin, counted(leftOut));
        Entity drafted = trail.drafted();
        if (drafted != null && drafted != leftOut) {
            value += oneIfKin(kin, shareNow(drafted)) - oneIfKin(kin, counted(drafted));
        }
        return OptionalLong.of(value);
    }

    private Kin count(Set<?> traits) {
        scope.board().effort().tested(members.size());
        Kin kin = new Kin(traits);
        members.forEach((share, number) -> kin.count += oneIfKin(kin, share) * number);
        return kin;
    }

    private static long oneIfKin(Kin kin, @Nullable Set<?> share) {
        return share != null && Traits.overlap(kin.traits, share.toArray()) ? 1 : 0;
    }

    @Override
    boolean hasSubscribers() {
        for (Kin kin : asked.values()) {
            if (kin.signal.hasSubscribers()) {
                return true;
            }
        }
        return false;
    }
}
