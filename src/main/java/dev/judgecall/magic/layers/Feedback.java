package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.layers.reading.Facets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps effects from propping themselves up. An effect that looks ahead, such as a bonus "as long as you control a creature
 * with power 4 or greater", is held back until all else has settled. If what it writes can reach what it reads, it is held
 * back again at each change, so that the result does not depend on what was true before.
 */
final class Feedback {
    private final Collection<ContinuousEffect> all;
    private final Worklist work;
    private final Set<ContinuousEffect> lookingAhead = new LinkedHashSet<>();
    private final Set<ContinuousEffect> heldBack = new LinkedHashSet<>();
    private @Nullable Set<ContinuousEffect> circular;

    /** Takes a live view of the effects in force. */
    Feedback(Collection<ContinuousEffect> all, Worklist work) {
        this.all = all;
        this.work = work;
    }

    void add(ContinuousEffect effect) {
        circular = null;
        if (effect.looksAhead()) {
            lookingAhead.add(effect);
        }
        if (effect.heldBack()) {
            heldBack.add(effect);
        }
    }

    void remove(ContinuousEffect effect) {
        circular = null;
        lookingAhead.remove(effect);
        heldBack.remove(effect);
    }

    void holdBackCircular() {
        if (lookingAhead.isEmpty()) {
            return;
        }
        for (ContinuousEffect effect : circular()) {
            if (effect.active()) {
                work.addReach(effect);
            }
            effect.heldBack(true);
            heldBack.add(effect);
        }
    }

    /** Lets some effects that are held back apply, the circular ones last. Returns whether there were any. */
    boolean release() {
        if (heldBack.isEmpty()) {
            return false;
        }
        List<ContinuousEffect> released = new ArrayList<>(heldBack);
        if (!circular().containsAll(released)) {
            released.removeAll(circular());
        }
        for (ContinuousEffect effect : released) {
            heldBack.remove(effect);
            effect.heldBack(false);
            if (effect.active()) {
                work.addReach(effect);
            }
        }
        return true;
    }

    private Set<ContinuousEffect> circular() {
        if (circular == null) {
            int[] follows = whatFollowsFromEachFacet();
            circular = new LinkedHashSet<>();
            for (ContinuousEffect effect : lookingAhead) {
                int tested = effect.subjectReads.ofOthers() | effect.conditionReads.ofOthers();
                if ((closure(allWrites(effect), follows) & tested) != 0
                        || (closure(Facets.SIZE, follows) & effect.amountReads.ofOthers()) != 0) {
                    circular.add(effect);
                }
            }
        }
        return circular;
    }

    private int[] whatFollowsFromEachFacet() {
        int[] follows = new int[Facets.COUNT];
        for (ContinuousEffect effect : all) {
            int tested = effect.subjectReads.facets() | effect.conditionReads.facets();
            int writes = tested == 0 ? 0 : allWrites(effect);
            for (int i = 0; i < follows.length; i++) {
                follows[i] |= (tested & (1 << i)) == 0 ? 0 : writes;
                follows[i] |= (effect.amountReads.facets() & (1 << i)) == 0 ? 0 : Facets.SIZE;
            }
        }
        return follows;
    }

    private static int allWrites(ContinuousEffect effect) {
        int writes = effect.writes;
        for (Modification modification : effect.printed()) {
            writes |= Writes.throughOtherEffects(modification);
        }
        return writes;
    }

    private static int closure(int facets, int[] follows) {
        int reached = facets;
        for (int i = 0; i < follows.length; i++) {
            reached |= (facets & (1 << i)) == 0 ? 0 : follows[i];
        }
        return reached == facets ? facets : closure(reached, follows);
    }
}
