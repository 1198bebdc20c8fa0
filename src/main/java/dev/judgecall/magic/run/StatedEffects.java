package dev.judgecall.magic.run;

import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.layers.FixedAmounts;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.text.RulesText;
import java.util.List;

/** Begins an effect that a position or a host action states in words. */
final class StatedEffects {
    private StatedEffects() {}

    /** Returns whether the effect has an amount that must be counted on the board. */
    static boolean counts(Effect effect) {
        return RulesText.predicate(effect.text()).stream().anyMatch(FixedAmounts::varies);
    }

    static void begin(Mechanics mechanics, LiveReferences references, Effect effect, long timestamp, boolean told) {
        // A position's effect may well be on something that has phased out since.
        List<Entity> objects = references.all(effect.objects()).stream()
                .filter(entity -> !told || entity.present())
                .toList();
        LastKnownObjects lastKnown = new LastKnownObjects(mechanics.board, references, effect.lastKnown());
        GameObject source =
                effect.source() != null && lastKnown.find(effect.source()) instanceof GameObject object ? object : null;
        Player controller = effect.controller() != null
                ? references.player(effect.controller())
                : objects.isEmpty()
                        ? mechanics.board.turn().active()
                        : objects.get(0).controller();
        Scope scope = new Scope(mechanics.board, source, controller, new Bindings());
        if (effect.objects().isEmpty()) {
            LastingEffect.Sentence sentence =
                    new LastingEffect.Sentence(effect.text(), RulesText.sentence(effect.text()));
            mechanics.lasting.sentence(
                    sentence,
                    effect.lastKnown().isEmpty() ? references.all(effect.about()) : lastKnown.all(effect.about()),
                    effect.remaining(),
                    effect.until(),
                    scope,
                    timestamp,
                    told);
        } else {
            mechanics.lasting.change(
                    objects, RulesText.predicate(effect.text()), effect.until(), scope, timestamp, told);
        }
    }
}
