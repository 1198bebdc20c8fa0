package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.board.Reads;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps characteristics up to date.
 *
 * <p>Each object goes through the layers by itself, against the effects in force. What it ends up with decides which
 * effects it generates, and that may send others through again, until nothing changes. Conditions and counts read final
 * values. Where effects could prop each other up, the result would depend on history; such a board is tangled, and is
 * worked out from its printed values at every change.
 */
public final class Layers {
    /** Rounds that every board gets. Each effect adds one, since a chain of effects can be as long as the board. */
    private static final int ROUNDS = 32;

    private final Board board;
    private final EffectIndex index;
    private final StaticSources statics;
    private final Copiable copiable = new Copiable();
    private final Map<LastingEffect, List<ContinuousEffect>> resolved = new HashMap<>();
    private final Map<ContinuousEffect, LastingEffect> lastingOf = new HashMap<>();
    /** The objects whose result read something else on the board. */
    private final Set<Entity> restless = new LinkedHashSet<>();

    private Map<Entity, Before> before = new LinkedHashMap<>();
    private @Nullable ContinuousEffect lastToChange;
    private boolean tangled;

    /** What an object was before a refresh. */
    public record Before(Characteristics characteristics, Player controller) {}

    /** Like cards with one controller get one value, unless it reads its source. */
    private record SharedValue(HeldAbility ability, Player controller) {}

    public Layers(Board board) {
        this.board = board;
        index = new EffectIndex(board);
        statics = new StaticSources(board, index);
    }

    /** Starts to apply the effect of a resolved spell or ability. */
    public void begin(LastingEffect lasting, Scope scope) {
        List<ContinuousEffect> effects = new ArrayList<>(1);
        if (lasting.body() instanceof LastingEffect.Changes changes) {
            ContinuousEffect effect = new ContinuousEffect(changes.modifications(), scope, lasting.timestamp());
            effects.add(effect);
            index.add(effect, lasting.objects());
            lastingOf.put(effect, lasting);
        } else {
            for (Ability ability : ((LastingEffect.Sentence) lasting.body()).abilities()) {
                if (ability instanceof Ability.Static rule) {
                    ContinuousEffect effect = new ContinuousEffect(rule, scope, lasting.timestamp());
                    effects.add(effect);
                    index.add(effect);
                }
            }
        }
        resolved.put(lasting, effects);
        board.stale().gameAltered();
    }

    public void end(LastingEffect lasting) {
        for (ContinuousEffect effect :
                Objects.requireNonNullElse(resolved.remove(lasting), List.<ContinuousEffect>of())) {
            index.remove(effect);
            lastingOf.remove(effect);
        }
        board.stale().gameAltered();
    }

    /** Gives an object that is not yet in its zone the characteristics that it would have there (614.12). */
    public void preview(GameObject object) {
        compute(object);
    }

    /**
     * Works out what the altered entities may have changed, and returns those that now differ.
     *
     * @param spent is told of each resolved effect whose objects are now all gone
     */
    public Map<Entity, Before> refresh(Collection<Entity> altered, Consumer<LastingEffect> spent) {
        for (Entity entity : altered) {
            take(entity, spent);
        }
        if (!tangled) {
            settle(false);
        }
        if (tangled) {
            startAfresh();
            settle(true);
        }
        Map<Entity, Before> differing = before;
        before = new LinkedHashMap<>();
        differing.entrySet().removeIf(entry -> same(entry.getValue(), entry.getKey()));
        return differing;
    }

    private void take(Entity entity, Consumer<LastingEffect> spent) {
        index.dirty(entity);
        dirtyHost(entity);
        if (entity.gone()) {
            for (ContinuousEffect effect : index.forget(entity)) {
                LastingEffect lasting = lastingOf.get(effect);
                if (lasting != null
                        && lasting.objects().remove(entity)
                        && lasting.objects().isEmpty()) {
                    spent.accept(lasting);
                }
            }
        }
        if (!entity.present()) {
            restless.remove(entity);
            if (entity instanceof GameObject object) {
                statics.drop(object);
            }
            if (!entity.gone()) {
                // No effect applies to what is phased out (702.26b).
                Characteristics own = new Characteristics(copiable.of(entity));
                CounterEffects.boost(entity, own);
                entity.characteristics(own);
            }
        } else if (!entity.inSession() && entity instanceof GameObject object) {
            startFromPrinted(object);
        }
    }

    /** Puts an object's printed effects in force before anything is worked out, so that most need one round. */
    private void startFromPrinted(GameObject object) {
        remember(object);
        object.characteristics(copiable.of(object));
        object.controller(object.defaultController());
        statics.sync(object, object.characteristics().abilities(), List.of());
    }

