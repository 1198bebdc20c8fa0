package dev.judgecall.magic.layers.count;

import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.layers.reading.Signal;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** "The greatest power among", "card types among": amounts to which a second like member adds nothing. */
final class VarietyTally extends Tally<Set<?>> {
    private final Signal signal = new Signal();
    /** How many members have each number, type, color or name. */
    private final Map<Object, Integer> holders = new HashMap<>();

    VarietyTally(CountPlan plan, Scope scope, Signals signals) {
        super(plan, scope, signals);
    }

    @Override
    Set<?> shareOf(GameObject member) {
        Aspect aspect = plan.aspect();
        return aspect == null ? Set.of(measure(member)) : Traits.of(aspect, member);
    }

    @Override
    void add(Set<?> share, int times) {
        for (Object trait : share) {
            if (holders.merge(trait, times, Integer::sum) == 0) {
                holders.remove(trait);
            }
        }
        signals.raise(signal);
    }

    @Override
    OptionalLong value(Scope asker, @Nullable Entity it, Trail trail) {
        trail.add(signal);
        Entity drafted = trail.drafted();
        if (holders.containsKey(Traits.EVERY_CREATURE_TYPE) || !Objects.equals(counted(drafted), shareNow(drafted))) {
            return OptionalLong.empty();
        }
        if (plan.kind() == CountPlan.Kind.DISTINCT) {
            return OptionalLong.of(holders.size());
        }
        LongStream numbers = holders.keySet().stream().mapToLong(Long.class::cast);
        return OptionalLong.of((plan.kind() == CountPlan.Kind.GREATEST ? numbers.max() : numbers.min()).orElse(0));
    }

    @Override
    boolean hasSubscribers() {
        return signal.hasSubscribers();
    }
}
