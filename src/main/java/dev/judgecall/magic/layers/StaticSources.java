package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps the effects in force in step with the static abilities that objects have. */
final class StaticSources {
    private final Board board;
    private final EffectsInForce inForce;
    private final Map<GameObject, Generated> bySource = new LinkedHashMap<>();

    /** All that an object's effects are made from. While it stays equal, so do they. */
    private record Basis(
            List<HeldAbility> abilities,
            Player controller,
            long timestamp,
            @Nullable Entity host,
            @Nullable Entity partner,
            Map<String, String> chosen) {
        boolean sameAs(Basis other) {
            return controller == other.controller
                    && timestamp == other.timestamp
                    && host == other.host
                    && partner == other.partner
                    && chosen.equals(other.chosen)
                    && abilities.equals(other.abilities);
        }
    }

    private record Generated(Basis basis, List<ContinuousEffect> effects) {}

    StaticSources(Board board, EffectsInForce inForce) {
        this.board = board;
        this.inForce = inForce;
    }

    /** Takes the abilities that the object has, and those whose effects go on though it has lost them. */
    void sync(GameObject source, List<HeldAbility> abilities, List<HeldAbility> lingering) {
        List<HeldAbility> working = working(source, abilities, lingering);
        if (working.isEmpty()) {
            drop(source);
            return;
        }
        Basis basis = source instanceof Permanent permanent
                ? new Basis(
                        working,
                        source.controller(),
                        source.timestamp(),
                        permanent.attachedTo(),
                        permanent.pairedWith(),
                        source.chosen())
                : new Basis(working, source.controller(), source.timestamp(), null, null, source.chosen());
        Generated old = bySource.get(source);
        if (old != null && old.basis().sameAs(basis)) {
            return;
        }
        drop(source);
        // A spell's own abilities can ask about its X.
        Scope scope = source instanceof StackObject spell
                ? new Scope(board, spell, spell.controller(), spell.bindings())
                : Scope.of(board, source);
        List<ContinuousEffect> effects = new ArrayList<>(working.size());
        for (HeldAbility held : working) {
            // 613.7a
            ContinuousEffect effect = new ContinuousEffect(
                    (Ability.Static) held.ability(), scope, Math.max(source.timestamp(), held.timestamp()));
            if (old != null) {
                inheritValue(effect, old.effects());
            }
            effects.add(effect);
            inForce.add(effect);
        }
        bySource.put(source, new Generated(basis, effects));
    }

    /** An effect that is made again must not blink off until its next evaluation: that could undo what made it. */
    @SuppressWarnings("ReferenceEquality")
    private static void inheritValue(ContinuousEffect effect, List<ContinuousEffect> older) {
        older.stream()
                .filter(old -> old.ability() == effect.ability())
                .findFirst()
                .ifPresent(effect::takeOver);
    }

    /** Returns the static abilities, of those that it has or that linger, that make effects where the object is. */
    static List<HeldAbility> working(GameObject source, List<HeldAbility> abilities, List<HeldAbility> lingering) {
        return addWorking(source, abilities, addWorking(source, lingering, List.of()));
    }

    private static List<HeldAbility> addWorking(
            GameObject source, List<HeldAbility> abilities, List<HeldAbility> soFar) {
        List<HeldAbility> working = soFar;
        for (int i = 0; i < abilities.size(); i++) {
            HeldAbility held = abilities.get(i);
            // An ability that is granted in layer 6 comes too late for the layers before it.
            if (held.ability() instanceof Ability.Static ability
                    && source.worksIn(ability.zones())
                    && (held.timestamp() == 0
                            || !Layer.first(ability.modifications()).before(Layer.ABILITY))) {
                working = working.isEmpty() ? new ArrayList<>(2) : working;
                working.add(held);
            }
        }
        return working;
    }

    List<ContinuousEffect> effectsOf(GameObject source) {
        Generated generated = bySource.get(source);
        return generated == null ? List.of() : generated.effects();
    }

    void drop(GameObject source) {
        Generated old = bySource.remove(source);
        if (old != null) {
            old.effects().forEach(inForce::remove);
        }
    }

    void dropAll() {
        List.copyOf(bySource.keySet()).forEach(this::drop);
    }
}
