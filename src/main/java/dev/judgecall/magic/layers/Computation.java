package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.layers.Tangles.Dependency;
import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes one object through the layers. While it does, descriptions see the object as far as it has got. */
final class Computation {

    private final Entity entity;
    private final List<ContinuousEffect> effects;
    private final Workbench bench;
    private final Trail trail;
    private final Draft draft;
    /** The effects that have started to apply, and so go on in later layers (613.6), in the order in which they did. */
    private final List<ContinuousEffect> applied = new ArrayList<>();

    private Set<ContinuousEffect> goingOn = Set.of();
    private List<Dependency> dependencies = List.of();
    private List<Dependency> found = List.of();
    private Characteristics result;
    private Player controller;
    private @Nullable Tracing tracing;

    /** Takes the effects that may apply, in timestamp order. */
    Computation(Entity entity, Characteristics copiable, List<ContinuousEffect> effects, Workbench bench, Trail trail) {
        this.entity = entity;
        this.effects = effects;
        this.bench = bench;
        this.trail = trail;
        draft = new Draft(entity, copiable);
        result = copiable;
        controller = entity.controller();
    }

    /** Like {@link #run()}, and reports each step. */
    void run(Tracing recorder) {
        tracing = recorder;
        run();
    }

    void run() {
        entity.characteristics(draft.values());
        List<ContinuousEffect> inLayer = new ArrayList<>(effects.size());
        List<ContinuousEffect> active = activeEffects();
        EnumSet<Layer> touched = EnumSet.of(Layer.BOOST);
        for (int i = 0; i < active.size(); i++) {
            touched.addAll(active.get(i).layers);
        }
        for (Layer layer : touched) {
            inLayer.clear();
            for (int i = 0; i < active.size(); i++) {
                ContinuousEffect effect = active.get(i);
                if (effect.layers.contains(layer)) {
                    inLayer.add(effect);
                }
            }
            if (mayDepend(inLayer, layer)) {
                applyByDependency(inLayer, layer);
            } else {
                for (int i = 0; i < inLayer.size(); i++) {
                    apply(inLayer.get(i), layer);
                }
            }
            if (layer == Layer.BOOST) {
                for (LikeBonuses group : bench.index.likeBonuses()) {
                    group.boost(entity, draft);
                }
                CounterEffects.boost(entity, draft.values());
                if (tracing != null) {
                    tracing.boosted(draft.values());
                }
            }
        }
        // What no effect changed goes on sharing its copiable values.
        if (!draft.values().influences().isEmpty() || Facets.differing(result, draft.values()) != 0) {
            result = draft.values();
        }
        controller = entity.controller();
        giveTo(entity);
    }

    private List<ContinuousEffect> activeEffects() {
        List<ContinuousEffect> active = new ArrayList<>(effects.size());
        for (int i = 0; i < effects.size(); i++) {
            if (effects.get(i).active()) {
                active.add(effects.get(i));
            }
        }
        return active;
    }

    /** Gives the result to its object, or to one that is like it. */
    void giveTo(Entity like) {
        like.characteristics(result);
        if (like instanceof GameObject object) {
            object.controller(controller);
        }
    }

    Trail trail() {
        return trail;
    }

    List<ContinuousEffect> applied() {
        return applied;
    }

    /** Returns the abilities that the object has lost and whose effects go on all the same (613.6). */
    List<HeldAbility> lingering() {
        return draft.lingering();
    }

    boolean undoneSource() {
        return draft.tangled() || draft.lostPossibleCause();
    }

    boolean lostPossibleCause() {
        return draft.lostPossibleCause();
    }

    /** Returns the dependencies that this object shows. */
    List<Dependency> dependencies() {
        return dependencies;
    }

    /** Returns whether one of them was not known, which bears on every object. */
    boolean foundDependency() {
        return !found.isEmpty();
    }

    /** Takes back the dependencies that it found, for a computation of what only might be. */
    void retract() {
        found.forEach(dependency -> dependency.effect().dependsOn.remove(dependency.cause()));
    }

    private boolean applies(ContinuousEffect effect, Layer layer) {
        return effect.first == layer ? startsToApply(effect) : goingOn.contains(effect);
    }

    private boolean startsToApply(ContinuousEffect effect) {
        Ability.Static ability = effect.ability();
        if (ability == null) {
            Collection<Entity> objects = bench.index.objectsOf(effect);
            return objects == null || objects.contains(entity);
        }
        bench.signals.record(effect.subjectReads, effect.scope.source(), trail);
        return effect.scope.includes(ability.subject(), entity)
                && (!effect.value().perObject()
                        || bench.reckoner.holds(ability.condition(), effect.scope, entity, trail));
    }

