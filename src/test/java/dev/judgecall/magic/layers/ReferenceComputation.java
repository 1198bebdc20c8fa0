package dev.judgecall.magic.layers;

import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes one object through the layers for the reference, trying every effect against every other for dependency. */
final class ReferenceComputation {
    private static final Layer[] LAYERS = Layer.values();

    private final Entity entity;
    private final List<ContinuousEffect> effects;
    private final Map<ContinuousEffect, Collection<Entity>> onFixedObjects;
    private final Draft draft;
    /** The effects that have started to apply, and so go on in later layers (613.6). */
    private final Set<ContinuousEffect> started = new HashSet<>();

    private boolean foundDependency;

    /** Takes the effects that may apply, in timestamp order. */
    ReferenceComputation(
            Entity entity,
            Characteristics copiable,
            List<ContinuousEffect> effects,
            Map<ContinuousEffect, Collection<Entity>> onFixedObjects) {
        this.onFixedObjects = onFixedObjects;
        this.entity = entity;
        this.effects = effects;
        draft = new Draft(entity, copiable);
    }

    Draft run() {
        entity.characteristics(draft.values());
        List<ContinuousEffect> inLayer = new ArrayList<>(effects.size());
        for (Layer layer : LAYERS) {
            inLayer.clear();
            for (int i = 0; i < effects.size(); i++) {
                ContinuousEffect effect = effects.get(i);
                if (effect.layers.contains(layer) && effect.value().active()) {
                    inLayer.add(effect);
                }
            }
            if (inLayer.size() > 1 && layer != Layer.CONTROL && layer.before(Layer.SET)) {
                applyByDependency(inLayer, layer);
            } else {
                for (int i = 0; i < inLayer.size(); i++) {
                    apply(inLayer.get(i), layer);
                }
            }
            if (layer == Layer.BOOST) {
                CounterEffects.boost(entity, draft.values());
            }
        }
        return draft;
    }

    /** Returns whether this found a dependency that was not known, which bears on every object. */
    boolean foundDependency() {
        return foundDependency;
    }

    private boolean applies(ContinuousEffect effect, Layer layer) {
        return effect.first == layer ? appliesTo(effect) : started.contains(effect);
    }

    private boolean appliesTo(ContinuousEffect effect) {
        return (effect.ability() == null
                        ? onFixedObjects.get(effect).contains(entity)
                        : effect.scope.includes(effect.ability().subject(), entity))
                && (!effect.value().perObject() || effect.scope.about(entity).holds(effect.condition()));
    }

    private void apply(ContinuousEffect effect, Layer layer) {
        if (applies(effect, layer)) {
            if (effect.layers.size() > 1) {
                started.add(effect);
            }
            draft.apply(effect, layer, effect.scope.about(entity)::amount);
        }
    }

    /** 613.8b, 613.8c. */
    private void applyByDependency(List<ContinuousEffect> remaining, Layer layer) {
        Characteristics examined = null;
        while (!remaining.isEmpty()) {
            if (examined == null || Facets.differing(examined, draft.values()) != 0) {
                examined = new Characteristics(draft.values());
                findDependencies(remaining, layer);
            }
            ContinuousEffect next = remaining.stream()
                    .filter(effect -> !waits(effect, remaining))
                    .findFirst()
                    .orElse(remaining.get(0));
            remaining.remove(next);
            apply(next, layer);
        }
    }

    private void findDependencies(List<ContinuousEffect> remaining, Layer layer) {
        Map<ContinuousEffect, Boolean> appliesNow = new LinkedHashMap<>();
        for (ContinuousEffect effect : remaining) {
            if (effect.first == layer && effect.ability() != null) {
                appliesNow.put(effect, appliesTo(effect));
            }
        }
        for (ContinuousEffect cause : appliesNow.isEmpty() ? List.<ContinuousEffect>of() : remaining) {
            if (applies(cause, layer)) {
                tryFirst(cause, layer, appliesNow);
            }
        }
    }

    private void tryFirst(ContinuousEffect cause, Layer layer, Map<ContinuousEffect, Boolean> appliesNow) {
        Draft trial = new Draft(entity, draft.values());
        trial.apply(cause, layer, cause.scope.about(entity)::amount);
        if (Facets.differing(trial.values(), draft.values()) == 0) {
            return;
        }
        entity.characteristics(trial.values());
        appliesNow.forEach((effect, applied) -> {
            if (effect != cause && effect.defining() == cause.defining() && appliesTo(effect) != applied) {
                foundDependency |= effect.dependsOn.add(cause);
            }
        });
        entity.characteristics(draft.values());
    }

    /** An effect waits for those that it depends on, unless they depend on it in turn. */
    private static boolean waits(ContinuousEffect effect, List<ContinuousEffect> remaining) {
        return effect.dependsOn.stream()
                .anyMatch(other -> remaining.contains(other) && !reaches(other, effect, new HashSet<>()));
    }

    private static boolean reaches(ContinuousEffect from, ContinuousEffect to, Set<ContinuousEffect> seen) {
        return from == to || (seen.add(from) && from.dependsOn.stream().anyMatch(next -> reaches(next, to, seen)));
    }
}
