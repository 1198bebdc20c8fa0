package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.position.Zone;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The like bonuses of one player's like lords or anthems. They differ only in which object is "another", and bonuses add
 * up in any order, so a board of many costs each object two tests and not one for every lord.
 */
final class LikeBonuses {
    /** Up to this many are applied one by one, so that an explanation can name each. */
    private static final int NAMED = 4;

    private final Map<Entity, ContinuousEffect> bySource = new LinkedHashMap<>();

    /** Returns the key of the group that the effect can join, or null if it has to stand alone. */
    static @Nullable LikeAbilities keyOf(ContinuousEffect effect) {
        Ability.Static ability = effect.ability();
        boolean joins = ability != null
                && effect.scope.source() != null
                && !effect.varies()
                && effect.first == Layer.BOOST
                && effect.layers.size() == 1
                && ability.subject() instanceof Subject.Each each
                && each.zone() == Zone.BATTLEFIELD
                && alikeForAllSources(each.filter())
                && effect.subjectReads.local()
                && !effect.subjectReads.sourceLinks();
        return joins && ability != null ? new LikeAbilities(ability, effect.scope.you()) : null;
    }

    private static boolean alikeForAllSources(List<Filter> parts) {
        for (Filter part : parts) {
            if (!alikeForAllSources(part)) {
                return false;
            }
        }
        return true;
    }

    private static boolean alikeForAllSources(Filter filter) {
        if (filter instanceof Filter.All all) {
            return alikeForAllSources(all.parts());
        }
        if (filter instanceof Filter.AnyOf any) {
            return alikeForAllSources(any.parts());
        }
        if (filter instanceof Filter.Not not) {
            return alikeForAllSources(not.filter());
        }
        if (filter instanceof Filter.ControlledBy controlled) {
            return controlled.players() == Ref.YOU || controlled.players() == Ref.OPPONENTS;
        }
        return filter instanceof Filter.OfType
                || filter instanceof Filter.OfSubtype
                || filter instanceof Filter.OfSupertype
                || filter instanceof Filter.OfColor
                || filter instanceof Filter.Quality
                || (filter instanceof Filter.Among among && among.subject() == Ref.SELF);
    }

    /** Returns false if its source is in already, as one that has the ability twice is. */
    boolean join(ContinuousEffect effect) {
        return bySource.putIfAbsent(Objects.requireNonNull(effect.scope.source()), effect) == null;
    }

    boolean leave(ContinuousEffect effect) {
        return bySource.remove(effect.scope.source(), effect);
    }

    boolean hasSource(Entity entity) {
        return bySource.containsKey(entity);
    }

    boolean isEmpty() {
        return bySource.isEmpty();
    }

    void boost(Entity entity, Draft draft) {
        if (bySource.size() <= NAMED) {
            for (ContinuousEffect effect : bySource.values()) {
                boost(entity, draft, effect, 1);
            }
            return;
        }
        ContinuousEffect own = bySource.get(entity);
        Iterator<ContinuousEffect> members = bySource.values().iterator();
        ContinuousEffect first = members.next();
        boost(entity, draft, first == own ? members.next() : first, bySource.size() - (own == null ? 0 : 1));
        if (own != null) {
            boost(entity, draft, own, 1);
        }
    }

    private static void boost(Entity entity, Draft draft, ContinuousEffect effect, int times) {
        if (effect.scope.includes(Objects.requireNonNull(effect.ability()).subject(), entity)) {
            draft.boost(effect, times);
        }
    }
}