    private void apply(ContinuousEffect effect, Layer layer) {
        if (!applies(effect, layer)) {
            return;
        }
        if (effect.first == layer) {
            applied.add(effect);
            if (effect.layers.size() > 1) {
                goingOn = goingOn.isEmpty() ? new HashSet<>() : goingOn;
                goingOn.add(effect);
            }
        }
        applyTo(draft, effect, layer);
        if (tracing != null) {
            tracing.applied(effect, layer, draft.values());
        }
    }

    private void applyTo(Draft target, ContinuousEffect effect, Layer layer) {
        bench.board.effort().applied(1);
        bench.signals.record(effect.lenderReads, effect.scope.source(), trail);
        target.apply(effect, layer, amount -> bench.reckoner.amount(amount, effect.scope, entity, trail));
    }

    /** Only an effect that reads what another of its layer writes can depend on it. */
    private static boolean mayDepend(List<ContinuousEffect> inLayer, Layer layer) {
        if (inLayer.size() < 2 || layer == Layer.CONTROL || !layer.before(Layer.SET)) {
            return false;
        }
        int tested = 0;
        int written = 0;
        for (ContinuousEffect effect : inLayer) {
            if (!effect.dependsOn.isEmpty()) {
                return true;
            }
            tested |= effect.first == layer ? effect.testedFacets() : 0;
            written |= effect.writes;
        }
        return (tested & written & layer.unsettled) != 0;
    }

    /** 613.8b, 613.8c. */
    private void applyByDependency(List<ContinuousEffect> remaining, Layer layer) {
        boolean changed = true;
        while (!remaining.isEmpty()) {
            bench.board.effort().tested(remaining.size());
            if (changed) {
                findDependencies(remaining, layer);
            }
            Characteristics before = new Characteristics(draft.values());
            apply(remaining.remove(firstNotWaiting(remaining)), layer);
            changed = Facets.differing(before, draft.values()) != 0;
        }
    }

    private static int firstNotWaiting(List<ContinuousEffect> remaining) {
        for (int i = 0; i < remaining.size(); i++) {
            if (!waits(remaining.get(i), remaining)) {
                return i;
            }
        }
        return 0;
    }

    private static boolean waits(ContinuousEffect effect, List<ContinuousEffect> remaining) {
        for (ContinuousEffect cause : effect.dependsOn) {
            if (remaining.contains(cause) && effect.waitsFor(cause)) {
                return true;
            }
        }
        return false;
    }

    private void findDependencies(List<ContinuousEffect> remaining, Layer layer) {
        List<ContinuousEffect> readers = new ArrayList<>();
        int tested = 0;
        for (ContinuousEffect effect : remaining) {
            if (effect.first == layer && (effect.testedFacets() & layer.unsettled) != 0) {
                readers.add(effect);
                tested |= effect.testedFacets() & layer.unsettled;
            }
        }
        boolean @Nullable [] applyNow = null;
        for (ContinuousEffect cause : remaining) {
            if ((cause.writes & tested) != 0 && applies(cause, layer)) {
                Draft trial = new Draft(entity, draft.values());
                applyTo(trial, cause, layer);
                int changed = Facets.differing(draft.values(), trial.values());
                if ((changed & tested) != 0) {
                    applyNow = applyNow == null ? whichApply(readers) : applyNow;
                    entity.characteristics(trial.values());
                    noteDependants(cause, changed, readers, applyNow);
                    entity.characteristics(draft.values());
                }
            }
        }
    }

    private boolean[] whichApply(List<ContinuousEffect> readers) {
        boolean[] apply = new boolean[readers.size()];
        for (int i = 0; i < apply.length; i++) {
            apply[i] = startsToApply(readers.get(i));
        }
        return apply;
    }

    private void noteDependants(
            ContinuousEffect cause, int changed, List<ContinuousEffect> readers, boolean[] appliedBefore) {
        for (int i = 0; i < readers.size(); i++) {
            ContinuousEffect effect = readers.get(i);
            if (effect != cause
                    && effect.defining() == cause.defining()
                    && (effect.testedFacets() & changed) != 0
                    && startsToApply(effect) != appliedBefore[i]) {
                Dependency dependency = new Dependency(effect, cause);
                dependencies = with(dependencies, dependency);
                if (effect.dependsOn.add(cause)) {
                    found = with(found, dependency);
                }
            }
        }
    }

    private static List<Dependency> with(List<Dependency> list, Dependency dependency) {
        List<Dependency> growing = list.isEmpty() ? new ArrayList<>(2) : list;
        growing.add(dependency);
        return growing;
    }
}
