package dev.judgecall.magic.layers;

import dev.judgecall.kernel.Memo;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Reads;
import dev.judgecall.magic.layers.count.Reckoner;
import dev.judgecall.magic.layers.reading.Facets;
import dev.judgecall.magic.layers.reading.FactsRead;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.layers.values.Rewrites;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One continuous effect: what it reads and writes, and its condition and amounts as they were last worked out. */
final class ContinuousEffect {
    /** Characteristic-defining abilities first, then timestamps (613.3, 613.7). */
    static final Comparator<ContinuousEffect> ORDER = ContinuousEffect::compare;

    private static final Memo<Subject, FactsRead> SUBJECT_READS = new Memo<>(FactsRead::byTesting);

    final Scope scope;
    final long timestamp;
    final EnumSet<Layer> layers = EnumSet.noneOf(Layer.class);
    final Layer first;
    /** The effects that change what this one applies to (613.8a). */
    final Set<ContinuousEffect> dependsOn = new HashSet<>(0);

    final FactsRead subjectReads;
    final FactsRead conditionReads;
    final FactsRead amountReads;

    /** What it reads of the objects whose abilities it gives. */
    final FactsRead lenderReads;

    final Rewrites rewrites = new Rewrites();

    /** The facets that it can change of the objects that it applies to. */
    final int writes;
    /** Whether it comes to the same before and after any other effect of which this is true. */
    final boolean commutes;

    private final Ability.@Nullable Static ability;
    private final List<Modification> printed;
    private final boolean fromCounters;
    private final boolean amountsVary;
    private final Map<Modification, Ability> unreadParts = new HashMap<>(0);
    private Value value;
    private boolean heldBack;

    /**
     * A condition and amounts, worked out.
     *
     * @param perObject they depend on each affected object, so {@code modifications} are still as printed
     */
    record Value(boolean active, boolean perObject, List<Modification> modifications) {
        boolean sameAs(Value other) {
            return active == other.active && perObject == other.perObject && modifications.equals(other.modifications);
        }
    }

    /** The effect of a static ability. */
    ContinuousEffect(Ability.Static ability, Scope scope, long timestamp) {
        this(ability, ability.modifications(), scope, timestamp, false);
    }

    /** An effect on a fixed set of objects. */
    ContinuousEffect(List<Modification> modifications, Scope scope, long timestamp) {
        this(null, modifications, scope, timestamp, false);
    }

    static ContinuousEffect ofCounters(List<Modification> modifications, Scope scope, long timestamp) {
        return new ContinuousEffect(null, modifications, scope, timestamp, true);
    }

    private ContinuousEffect(
            Ability.@Nullable Static ability,
            List<Modification> modifications,
            Scope scope,
            long timestamp,
            boolean fromCounters) {
        this.ability = ability;
        this.scope = scope;
        this.timestamp = timestamp;
        this.fromCounters = fromCounters;
        printed = modifications;
        int written = 0;
        boolean allCommute = true;
        List<Subject> lenders = List.of();
        for (Modification modification : modifications) {
            if (modification instanceof Modification.Borrow borrow) {
                lenders = Build.join(lenders, List.of(borrow.from()));
            }
            layers.add(Layer.of(modification));
            written |= Writes.directly(modification);
            allCommute &= Writes.commutes(modification);
        }
        writes = written;
        commutes = allCommute;
        first = Layer.first(modifications);
        List<Amount> amounts = FixedAmounts.varying(modifications);
        amountsVary = !amounts.isEmpty();
        subjectReads = ability == null ? FactsRead.NOTHING : SUBJECT_READS.of(ability.subject());
        conditionReads = FactsRead.by(condition());
        amountReads = FactsRead.by(amounts);
        lenderReads = lenders.isEmpty()
                ? FactsRead.NOTHING
                : FactsRead.by(new Condition.Matches(Build.union(lenders), Filter.Quality.NO_ABILITIES));
        // An early effect can change what its own condition reads, so that sees each object as it is before the effect.
        boolean testedInItsLayer = first.before(Layer.ABILITY) && (conditionReads.facets() & first.unsettled) != 0;
        boolean perObject = testedInItsLayer || conditionReads.it() || amountReads.it();
        value = new Value(perObject || !varies(), perObject, printed);
        heldBack = looksAhead();
    }

