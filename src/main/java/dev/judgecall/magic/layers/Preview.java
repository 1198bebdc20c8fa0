package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.layers.Layers.Before;
import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.report.UnreadText;
import java.util.ArrayList;
import java.util.List;

/**
 * Works out what an object would be in a zone that it has yet to enter (614.12): under the effects in force and those of its
 * own static abilities, but with no count including it. Nothing else on the board is the wiser.
 */
final class Preview {
    /** Each try can only learn of one more ability that is lost or granted. */
    private static final int TRIES = 4;

    private final Workbench bench;
    private final StaticSources statics;

    Preview(Workbench bench, StaticSources statics) {
        this.bench = bench;
        this.statics = statics;
    }

    void show(GameObject object) {
        Characteristics start = bench.copiable.of(object);
        object.characteristics(start);
        object.controller(object.defaultController());
        List<ContinuousEffect> others = effectsOfOthers(object);
        List<HeldAbility> own = StaticSources.working(object, start.abilities(), List.of());
        if (own.isEmpty()) {
            own = compute(object, start, others);
        }
        UnreadText unread = bench.board.unread();
        int reported = unread.size();
        if (!own.isEmpty()) {
            applyOwn(object, start, others, own);
        }
        if (unread.size() > reported) {
            // Its own abilities can read a choice that is still to be made (614.12a). Once it is there, they report
            // again.
            unread.rewind(reported);
            Characteristics shown = object.characteristics();
            Player controller = object.controller();
            compute(object, start, others);
            object.characteristics(shown);
            object.controller(controller);
        }
    }

    private List<ContinuousEffect> effectsOfOthers(GameObject object) {
        List<ContinuousEffect> effects = bench.index.candidates(object);
        if (object.inSession()) {
            effects = new ArrayList<>(effects);
            effects.removeAll(statics.effectsOf(object));
        } else if (!object.counters().isEmpty()) {
            effects = inOrder(effects, CounterEffects.keywords(bench.board, object));
        }
        return effects;
    }

    private void applyOwn(
            GameObject object, Characteristics start, List<ContinuousEffect> others, List<HeldAbility> first) {
        List<HeldAbility> own = first;
        for (int i = 0; i < TRIES; i++) {
            Before old = new Before(object.characteristics(), object.controller());
            List<ContinuousEffect> effects = effectsOf(object, own);
            List<HeldAbility> working = compute(object, start, inOrder(others, effects));
            int changed = Facets.differing(old.characteristics(), object.characteristics());
            if (working.equals(own)
                    && old.controller() == object.controller()
                    && (changed & readOfSource(effects)) == 0) {
                return;
            }
            own = working;
        }
    }

    private List<ContinuousEffect> effectsOf(GameObject object, List<HeldAbility> abilities) {
        Scope scope = Scope.of(bench.board, object);
        // 613.7d
        long timestamp = object.timestamp() == 0 ? bench.board.clock() + 1 : object.timestamp();
        List<ContinuousEffect> effects = new ArrayList<>(abilities.size());
        for (HeldAbility held : abilities) {
            ContinuousEffect effect =
                    new ContinuousEffect((Ability.Static) held.ability(), scope, Math.max(timestamp, held.timestamp()));
            effect.heldBack(false);
            if (effect.needsEvaluating()) {
                effect.value(effect.evaluate(bench.reckoner, new Trail(null)));
            }
            effects.add(effect);
        }
        return effects;
    }

    private static int readOfSource(List<ContinuousEffect> effects) {
        int facets = 0;
        for (ContinuousEffect effect : effects) {
            facets |= effect.conditionReads.near() | effect.amountReads.near();
        }
        return facets;
    }

    /** Returns the static abilities that the object ends up with. */
    private List<HeldAbility> compute(GameObject object, Characteristics start, List<ContinuousEffect> effects) {
        Computation computation = bench.compute(object, start, effects, false);
        if (computation != null) {
            computation.retract();
        }
        return StaticSources.working(
                object,
                object.characteristics().abilities(),
                computation == null ? List.of() : computation.lingering());
    }

    private static List<ContinuousEffect> inOrder(List<ContinuousEffect> some, List<ContinuousEffect> more) {
        List<ContinuousEffect> all = new ArrayList<>(some);
        all.addAll(more);
        all.sort(ContinuousEffect.ORDER);
        return all;
    }
}
