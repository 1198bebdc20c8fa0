package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.LastingEffect;
import dev.judgecall.magic.board.Reads;
import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.layers.values.Copiable;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Bindings;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.HeldAbility;
import dev.judgecall.magic.object.Player;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The reference for {@link Layers}: works out the whole board from its printed values, and remembers nothing. In each round
 * every condition and amount is evaluated as it is written, and every object goes through the layers against every effect.
 * It shares with the product only what a single modification does.
 */
final class WholeBoardReference {
    private static final int ROUNDS = 40;

    private final Board board;
    private final Copiable copiable = new Copiable();
    private final Map<ContinuousEffect, Collection<Entity>> onFixedObjects = new LinkedHashMap<>();
    private final List<ContinuousEffect> sentences = new ArrayList<>();
    private final Map<GameObject, Generated> statics = new LinkedHashMap<>();
    private boolean moved;

    private record Generated(List<HeldAbility> abilities, Player controller, List<ContinuousEffect> effects) {}

    WholeBoardReference(Board board) {
        this.board = board;
    }

    /** Gives the entities their characteristics and controllers. Returns false if these do not settle. */
    boolean workOut(List<Entity> entities) {
        board.lasting().forEach(this::begin);
        for (Entity entity : entities) {
            entity.characteristics(copiable.of(entity));
            if (entity instanceof GameObject object) {
                object.controller(object.defaultController());
                generate(object, List.of());
                CounterEffects.keywords(board, object).forEach(effect -> onFixedObjects.put(effect, List.of(object)));
            }
        }
        List<Entity> latestFirst = entities.stream()
                .sorted(Comparator.comparingLong(
                        entity -> entity instanceof GameObject object ? -object.timestamp() : 0))
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            moved = false;
            board.effort().restart();
            described().forEach(effect -> moved |= effect.value(evaluate(effect)));
            latestFirst.forEach(this::recompute);
            if (!moved) {
                return true;
            }
        }
        return false;
    }

    private void begin(LastingEffect lasting) {
        Scope scope = new Scope(board, lasting.source(), lasting.controller(), new Bindings());
        if (lasting.body() instanceof LastingEffect.Changes changes) {
            onFixedObjects.put(
                    new ContinuousEffect(changes.modifications(), scope, lasting.timestamp()), lasting.objects());
            return;
        }
        scope.bindings().bound = List.copyOf(lasting.objects());
        for (Ability ability : ((LastingEffect.Sentence) lasting.body()).abilities()) {
            if (ability instanceof Ability.Static rule) {
                sentences.add(new ContinuousEffect(rule, scope, lasting.timestamp()));
            }
        }
    }

    private void generate(GameObject source, List<HeldAbility> lingering) {
        List<HeldAbility> working =
                StaticSources.working(source, source.characteristics().abilities(), lingering);
        Generated old = statics.get(source);
        if (old != null && old.abilities().equals(working) && old.controller() == source.controller()) {
            return;
        }
        List<ContinuousEffect> effects = new ArrayList<>();
        for (HeldAbility held : working) {
            ContinuousEffect effect = new ContinuousEffect(
                    (Ability.Static) held.ability(),
                    Scope.of(board, source),
                    Math.max(source.timestamp(), held.timestamp()));
            effect.value(evaluate(effect));
            effects.add(effect);
        }
        statics.put(source, new Generated(working, source.controller(), effects));
        moved = true;
    }

    private List<ContinuousEffect> described() {
        List<ContinuousEffect> effects = new ArrayList<>(sentences);
        statics.values().forEach(generated -> effects.addAll(generated.effects()));
        return effects;
    }

    private ContinuousEffect.Value evaluate(ContinuousEffect effect) {
        ContinuousEffect.Value perObject = new ContinuousEffect.Value(true, true, effect.printed());
        if (effect.first.before(Layer.ABILITY) && effect.condition() != Condition.Fact.ALWAYS) {
            return perObject;
        }
        Reads reads = board.reads();
        reads.it = false;
        boolean active = effect.scope.holds(effect.condition());
        List<Modification> modifications =
                active && !reads.it ? FixedAmounts.fixed(effect.printed(), effect.scope) : effect.printed();
        return reads.it ? perObject : new ContinuousEffect.Value(active, false, modifications);
    }

    private void recompute(Entity entity) {
        Characteristics before = entity.characteristics();
        Player controller = entity.controller();
        if (entity instanceof GameObject object) {
            object.controller(object.defaultController());
        }
        List<ContinuousEffect> effects = described();
        effects.addAll(onFixedObjects.keySet());
        effects.sort(ContinuousEffect.ORDER);
        ReferenceComputation computation =
                new ReferenceComputation(entity, copiable.of(entity), effects, onFixedObjects);
        Draft draft = computation.run();
        if (entity instanceof GameObject object) {
            generate(object, draft.lingering());
        }
        moved |= computation.foundDependency()
                || controller != entity.controller()
                || Facets.differing(before, entity.characteristics()) != 0;
    }
}
