package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The continuous effects in force, by what they can reach, and the objects that must be worked out again. */
final class EffectIndex {
    private final Board board;
    /** The effects that name their objects, such as an Aura's. */
    private final Map<Entity, List<ContinuousEffect>> byEntity = new HashMap<>();

    private final Map<ContinuousEffect, Collection<Entity>> named = new HashMap<>();
    /** The effects that describe their objects, such as a lord's. */
    private final Set<ContinuousEffect> broad = new LinkedHashSet<>();

    private final Map<LikeBonuses.Key, LikeBonuses> likeBonuses = new LinkedHashMap<>();
    private final Set<ContinuousEffect> varying = new LinkedHashSet<>();
    private final Set<Zone> dirtyZones = EnumSet.noneOf(Zone.class);
    private @Nullable List<ContinuousEffect> broadInOrder;
    private Set<Entity> dirty = new LinkedHashSet<>();

    EffectIndex(Board board) {
        this.board = board;
    }

    void add(ContinuousEffect effect) {
        Subject subject = Objects.requireNonNull(effect.ability()).subject();
        if (namesItsObjects(subject)) {
            add(effect, effect.scope.list(subject));
        } else {
            LikeBonuses.Key key = LikeBonuses.keyOf(effect);
            if (key == null
                    || !likeBonuses
                            .computeIfAbsent(key, unused -> new LikeBonuses())
                            .join(effect)) {
                broad.add(effect);
                broadInOrder = null;
            }
            added(effect);
        }
    }

    void add(ContinuousEffect effect, Collection<Entity> objects) {
        board.effort().tested(10L * objects.size());
        named.put(effect, objects);
        for (Entity entity : objects) {
            if (!entity.gone()) {
                byEntity.computeIfAbsent(entity, key -> new ArrayList<>(2)).add(effect);
            }
        }
        added(effect);
    }

    private void added(ContinuousEffect effect) {
        if (effect.varies()) {
            varying.add(effect);
        }
        dirtyReach(effect);
    }

    void remove(ContinuousEffect effect) {
        dirtyReach(effect);
        varying.remove(effect);
        if (broad.remove(effect)) {
            broadInOrder = null;
        } else if (!named.containsKey(effect)) {
            likeBonuses.computeIfPresent(
                    LikeBonuses.keyOf(effect), (key, group) -> group.leave(effect) && group.isEmpty() ? null : group);
        }
        for (Entity entity : Objects.requireNonNullElse(named.remove(effect), List.<Entity>of())) {
            byEntity.computeIfPresent(
                    entity, (key, effects) -> effects.remove(effect) && effects.isEmpty() ? null : effects);
        }
    }

    /** Forgets an entity that is gone, and returns the effects that named it. */
    List<ContinuousEffect> forget(Entity entity) {
        return Objects.requireNonNullElse(byEntity.remove(entity), List.of());
    }

    private static boolean namesItsObjects(Subject subject) {
        return subject instanceof Subject.Union union
                ? union.parts().stream().allMatch(EffectIndex::namesItsObjects)
                : subject == Ref.SELF
                        || subject == Ref.ATTACHED
                        || subject == Ref.PAIRED
                        || subject == Ref.BOUND
                        || subject == Ref.YOU;
    }

    /** Returns the effects that may apply to the entity, in timestamp order. */
    List<ContinuousEffect> candidates(Entity entity) {
        if (broadInOrder == null) {
            broadInOrder = broad.stream().sorted(ContinuousEffect.ORDER).toList();
        }
        List<ContinuousEffect> own = byEntity.getOrDefault(entity, List.of());
        if (own.isEmpty() && entity.counters().isEmpty()) {
            return broadInOrder;
        }
        List<ContinuousEffect> all = new ArrayList<>(broadInOrder);
        all.addAll(own);
        if (entity instanceof GameObject object) {
            CounterEffects.addKeywords(board, object, all);
        }
        all.sort(ContinuousEffect.ORDER);
        return all;
    }

    /** Returns the bonuses that are not among any object's candidates, since they are applied together. */
    Collection<LikeBonuses> likeBonuses() {
        return likeBonuses.values();
    }

    Set<ContinuousEffect> varying() {
        return varying;
    }

    Set<ContinuousEffect> all() {
        return Stream.concat(broad.stream(), named.keySet().stream()).collect(Collectors.toSet());
    }

    void dirty(Entity entity) {
        dirty.add(entity);
    }

    void dirtyAll() {
        dirtyZones.addAll(EnumSet.allOf(Zone.class));
        dirty.addAll(board.players());
    }

    void dirtyReach(ContinuousEffect effect) {
        Collection<Entity> objects = named.get(effect);
        if (objects != null) {
            dirty.addAll(objects);
        } else {
            dirtyReach(Objects.requireNonNull(effect.ability()).subject());
        }
    }

    private void dirtyReach(Subject subject) {
        if (subject instanceof Subject.Each each && each.zone() != null) {
            dirtyZones.add(each.zone());
        } else if (subject instanceof Subject.Union union) {
            union.parts().forEach(this::dirtyReach);
        } else {
            dirtyAll();
        }
    }

    boolean anyDirty() {
        return !dirty.isEmpty() || !dirtyZones.isEmpty();
    }

    Set<Entity> takeDirty() {
        Set<Entity> taken = dirty;
        dirty = new LinkedHashSet<>();
        dirtyZones.forEach(zone -> taken.addAll(board.objectsIn(zone)));
        dirtyZones.clear();
        return taken;
    }
}
