package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.GameObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps the effects in force in step with the keyword counters on objects (122.1b). */
final class KeywordCounters {
    private final Board board;
    private final EffectsInForce inForce;
    private final Map<GameObject, Generated> byObject = new HashMap<>();

    /** The basis lists each kind of keyword counter, with its number and timestamp. */
    private record Generated(List<Object> basis, List<ContinuousEffect> effects) {}

    KeywordCounters(Board board, EffectsInForce inForce) {
        this.board = board;
        this.inForce = inForce;
    }

    void sync(GameObject object) {
        Generated old = byObject.get(object);
        if (old == null && object.counters().isEmpty() && !object.designated(CardStep.SUSPECTED)) {
            return;
        }
        List<Object> basis = new ArrayList<>();
        object.counters().forEach((kind, number) -> {
            if (object.present() && CounterEffects.isKeyword(kind)) {
                Collections.addAll(basis, kind, number, CounterEffects.timestamp(object, kind));
            }
        });
        if (object.present() && object.designated(CardStep.SUSPECTED)) {
            Collections.addAll(basis, CardStep.SUSPECTED, CounterEffects.timestamp(object, CardStep.SUSPECTED));
        }
        if (old != null) {
            if (old.basis().equals(basis)) {
                return;
            }
            old.effects().forEach(inForce::remove);
            byObject.remove(object);
        }
        if (!basis.isEmpty()) {
            List<ContinuousEffect> effects = CounterEffects.keywords(board, object);
            effects.forEach(effect -> inForce.add(effect, List.of(object)));
            byObject.put(object, new Generated(basis, effects));
        }
    }
}
