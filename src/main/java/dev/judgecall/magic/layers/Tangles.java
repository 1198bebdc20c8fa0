package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.layers.reading.FactsRead;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Watches the two things that one object can do to the order of effects on all: show that one effect depends on another
 * (613.8a), and be a source that is undone by the kind of effect that it makes itself. While these stay as they are, the
 * board is kept up piece by piece. When one comes or goes, it is worked out once from its printed values.
 */
final class Tangles {
    private final Map<Entity, List<Dependency>> shownBy = new HashMap<>();
    private final Map<Dependency, Integer> witnesses = new HashMap<>();
    private final Set<Entity> undoneSources = new HashSet<>();
    private boolean disturbed;
    /** An ability is lost, and so leaves no trail, though any change could bring it back. */
    private boolean restless;

    /** Applying the cause changes what the effect applies to. */
    record Dependency(ContinuousEffect effect, ContinuousEffect cause) {}

    /** Returns whether the board has to be worked out afresh, whatever else is found. */
    boolean disturbed() {
        return disturbed;
    }

    /** Returns the same for a board that has settled, on which a dependency may have lost its last witness. */
    boolean disturbedOrOutlived() {
        return disturbed || witnesses.containsValue(0);
    }

    /** Takes in a computation that keeps the board up. */
    void update(Entity entity, Characteristics copiable, @Nullable Computation computation) {
        forget(entity);
        if (computation != null) {
            disturbed |= computation.foundDependency() || computation.undoneSource();
            add(entity, computation);
        }
        disturbed |= !undoneSources.isEmpty() && (undoes(copiable) || undoes(entity.characteristics()));
    }

    /** Takes in a computation that works the board out afresh, in which nothing that was found is forgotten. */
    void add(Entity entity, Computation computation) {
        if (computation.undoneSource()) {
            undoneSources.add(entity);
            restless |= computation.lostPossibleCause() || undoesAtTimes(entity);
        }
        for (Dependency dependency : computation.dependencies()) {
            List<Dependency> shown = shownBy.computeIfAbsent(entity, key -> new ArrayList<>(2));
            if (!shown.contains(dependency)) {
                shown.add(dependency);
                witnesses.merge(dependency, 1, Integer::sum);
            }
        }
    }

    void forget(Entity entity) {
        if (!shownBy.isEmpty()) {
            for (Dependency dependency : Objects.requireNonNullElse(shownBy.remove(entity), List.<Dependency>of())) {
                witnesses.merge(dependency, -1, Integer::sum);
            }
        }
        disturbed |= !undoneSources.isEmpty() && undoneSources.contains(entity);
    }

    void ended(ContinuousEffect effect) {
        for (Dependency dependency : witnesses.keySet()) {
            disturbed |= dependency.effect() == effect || dependency.cause() == effect;
        }
    }

    void clear() {
        witnesses.keySet().forEach(dependency -> dependency.effect().dependsOn.clear());
        witnesses.clear();
        shownBy.clear();
        undoneSources.clear();
        restless = false;
    }

    /** Is told that the board has been worked out afresh. */
    void settled() {
        disturbed = restless;
    }

    private static boolean undoes(Characteristics values) {
        return values.abilities(Ability.Static.class).stream()
                .flatMap(ability -> ability.modifications().stream())
                .anyMatch(change -> change == Modification.Simple.CONTROL || Writes.removesAbilities(change));
    }

    private static boolean undoesAtTimes(Entity source) {
        for (Ability printed : source.characteristics().face().abilities()) {
            if (printed instanceof Ability.Static ability
                    && (ability.condition() != Condition.Fact.ALWAYS
                            || !FactsRead.byTesting(ability.subject()).local())) {
                return true;
            }
        }
        return false;
    }
}