    private static int compare(ContinuousEffect one, ContinuousEffect other) {
        if (one.defining() != other.defining()) {
            return one.defining() ? -1 : 1;
        }
        if (one.timestamp != other.timestamp) {
            return Long.compare(one.timestamp, other.timestamp);
        }
        int bySource = one.sourceId().compareTo(other.sourceId());
        return bySource != 0 ? bySource : Boolean.compare(one.fromCounters, other.fromCounters);
    }

    private String sourceId() {
        return scope.source() == null ? "" : scope.source().id();
    }

    Ability.@Nullable Static ability() {
        return ability;
    }

    List<Modification> printed() {
        return printed;
    }

    boolean fromCounters() {
        return fromCounters;
    }

    Condition condition() {
        return ability == null ? Condition.Fact.ALWAYS : ability.condition();
    }

    boolean sharesLayerWith(ContinuousEffect other) {
        return layers.size() == 1 ? other.layers.contains(first) : !Collections.disjoint(layers, other.layers);
    }

    boolean readsLibrary() {
        return conditionReads.far() == Facets.ALL
                && !Understanding.find(condition(), Subject.Top.class).isEmpty();
    }

    boolean defining() {
        return ability != null && ability.defining();
    }

    boolean varies() {
        return amountsVary || condition() != Condition.Fact.ALWAYS;
    }

    /** Returns whether it has one value for all objects, which can change. */
    boolean needsEvaluating() {
        return varies() && !value.perObject();
    }

    Value value() {
        return value;
    }

    /** Takes a new value, and returns whether it differs from the old. */
    boolean value(Value now) {
        boolean differs = !now.sameAs(value);
        value = now;
        return differs;
    }

    Value evaluate(Reckoner reckoner, Trail trail) {
        Reads reads = scope.board().reads();
        reads.it = false;
        boolean active = reckoner.holds(condition(), scope, null, trail);
        List<Modification> modifications = active && amountsVary
                ? FixedAmounts.fixedBy(printed, amount -> reckoner.amount(amount, scope, null, trail))
                : printed;
        return reads.it ? new Value(true, true, printed) : new Value(active, false, modifications);
    }

    boolean active() {
        return value.active() && !heldBack;
    }

    boolean heldBack() {
        return heldBack;
    }

    /** See {@link Feedback}. */
    void heldBack(boolean is) {
        heldBack = is;
    }

    /** Returns whether it reads, of other objects, something that is not yet final where it applies. */
    boolean looksAhead() {
        return ((subjectReads.ofOthers() | conditionReads.ofOthers()) & first.unsettled) != 0
                || (amountReads.ofOthers() & Layer.SET.unsettled) != 0;
    }

    /** Returns the facets of an object, part-way through the layers, that can decide whether this applies to it. */
    int testedFacets() {
        return subjectReads.facets() | (value.perObject() ? conditionReads.facets() : 0);
    }

    /** Goes on as an older effect of the same ability left off. */
    void takeOver(ContinuousEffect old) {
        if (!old.value.perObject()) {
            value = old.value;
        }
        heldBack = old.heldBack;
    }

    /** Returns whether it waits for the other: it depends on it, and they are in no loop (613.8b). */
    boolean waitsFor(ContinuousEffect other) {
        return dependsOn.contains(other) && !other.reaches(this, new HashSet<>());
    }

    private boolean reaches(ContinuousEffect goal, Set<ContinuousEffect> seen) {
        return this == goal || (seen.add(this) && dependsOn.stream().anyMatch(next -> next.reaches(goal, seen)));
    }

    /** Returns an ability that stands for a predicate that is not understood, the same one each time. */
    Ability standIn(Modification.Unread unread) {
        return unreadParts.computeIfAbsent(
                unread,
                key -> new Ability.Unread(
                        unread.topics(), Subject.Ref.SELF, EnumSet.allOf(Zone.class), "effect", unread.text()));
    }
}
