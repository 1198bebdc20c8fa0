package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.layers.count.Reckoner;
import dev.judgecall.magic.object.Entity;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** Starts and ends continuous effects, and tells all that keep track of them. */
final class EffectsInForce {
    final EffectIndex index = new EffectIndex();
    final Tangles tangles = new Tangles();
    final Worklist work;
    final Gauges gauges;
    final Feedback feedback;
    private final Board board;
    private final Set<ContinuousEffect> all = new HashSet<>();

    /** The effects that read the top of a library, which can change with nothing being altered. */
    final Set<ContinuousEffect> onLibraries = new LinkedHashSet<>();

    EffectsInForce(Board board, Reckoner reckoner) {
        this.board = board;
        work = new Worklist(board, index);
        gauges = new Gauges(reckoner, work);
        feedback = new Feedback(all, work);
    }

    /** Starts the effect of a static ability. */
    void add(ContinuousEffect effect) {
        Subject subject = Objects.requireNonNull(effect.ability()).subject();
        if (namesItsObjects(subject)) {
            add(effect, effect.scope.list(subject));
        } else {
            index.addBroad(effect);
            started(effect);
        }
    }

    void add(ContinuousEffect effect, Collection<Entity> objects) {
        board.effort().tested(10L * objects.size());
        index.addNamed(effect, objects);
        started(effect);
    }

    private void started(ContinuousEffect effect) {
        all.add(effect);
        if (effect.readsLibrary()) {
            onLibraries.add(effect);
        }
        feedback.add(effect);
        if (effect.needsEvaluating()) {
            gauges.add(effect);
        }
        if (effect.active()) {
            work.addReach(effect);
        }
    }

    void remove(ContinuousEffect effect) {
        if (effect.active()) {
            work.addReach(effect);
        }
        all.remove(effect);
        onLibraries.remove(effect);
        index.remove(effect);
        feedback.remove(effect);
        gauges.remove(effect);
        tangles.ended(effect);
    }

    int size() {
        return all.size();
    }

    private static boolean namesItsObjects(Subject subject) {
        return subject instanceof Subject.Union union
                ? union.parts().stream().allMatch(EffectsInForce::namesItsObjects)
                : subject == Ref.SELF
                        || subject == Ref.ATTACHED
                        || subject == Ref.PAIRED
                        || subject == Ref.BOUND
                        || subject == Ref.YOU;
    }
}