    private void startAfresh() {
        tangled = false;
        statics.dropAll();
        index.all().forEach(effect -> effect.dependsOn.clear());
        board.objectsIn(null).forEach(this::startFromPrinted);
        index.dirtyAll();
    }

    private void settle(boolean latestFirst) {
        boolean moved = true;
        for (int round = 0; moved || index.anyDirty(); round++) {
            if (round > ROUNDS && round > ROUNDS + index.all().size()) {
                giveUp();
                return;
            }
            evaluateVarying();
            restless.forEach(index::dirty);
            Collection<Entity> dirty = index.takeDirty();
            moved = false;
            for (Entity entity : latestFirst ? latestFirst(dirty) : dirty) {
                moved |= entity.present() && recompute(entity);
            }
            moved &= !restless.isEmpty() || !index.varying().isEmpty();
        }
    }

    /** Of two sources that would undo each other, the later must feel the earlier's effect first (613.8b). */
    private static List<Entity> latestFirst(Collection<Entity> entities) {
        return entities.stream()
                .sorted(Comparator.comparingLong(
                        entity -> entity instanceof GameObject object ? -object.timestamp() : 0))
                .toList();
    }

    private void giveUp() {
        index.takeDirty();
        Ability ability = lastToChange == null ? null : lastToChange.ability();
        board.unread()
                .report(
                        lastToChange == null ? null : lastToChange.scope.source(),
                        (ability == null ? "Continuous effects" : ability.text())
                                + " (depends on its own result, and does not settle)");
    }

    private void evaluateVarying() {
        Reads reads = board.reads();
        Map<SharedValue, ContinuousEffect.Value> shared = new HashMap<>();
        for (ContinuousEffect effect : index.varying()) {
            Ability ability = effect.ability();
            SharedValue key =
                    ability == null ? null : new SharedValue(new HeldAbility(ability, null, 0), effect.scope.you());
            ContinuousEffect.Value value = key == null ? null : shared.get(key);
            if (value == null) {
                reads.reset();
                value = effect.evaluate();
                tangled |= reads.late || effect.testedInItsLayer();
                if (key != null && !reads.self) {
                    shared.put(key, value);
                }
            }
            if (effect.value(value)) {
                lastToChange = effect;
                index.dirtyReach(effect);
            }
        }
    }

    /** Returns whether the entity changed. */
    private boolean recompute(Entity entity) {
        remember(entity);
        Before old = new Before(entity.characteristics(), entity.controller());
        List<HeldAbility> lingering = compute(entity);
        if (board.reads().wide) {
            restless.add(entity);
        } else {
            restless.remove(entity);
        }
        if (entity instanceof GameObject object) {
            statics.sync(object, object.characteristics().abilities(), lingering);
            for (HeldAbility held : lingering) {
                if (held.ability() instanceof Ability.Unread unread && object.worksIn(unread.zones())) {
                    board.unread().report(object, unread.text());
                }
            }
        }
        if (same(old, entity)) {
            return false;
        }
        dirtyHost(entity);
        return true;
    }

    /** Sets the entity's characteristics and controller, and returns its lingering abilities. */
    private List<HeldAbility> compute(Entity entity) {

        Characteristics start = copiable.of(entity);
        if (entity instanceof GameObject object) {
            object.controller(object.defaultController());
        }
        List<ContinuousEffect> effects = index.candidates(entity);
        board.effort().tested(1L + effects.size());
        board.reads().reset();
        if (effects.isEmpty()
                && index.likeBonuses().isEmpty()
                && entity.counters().isEmpty()
                && entity.attachments().isEmpty()) {
            entity.characteristics(start);
            return List.of();
        }
        Computation computation = new Computation(entity, start, effects, index.likeBonuses(), board);
        Draft draft = computation.run();
        if (draft.values().influences().isEmpty() && draft.values().sameAs(start)) {
            entity.characteristics(start);
        }
        tangled |= draft.tangled() || computation.foundDependency();
        if (computation.foundDependency()) {
            index.dirtyAll();
        }
        return draft.lingering();
    }

    private void remember(Entity entity) {
        before.computeIfAbsent(entity, key -> new Before(key.characteristics(), key.controller()));
    }

    /** Whether something is enchanted, equipped or modified depends on what is attached to it. */
    private void dirtyHost(Entity entity) {
        if (entity instanceof Permanent permanent && permanent.attachedTo() != null) {
            index.dirty(permanent.attachedTo());
        }
    }

    private static boolean same(Before old, Entity entity) {
        return old.controller() == entity.controller() && old.characteristics().sameAs(entity.characteristics());
    }
}
