package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.layers.Layers.Before;
import dev.judgecall.magic.layers.count.Tallies;
import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.layers.reading.Subscriber;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sends objects through the layers, in rounds, until nothing differs. What an object ends up with decides which effects it
 * generates and what it adds to each count, and those decide who goes through in the next round.
 */
final class Settlement {
    /** Rounds that every board gets. Each effect adds one, since a chain of effects can be as long as the board. */
    private static final int ROUNDS = 32;
    /** In a round of fewer objects, looking for like ones costs more than it saves. */
    private static final int WORTH_SHARING = 4;

    private final Board board;
    private final Workbench bench;
    private final EffectsInForce inForce;
    private final StaticSources statics;
    private final Tallies tallies;
    private final AssumedOrders assumedOrders;
    private final Worklist work;
    private final Tangles tangles;
    /** The objects whose result read something else on the board. */
    private final Map<Entity, Subscriber> readers = new HashMap<>();

    private Collection<Entity> altered = Set.of();
    private Map<Entity, Before> before = new LinkedHashMap<>();
    private boolean afresh;

    Settlement(
            Workbench bench,
            EffectsInForce inForce,
            StaticSources statics,
            Tallies tallies,
            AssumedOrders assumedOrders) {
        this.bench = bench;
        this.inForce = inForce;
        this.statics = statics;
        this.tallies = tallies;
        this.assumedOrders = assumedOrders;
        board = bench.board;
        work = inForce.work;
        tangles = inForce.tangles;
    }

    /** Works out what the altered entities may have changed, and returns those that now differ. */
    Map<Entity, Before> run(Collection<Entity> justAltered) {
        altered = justAltered;
        tallies.dropUnused();
        work.expect(justAltered.size());
        for (Entity entity : justAltered) {
            take(entity);
        }
        inForce.feedback.holdBackCircular();
        settle();
        if (tangles.disturbedOrOutlived()) {
            workOutAfresh();
        }
        altered = Set.of();
        if (before.isEmpty()) {
            return Map.of();
        }
        Map<Entity, Before> differing = before;
        before = new LinkedHashMap<>();
        differing.entrySet().removeIf(entry -> differences(entry.getValue(), entry.getKey()) == 0);
        return differing;
    }

    private void take(Entity entity) {
        if (entity.present()) {
            work.add(entity);
            if (!entity.inSession() && entity instanceof GameObject object) {
                startFromPrinted(object);
            }
        } else {
            withdraw(entity);
        }
        announce(entity, Facets.ALL);
    }

    private void withdraw(Entity entity) {
        listen(entity, null);
        tangles.forget(entity);
        assumedOrders.note(entity, null);
        if (entity instanceof GameObject object) {
            statics.drop(object);
        }
        if (entity.gone()) {
            // What is attached to it can be something else without a host (702.151b).
            entity.attachments().forEach(work::add);
        } else {
            // No effect applies to what is phased out (702.26b).
            Characteristics own = new Characteristics(bench.copiable.of(entity));
            CounterEffects.boost(entity, own);
            entity.characteristics(own);
        }
    }

    /** Puts an object's printed effects in force before anything is worked out, so that most need one round. */
    private void startFromPrinted(GameObject object) {
        object.characteristics(bench.copiable.of(object));
        object.controller(object.defaultController());
        statics.sync(object, object.characteristics().abilities(), List.of());
    }

    private void workOutAfresh() {
        statics.dropAll();
        tangles.clear();
        inForce.index.refile();
        for (GameObject object : board.objectsIn(null)) {
            before.putIfAbsent(object, new Before(object.characteristics(), object.controller()));
            startFromPrinted(object);
            announce(object, Facets.ALL);
        }
        inForce.feedback.holdBackCircular();
        work.addEverything();
        afresh = true;
        settle();
        afresh = false;
        tangles.settled();
    }

    private void settle() {
        boolean orderMatters = afresh;
        for (int round = 0; afresh || !tangles.disturbed(); round++) {
            bench.signals.deliver();
            inForce.gauges.evaluateOutdated();
            if (work.isEmpty()) {
                if (!inForce.feedback.release()) {
                    return;
                }
                orderMatters = true;
            } else if (round > ROUNDS + inForce.size()) {
                giveUp();
                return;
            } else {
                recompute(orderMatters ? latestFirst(work.take()) : work.take());
            }
        }
    }

    /** Of two sources that would undo each other, the later must feel the earlier's effect first (613.8b). */
    private static List<Entity> latestFirst(Collection<Entity> entities) {
        List<Entity> sorted = new ArrayList<>(entities);
        sorted.sort(Comparator.comparingLong(entity -> entity instanceof GameObject object ? -object.timestamp() : 0));
        return sorted;
    }

