package dev.judgecall.judging.audit;

import dev.judgecall.document.tree.Node;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something in a position that an engine may have overlooked.
 *
 * @param absent objects that it may not have seen at all
 * @param exiled objects that it may have exiled beforehand
 * @param silent objects whose abilities it may not have applied
 * @param detail one statement of an object, such as its counters
 */
record Oversight(Cause cause, Set<String> absent, Set<String> exiled, Set<String> silent, Node.@Nullable Entry detail) {
    static Oversight ofObjects(Cause cause, Set<String> ids) {
        return new Oversight(cause, ids, Set.of(), Set.of(), null);
    }

    static Oversight ofAbilities(Cause cause, Set<String> ids) {
        return new Oversight(cause, Set.of(), Set.of(), ids, null);
    }

    static Oversight ofDetail(Cause cause, Node.Entry detail) {
        return new Oversight(cause, Set.of(), Set.of(), Set.of(), detail);
    }

    /** Returns the position as that engine would see it. */
    Node.Mapping applyTo(Sketch sketch, Set<Object> removed) {
        Set<Object> parts = sketch.partsOf(absent);
        parts.addAll(sketch.partsOf(exiled));
        parts.addAll(removed);
        if (detail != null) {
            parts.add(detail);
        }
        Node.Mapping position = sketch.without(parts, silent);
        exiled.stream().filter(id -> !sketch.isGone(id, removed)).sorted().forEach(id -> sketch.exileIn(position, id));
        return position;
    }
}
