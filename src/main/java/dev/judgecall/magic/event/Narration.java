package dev.judgecall.magic.event;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.RuleFinding;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the explanation will say of one change. */
final class Narration {
    @Nullable
    String rule;

    @Nullable
    String sentence;
    /** The amount and the zone as they were proposed. */
    long amount;

    /** Who or what it was proposed for, if that has been noted: damage can be redirected. */
    @Nullable
    Entity subject;

    @Nullable
    Zone to;

    @Nullable
    Reason reason;
    /** The change that had the same result and came first (704.7). */
    @Nullable
    ProposedEvent sameAs;

    List<Note> notes = List.of();
    /** Whether it, or a result that is not told separately, was replaced or forbidden. */
    boolean diverted;

    int entry = Entry.NO_CAUSE;

    /** A state-based action that calls for the change. */
    record Reason(RuleFinding finding, String because, int cause) {}

    /** Something that replaced or forbade the change. */
    record Note(String type, String rule, String text) {}

    void add(Note note) {
        notes = Stream.concat(notes.stream(), Stream.of(note)).toList();
    }

    boolean told() {
        return rule != null || reason != null;
    }
}