    private void giveUp() {
        work.take();
        ContinuousEffect culprit = inForce.gauges.lastToChange();
        Ability ability = culprit == null ? null : culprit.ability();
        board.unread()
                .report(
                        culprit == null ? null : culprit.scope.source(),
                        (ability == null ? "Continuous effects" : ability.text())
                                + " (depends on its own result, and does not settle)");
    }

    /**
     * A shared result can be out of date by the end of the round. But then so is that of the object that it was made for,
     * and whatever sends that one through again sends the like ones too.
     */
    private void recompute(Collection<Entity> round) {
        Map<Likeness, Computation> shared = round.size() < WORTH_SHARING ? null : new HashMap<>();
        for (Entity entity : round) {
            if (onBoard(entity) && (afresh || !tangles.disturbed())) {
                recompute(entity, shared);
            }
        }
    }

    /** An effect can name a permanent that has yet to enter (611.2e), and that may never do. */
    private boolean onBoard(Entity entity) {
        return entity.present()
                && (entity.inSession()
                        || !(entity instanceof GameObject object)
                        || object.identity().current() == object
                        || altered.contains(entity));
    }

    private void recompute(Entity entity, @Nullable Map<Likeness, Computation> shared) {
        Before old = new Before(entity.characteristics(), entity.controller());
        Characteristics start = bench.copiable.of(entity);
        Computation computation = compute(entity, start, shared);
        listen(entity, computation == null ? null : computation.trail());
        assumedOrders.note(entity, computation);
        if (!afresh) {
            tangles.update(entity, start, computation);
        } else if (computation != null) {
            tangles.add(entity, computation);
            if (computation.foundDependency()) {
                inForce.index.refile();
                work.addEverything();
            }
        }
        if (entity instanceof GameObject object) {
            syncEffects(object, computation == null ? List.of() : computation.lingering());
        }
        int differences = differences(old, entity);
        if (differences != 0) {
            before.putIfAbsent(entity, old);
            announce(entity, differences);
        }
    }

    private @Nullable Computation compute(
            Entity entity, Characteristics start, @Nullable Map<Likeness, Computation> shared) {
        List<ContinuousEffect> effects = inForce.index.candidates(entity);
        boolean anyEffects = !effects.isEmpty() || inForce.index.likeBonusesReach(entity);
        Likeness likeness = shared == null || !anyEffects ? null : Likeness.of(entity, start, inForce.index);
        if (shared == null || likeness == null) {
            return bench.compute(entity, start, effects, true);
        }
        Computation computation = shared.get(likeness);
        if (computation != null) {
            board.effort().tested(1L + effects.size());
            computation.giveTo(entity);
            return computation;
        }
        computation = bench.compute(entity, start, effects, true);
        if (computation != null && computation.trail().onlyCounts()) {
            shared.put(likeness, computation);
        }
        return computation;
    }

    private void syncEffects(GameObject source, List<HeldAbility> lingering) {
        statics.sync(source, source.characteristics().abilities(), lingering);
        for (HeldAbility held : lingering) {
            if (held.ability() instanceof Ability.Unread unread && source.worksIn(unread.zones())) {
                board.unread().report(source, unread.text());
            }
        }
    }

    /** Has the entity go through again when anything on the trail changes. */
    private void listen(Entity entity, @Nullable Trail trail) {
        if (trail != null && !trail.signals().isEmpty()) {
            readers.computeIfAbsent(entity, ObjectReader::new).subscribe(trail);
        } else if (!readers.isEmpty()) {
            Subscriber reader = readers.remove(entity);
            if (reader != null) {
                reader.unsubscribe();
            }
        }
    }

    /** Whether something is enchanted, equipped or modified depends on what is attached to it, so its host changes too. */
    private void announce(Entity entity, int facets) {
        tell(entity, facets);
        if (entity instanceof Permanent permanent && permanent.attachedTo() != null) {
            work.add(permanent.attachedTo());
            tell(permanent.attachedTo(), Facets.STATE);
        }
    }

    private void tell(Entity entity, int facets) {
        bench.signals.changed(entity, facets);
        if (entity instanceof GameObject object) {
            tallies.changed(object, facets);
        }
    }

    private static int differences(Before old, Entity entity) {
        return (old.controller() == entity.controller() ? 0 : Facets.CONTROLLER)
                | Facets.differing(old.characteristics(), entity.characteristics());
    }

    private final class ObjectReader extends Subscriber {
        private final Entity entity;

        ObjectReader(Entity entity) {
            this.entity = entity;
        }

        @Override
        protected void outdated() {
            work.add(entity);
        }
    }
}
