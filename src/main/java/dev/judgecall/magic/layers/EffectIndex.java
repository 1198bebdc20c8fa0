package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The continuous effects in force, filed by what they can reach. */
final class EffectIndex {
    /** The effects that name their objects, such as an Aura's. */
    private final Map<Entity, List<ContinuousEffect>> byEntity = new HashMap<>();

    private final Map<ContinuousEffect, Collection<Entity>> named = new HashMap<>();
    /** The effects that describe their objects, such as a lord's. */
    private final Set<ContinuousEffect> broad = new LinkedHashSet<>();
    /** Those of them that can reach each zone, in timestamp order. Players are under null. */
    private final Map<@Nullable Zone, List<ContinuousEffect>> byZone = new HashMap<>();

    private final Map<LikeAbilities, LikeBonuses> likeBonuses = new LinkedHashMap<>();

    void addBroad(ContinuousEffect effect) {
        LikeAbilities key = LikeBonuses.keyOf(effect);
        if (key == null
                || !likeBonuses
                        .computeIfAbsent(key, unused -> new LikeBonuses())
                        .join(effect)) {
            broad.add(effect);
            refile();
        }
    }

    void addNamed(ContinuousEffect effect, Collection<Entity> objects) {
        named.put(effect, objects);
        for (Entity entity : objects) {
            if (!entity.gone()) {
                byEntity.computeIfAbsent(entity, key -> new ArrayList<>(2)).add(effect);
            }
        }
    }

    void remove(ContinuousEffect effect) {
        Collection<Entity> objects = named.remove(effect);
        if (objects != null) {
            byZone.values().removeIf(effects -> effects.contains(effect));
            for (Entity entity : objects) {
                byEntity.computeIfPresent(
                        entity, (key, effects) -> effects.remove(effect) && effects.isEmpty() ? null : effects);
            }
        } else if (broad.remove(effect)) {
            refile();
        } else {
            likeBonuses.computeIfPresent(
                    LikeBonuses.keyOf(effect), (key, group) -> group.leave(effect) && group.isEmpty() ? null : group);
        }
    }

    /** Is told that the broad effects, or their dependencies, have changed. */
    void refile() {
        byZone.clear();
    }

    /** Forgets an entity that is gone, and returns the effects that named it. */
    List<ContinuousEffect> forget(Entity entity) {
        return Objects.requireNonNullElse(byEntity.remove(entity), List.of());
    }

    /** Returns the objects that the effect names, or null if it describes them. */
    @Nullable
    Collection<Entity> objectsOf(ContinuousEffect effect) {
        return named.get(effect);
    }

    /** Returns the effects that may apply to the entity, in timestamp order. */
    List<ContinuousEffect> candidates(Entity entity) {
        Zone zone = entity instanceof GameObject object ? object.zone() : null;
        List<ContinuousEffect> inZone = byZone.get(zone);
        if (inZone == null) {
            inZone = reaching(zone);
            byZone.put(zone, inZone);
        }
        List<ContinuousEffect> own = byEntity.get(entity);
        if (own == null) {
            return inZone;
        }
        List<ContinuousEffect> all = new ArrayList<>(inZone);
        for (ContinuousEffect effect : own) {
            if (!inZone.contains(effect)) {
                all.add(effect);
            }
        }
        all.sort(ContinuousEffect.ORDER);
        return all;
    }

    private List<ContinuousEffect> reaching(@Nullable Zone zone) {
        List<ContinuousEffect> effects = new ArrayList<>();
        for (ContinuousEffect effect : broad) {
            if (reaches(effect, zone)) {
                effects.add(effect);
            }
        }
        // An effect waits on all its objects, also on those to which the one that it waits for does nothing (613.8b).
        for (int i = 0; i < effects.size(); i++) {
            for (ContinuousEffect cause : effects.get(i).dependsOn) {
                if (!effects.contains(cause) && (broad.contains(cause) || named.containsKey(cause))) {
                    effects.add(cause);
                }
            }
        }
        effects.sort(ContinuousEffect.ORDER);
        return effects;
    }

    /** Returns whether a broad effect can apply to objects in the zone, or with null, to players. */
    static boolean reaches(ContinuousEffect effect, @Nullable Zone zone) {
        return reaches(Objects.requireNonNull(effect.ability()).subject(), zone);
    }

    private static boolean reaches(Subject subject, @Nullable Zone zone) {
        if (subject instanceof Subject.Each each) {
            return zone != null && (each.zone() == null || each.zone() == zone);
        }
        if (subject instanceof Subject.Union union) {
            return union.parts().stream().anyMatch(part -> reaches(part, zone));
        }
        if (subject instanceof Subject.Where where) {
            return reaches(where.among(), zone);
        }
        boolean players = subject == Ref.YOU
                || subject == Ref.PLAYERS
                || subject == Ref.OPPONENTS
                || subject == Ref.YOUR_TEAM
                || subject instanceof Subject.ControllerOf
                || subject instanceof Subject.OwnerOf;
        return zone == null || !players;
    }

    /** Returns the bonuses that are not among any object's candidates, since they are applied together. */
    Collection<LikeBonuses> likeBonuses() {
        return likeBonuses.values();
    }

    boolean likeBonusesReach(Entity entity) {
        return entity instanceof Permanent && !likeBonuses.isEmpty();
    }

    /** Returns whether an effect could tell the entity from a like one: it names it, or calls all others "other". */
    boolean singlesOut(Entity entity) {
        if (byEntity.containsKey(entity)) {
            return true;
        }
        for (ContinuousEffect effect : broad) {
            if (effect.scope.source() == entity) {
                return true;
            }
        }
        for (LikeBonuses group : likeBonuses.values()) {
            if (group.hasSource(entity)) {
                return true;
            }
        }
        return false;
    }
}
