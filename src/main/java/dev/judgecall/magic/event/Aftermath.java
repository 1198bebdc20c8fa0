package dev.judgecall.magic.event;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.meaning.GameEvent;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A change that has just been committed, replaced or forbidden, for the rules that explain it. */
public final class Aftermath extends Fact {
    private final ProposedEvent change;

    Aftermath(ProposedEvent change) {
        this.change = change;
    }

    public ProposedEvent change() {
        return change;
    }

    public EventKind kind() {
        return change.kind();
    }

    public Entity subject() {
        return change.subject();
    }

    public boolean performed() {
        return change.performed;
    }

    /** Returns whether it was replaced or forbidden. Draws that are only taken one by one were neither. */
    public boolean diverted() {
        return change.narration.diverted && (kind() != EventKind.DRAW || change.riders.isEmpty());
    }

    /** Returns whether a cost or a turn-based action made it, and no effect. */
    public boolean notByEffect() {
        return !change.byEffect;
    }

    /** Returns whether it is told under one of the rules for paying a cost (601, 602, 606). */
    public boolean payment() {
        return change.narration.rule != null && change.narration.rule.startsWith("60");
    }

    /** Returns whether it is how a permanent enters, as its first counters are. */
    public boolean partOfEntering() {
        return change.parent != null && change.parent.entering();
    }

    /** Returns whether it is damage that a shield sent here, and that an effect then changed. */
    public boolean changedAfterRedirection() {
        return change.splitFrom != null && change.performed && change.narration.diverted;
    }

    /** Returns the amount before any effect changed it. */
    public long amountProposed() {
        return change.narration.amount;
    }

    /** Returns what a moved object became. */
    public @Nullable GameObject became() {
        return change.after;
    }

    /** Returns the ids, as a question lists them, of the replacement effects that have had their turn. */
    public Set<String> replacedBy() {
        Set<String> ids = new HashSet<>();
        for (Object key : change.spent) {
            Object source = key instanceof List<?> own
                    ? own.get(0)
                    : key instanceof ReplacementEffect effect ? effect.source() : key;
            if (source instanceof Entity entity) {
                ids.add(entity.id());
            } else if (source == null || source.equals("regeneration") || source.equals("shield")) {
                ids.add(Objects.toString(source, "effect"));
            } else {
                ids.add(subject().id());
            }
        }
        return ids;
    }

    /** Returns the events that abilities would have seen, had nothing replaced or forbidden it. */
    public List<GameEvent> asProposed() {
        Entity first = Objects.requireNonNullElse(change.narration.subject, subject());
        if (kind() == EventKind.DESTROY && !performed()) {
            return List.of(new Supposed(EventKind.ZONE_CHANGE, first, null, Zone.BATTLEFIELD, Zone.GRAVEYARD));
        }
        return events(first, change.narration.to);
    }

    /** Returns the events that abilities do see. */
    public List<GameEvent> asHappened() {
        return performed() ? events(subject(), change.to()) : List.of();
    }

    private List<GameEvent> events(Entity subject, @Nullable Zone to) {
        Entity other = change.other();
        GameEvent event = new Supposed(kind(), subject, other, change.from(), to);
        return kind() == EventKind.DAMAGE && other != null
                ? List.of(event, new Supposed(EventKind.DEALS_DAMAGE, other, subject, null, null))
                : List.of(event);
    }

    /** Returns, for a sentence, what happened in the place of the event. */
    public String instead() {
        Zone to = change.to();
        if (performed() && to != null && subject() instanceof GameObject moved) {
            return moved.label() + " was " + Narrator.put(moved, to) + " instead"
                    + (change.from() == Zone.BATTLEFIELD && change.narration.to == Zone.GRAVEYARD
                            ? ", and so never died"
                            : "");
        }
        if (kind() == EventKind.DESTROY) {
            return subject().label() + " was not destroyed";
        }
        if (kind() == EventKind.DAMAGE) {
            return performed() ? "the damage went to " + subject().label() + " instead" : "the damage was never dealt";
        }
        return "the event was " + (change.forbidden ? "forbidden" : "replaced") + ", and never happened";
    }

    private final class Supposed extends GameEvent {
        private final @Nullable Zone from;
        private final @Nullable Zone to;

        Supposed(EventKind kind, Entity subject, @Nullable Entity other, @Nullable Zone from, @Nullable Zone to) {
            super(kind, subject);
            this.from = from;
            this.to = to;
            other(other);
            amount(change.narration.amount);
            combat(change.combat());
            counter(change.counter());
            mana(change.mana());
        }

        @Override
        public @Nullable Zone from() {
            return from;
        }

        @Override
        public @Nullable Zone to() {
            return to;
        }
    }
}
