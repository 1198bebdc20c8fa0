package dev.judgecall.magic.layers;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Reads;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.position.Zone;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One continuous effect, with its condition and amounts as they were last worked out. */
final class ContinuousEffect {
    /** Characteristic-defining abilities first, then timestamps (613.3, 613.7). */
    static final Comparator<ContinuousEffect> ORDER = Comparator.comparing(
                    (ContinuousEffect effect) -> !effect.defining())
            .thenComparingLong(effect -> effect.timestamp)
            .thenComparing(effect ->
                    effect.scope.source() == null ? "" : effect.scope.source().id());

    final Scope scope;
    final long timestamp;
    final Set<Layer> layers = EnumSet.noneOf(Layer.class);
    final Layer first;
    /** The effects that change what this one applies to (613.8a). */
    final Set<ContinuousEffect> dependsOn = new HashSet<>(0);

    private final Ability.@Nullable Static ability;
    private final List<Modification> printed;
    private final boolean varies;
    private final Map<Modification, Ability> unreadParts = new HashMap<>(0);
    private Value value;

    /**
     * A condition and amounts, worked out.
     *
     * @param perObject they depend on each affected object, so {@code modifications} are still as printed
     */
    record Value(boolean active, boolean perObject, List<Modification> modifications) {}

    /** The effect of a static ability. */
    ContinuousEffect(Ability.Static ability, Scope scope, long timestamp) {
        this(ability, ability.modifications(), scope, timestamp);
    }

    /** An effect on a fixed set of objects. */
    ContinuousEffect(List<Modification> modifications, Scope scope, long timestamp) {
        this(null, modifications, scope, timestamp);
    }

    private ContinuousEffect(
            Ability.@Nullable Static ability, List<Modification> modifications, Scope scope, long timestamp) {
        this.ability = ability;
        this.scope = scope;
        this.timestamp = timestamp;
        printed = modifications;
        boolean varying = condition() != Condition.Fact.ALWAYS;
        for (Modification modification : modifications) {
            layers.add(Layer.of(modification));
            varying |= FixedAmounts.varies(modification);
        }
        first = Layer.first(modifications);
        varies = varying;
        value = new Value(!varies, false, printed);
    }

    Ability.@Nullable Static ability() {
        return ability;
    }

    Condition condition() {
        return ability == null ? Condition.Fact.ALWAYS : ability.condition();
    }

    boolean defining() {
        return ability != null && ability.defining();
    }

    boolean varies() {
        return varies;
    }

    Value value() {
        return value;
    }

    /** Takes a new value, and returns whether it differs from the old. */
    boolean value(Value now) {
        boolean differs = !now.equals(value);
        value = now;
        return differs;
    }

    /** An early effect can change what its own condition reads, so that sees each object as it is before the effect. */
    boolean testedInItsLayer() {
        return first.before(Layer.ABILITY) && condition() != Condition.Fact.ALWAYS;
    }

    Value evaluate() {
        if (testedInItsLayer()) {
            return new Value(true, true, printed);
        }
        Reads reads = scope.board().reads();
        boolean active = scope.holds(condition());
        List<Modification> modifications = active && !reads.it ? FixedAmounts.fixed(printed, scope) : printed;
        return reads.it ? new Value(true, true, printed) : new Value(active, false, modifications);
    }

    /** Returns whether the effect applies to the entity as it now stands, part-way through the layers. */
    boolean appliesTo(Entity entity) {
        return (ability == null || scope.includes(ability.subject(), entity))
                && (!value.perObject() || scope.about(entity).holds(condition()));
    }

    /** Returns an ability that stands for a predicate that is not understood, the same one each time. */
    Ability standIn(Modification.Unread unread) {
        return unreadParts.computeIfAbsent(
                unread,
                key -> new Ability.Unread(
                        unread.topics(), Subject.Ref.SELF, EnumSet.allOf(Zone.class), "effect", unread.text()));
    }
}
