package dev.judgecall.magic.object;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.RuleChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A player or an object: anything that can be affected, damaged or targeted. */
public abstract class Entity extends Fact {
    private static final Map<String, Long> NO_COUNTERS = Map.of();

    private Map<String, Long> counters = NO_COUNTERS;
    private List<Permanent> attachments = List.of();
    private Set<String> designations = Set.of();
    private Characteristics characteristics = Characteristics.NONE;

    /** Returns the name that documents use for this. */
    public abstract String id();

    /** Returns the name that sentences use for this. */
    public abstract String label();

    /** Returns the controller; the owner of an object that has none; a player for themselves. */
    public abstract Player controller();

    /** Returns whether this has left its zone or the game. What it then holds is its last known information. */
    public abstract boolean gone();

    /** Returns the place among things that happen at once: players in turn order, then objects by timestamp. */
    public abstract long order();

    public static int byOrder(Entity one, Entity other) {
        return Long.compare(one.order(), other.order());
    }

    /** Returns whether this can affect the game and be affected: it is neither gone nor phased out. */
    public boolean present() {
        return !gone();
    }

    public final Characteristics characteristics() {
        return characteristics;
    }

    public final void characteristics(Characteristics current) {
        characteristics = current;
    }

    public final boolean has(String keyword) {
        return characteristics.has(keyword);
    }

    /** Returns whether an effect changes that rule for this. */
    public boolean under(RuleChange change) {
        return characteristics.under(change);
    }

    public final Map<String, Long> counters() {
        return counters;
    }

    @SuppressWarnings("ReferenceEquality") // Rules ask this of everything, and most things have none.
    public final long count(String kind) {
        return counters == NO_COUNTERS ? 0 : counters.getOrDefault(kind, 0L);
    }

    public void setCounters(String kind, long number) {
        if (number == count(kind)) {
            return;
        }
        Map<String, Long> next = new TreeMap<>(counters);
        if (number > 0) {
            next.put(kind, number);
        } else {
            next.remove(kind);
        }
        counters = next.isEmpty() ? NO_COUNTERS : next;
    }

    /** Returns what is attached to this, phased out or not. */
    public final List<Permanent> attachments() {
        return attachments;
    }

    public final boolean hasAttachments() {
        return !attachments.isEmpty();
    }

    /** Returns whether this is a kind of thing that can be dealt damage. */
    public boolean damageable() {
        return false;
    }

    /** Returns whether an effect says that this can't get counters of the kind. */
    public boolean barredFrom(String kind) {
        return characteristics.rules(RuleChange.CANT_GET_COUNTERS).stream()
                .anyMatch(held ->
                        held.rule().counter() == null || kind.equals(held.rule().counter()));
    }

    public final boolean designated(String designation) {
        return designations.contains(designation);
    }

    public final void addAttachment(Permanent attachment) {
        if (attachments.isEmpty()) {
            attachments = new ArrayList<>();
        }
        attachments.add(attachment);
    }

    public final void dropAttachment(Permanent attachment) {
        if (!attachments.isEmpty()) {
            attachments.remove(attachment);
        }
    }

    public final Set<String> designations() {
        return designations;
    }

    public void designate(String designation, boolean has) {
        Set<String> next = new TreeSet<>(designations);
        if (has) {
            next.add(designation);
        } else {
            next.remove(designation);
        }
        designations = next;
    }
}
