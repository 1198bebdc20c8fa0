package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.text.RulesText;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports where an object's values hang on an order of timestamps that the position does not state (613.7). */
final class AssumedOrders {
    /** Each pair of effects costs a computation, so of more than this many on one object, the latest are examined. */
    private static final int MOST_EXAMINED = 24;

    private final Workbench bench;
    /** The latest computations, since the last report, in which order may have mattered. */
    private final Map<Entity, Computation> contested = new LinkedHashMap<>();

    private record Conflict(ContinuousEffect earlier, ContinuousEffect later) {}

    AssumedOrders(Workbench bench) {
        this.bench = bench;
    }

    void note(Entity entity, @Nullable Computation computation) {
        if (computation != null && orderMayMatter(computation)) {
            contested.put(entity, computation);
        } else if (!contested.isEmpty()) {
            contested.remove(entity);
        }
    }

    private static boolean orderMayMatter(Computation computation) {
        List<ContinuousEffect> applied = computation.applied();
        for (int i = 1; i < Math.min(applied.size(), MOST_EXAMINED); i++) {
            for (int j = 0; j < i; j++) {
                if (!(applied.get(i).commutes && applied.get(j).commutes)
                        && applied.get(i).sharesLayerWith(applied.get(j))) {
                    return true;
                }
            }
        }
        return !computation.dependencies().isEmpty()
                || (applied.size() > MOST_EXAMINED && applied.stream().anyMatch(effect -> !effect.commutes));
    }

    void report() {
        if (contested.isEmpty()) {
            return;
        }
        Map<Computation, List<Conflict>> ofLikeObjects = new HashMap<>();
        contested.forEach((entity, computation) -> {
            for (Conflict conflict : ofLikeObjects.computeIfAbsent(computation, key -> conflicts(entity, key))) {
                bench.board
                        .assumed()
                        .add(
                                entity.id(),
                                "613.7",
                                "on " + entity.label() + ", " + name(conflict.later()) + " is taken to be later than "
                                        + name(conflict.earlier()) + "; a `timestamp` on each states which is");
            }
        });
        contested.clear();
    }

    private List<Conflict> conflicts(Entity entity, Computation actual) {
        Set<ContinuousEffect> involved = new HashSet<>(actual.applied());
        actual.dependencies()
                .forEach(dependency -> Collections.addAll(involved, dependency.effect(), dependency.cause()));
        List<ContinuousEffect> order = bench.index.candidates(entity);
        List<ContinuousEffect> contenders = new ArrayList<>(order);
        contenders.retainAll(involved);
        List<Conflict> conflicts = new ArrayList<>(0);
        for (int i = Math.max(0, contenders.size() - MOST_EXAMINED); i < contenders.size(); i++) {
            for (int j = i + 1; j < contenders.size(); j++) {
                Conflict pair = new Conflict(contenders.get(i), contenders.get(j));
                if (mayConflict(pair.earlier(), pair.later()) && decides(pair, entity, order, actual)) {
                    conflicts.add(pair);
                }
            }
        }
        return conflicts;
    }

    private boolean mayConflict(ContinuousEffect earlier, ContinuousEffect later) {
        boolean loop = earlier.dependsOn.contains(later) || later.dependsOn.contains(earlier);
        return (loop || !earlier.commutes || !later.commutes)
                && earlier.defining() == later.defining()
                && earlier.sharesLayerWith(later)
                && bench.board.assumed().orderIsAssumed(earlier.timestamp, later.timestamp)
                && !(shareOneLayer(earlier, later) && (earlier.waitsFor(later) || later.waitsFor(earlier)));
    }

    private static boolean shareOneLayer(ContinuousEffect one, ContinuousEffect other) {
        return one.layers.stream().filter(other.layers::contains).count() == 1;
    }

    /** Moves the earlier to just after the later. That must change the result, and not only by passing those between. */
    private boolean decides(Conflict pair, Entity entity, List<ContinuousEffect> order, Computation actual) {
        List<Object> outcome = outcome(entity);
        List<ContinuousEffect> moved = new ArrayList<>(order);
        moved.remove(pair.earlier());
        int later = moved.indexOf(pair.later());
        moved.add(later + 1, pair.earlier());
        List<Object> swapped = outcomeOf(entity, moved);
        boolean decides = !swapped.equals(outcome);
        if (decides) {
            Collections.swap(moved, later, later + 1);
            decides = moved.equals(order) || !swapped.equals(outcomeOf(entity, moved));
        }
        actual.giveTo(entity);
        return decides;
    }

    private List<Object> outcomeOf(Entity entity, List<ContinuousEffect> order) {
        Objects.requireNonNull(bench.compute(entity, bench.copiable.of(entity), order, true))
                .retract();
        return outcome(entity);
    }

    /** Returns what a player could tell apart. A second instance of a keyword shows only by what it stands for. */
    private static List<Object> outcome(Entity entity) {
        Characteristics values = entity.characteristics();
        Map<String, Integer> abilities = new HashMap<>();
        for (HeldAbility held : values.abilities()) {
            boolean keyword = held.ability() instanceof Ability.Keyword;
            abilities.merge(held.ability().text(), keyword ? 0 : 1, Integer::sum);
        }
        // A noncreature permanent has no power or toughness (208.3).
        boolean sized = values.is(CardType.CREATURE) || !(entity instanceof Permanent);
        Set<String> subtypes = new HashSet<>(values.type().subtypes());
        subtypes.removeIf(subtype -> values.everyCreatureType() && Subtypes.family(subtype) == CardType.CREATURE);
        return List.of(
                entity.controller(),
                values.type().supertypes(),
                values.type().types(),
                subtypes,
                values.everyCreatureType(),
                values.colors(),
                abilities,
                sized ? List.of(values.power(), values.toughness()) : List.of());
    }

    private static String name(ContinuousEffect effect) {
        GameObject source = effect.scope.source();
        if (effect.ability() != null && source != null) {
            return "the effect of " + source.label();
        }
        return (effect.fromCounters() ? "the counter by which it " : "the effect by which it ")
                + RulesText.wording(effect.printed());
    }
}
