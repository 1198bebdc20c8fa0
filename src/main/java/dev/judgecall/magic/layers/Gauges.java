package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.layers.count.Reckoner;
import dev.judgecall.magic.layers.reading.Subscriber;
import dev.judgecall.magic.layers.reading.Trail;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps up the conditions and amounts of effects. One is worked out again only when something that it read changes. */
final class Gauges {
    private final Reckoner reckoner;
    private final Worklist work;
    private final Map<ContinuousEffect, Gauge> byEffect = new HashMap<>();
    private final Map<LikeAbilities, Gauge> shared = new HashMap<>();
    private final Set<Gauge> outdated = new LinkedHashSet<>();
    private @Nullable ContinuousEffect lastToChange;

    /** The one value of some like effects. */
    private final class Gauge extends Subscriber {
        final @Nullable LikeAbilities key;
        final Set<ContinuousEffect> effects = new LinkedHashSet<>(2);
        final List<ContinuousEffect> newcomers = new ArrayList<>(1);
        ContinuousEffect.@Nullable Value value;

        Gauge(@Nullable LikeAbilities key) {
            this.key = key;
        }

        @Override
        protected void outdated() {
            outdated.add(this);
        }
    }

    Gauges(Reckoner reckoner, Worklist work) {
        this.reckoner = reckoner;
        this.work = work;
    }

    void add(ContinuousEffect effect) {
        Ability ability = effect.ability();
        Gauge gauge = ability == null || effect.conditionReads.source() || effect.amountReads.source()
                ? new Gauge(null)
                : shared.computeIfAbsent(new LikeAbilities(ability, effect.scope.you()), Gauge::new);
        byEffect.put(effect, gauge);
        gauge.effects.add(effect);
        gauge.newcomers.add(effect);
        outdated.add(gauge);
    }

    void remove(ContinuousEffect effect) {
        Gauge gauge = byEffect.remove(effect);
        if (gauge != null && gauge.effects.remove(effect) && gauge.effects.isEmpty()) {
            gauge.unsubscribe();
            shared.remove(gauge.key);
            outdated.remove(gauge);
        }
    }

    void evaluateOutdated() {
        if (outdated.isEmpty()) {
            return;
        }
        for (Gauge gauge : outdated) {
            Trail trail = new Trail(null);
            ContinuousEffect.Value value = gauge.effects.iterator().next().evaluate(reckoner, trail);
            gauge.subscribe(trail);
            boolean same = gauge.value != null && value.sameAs(gauge.value);
            gauge.value = value;
            for (ContinuousEffect effect : same ? gauge.newcomers : gauge.effects) {
                if (gauge.effects.contains(effect) && effect.value(value) && !effect.heldBack()) {
                    lastToChange = effect;
                    work.addReach(effect);
                }
            }
            gauge.newcomers.clear();
        }
        outdated.clear();
    }

    @Nullable
    ContinuousEffect lastToChange() {
        return lastToChange;
    }
}
