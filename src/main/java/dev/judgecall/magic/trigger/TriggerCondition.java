package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Deeds;
import dev.judgecall.magic.board.Watching;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Set;

/** One event that one triggered ability waits for. */
public final class TriggerCondition extends Fact {
    private static final Set<EventKind> LOOK_BACK = Set.of(
            EventKind.SACRIFICE, EventKind.DESTROY, EventKind.UNATTACH, EventKind.LOSE_GAME, EventKind.PLANESWALK_AWAY);
    private static final Set<EventKind> ONCE_FOR_SUBJECT =
            Set.of(EventKind.DAMAGE, EventKind.DEALS_DAMAGE, EventKind.BLOCKS, EventKind.BECOMES_BLOCKED);

    private final WorkingTrigger trigger;
    private final EventPattern pattern;

    public TriggerCondition(WorkingTrigger trigger, EventPattern pattern) {
        this.trigger = trigger;
        this.pattern = pattern;
    }

    WorkingTrigger trigger() {
        return trigger;
    }

    public GameObject source() {
        return trigger.source();
    }

    public EventKind kind() {
        return pattern.kind();
    }

    /** Returns whether it watches only its own source. */
    public boolean own() {
        return pattern.subject() == Subject.Ref.SELF;
    }

    boolean caused() {
        return pattern.cause() != Subject.Ref.ANY;
    }

    public List<Integer> chapters() {
        return trigger.ability().chapters();
    }

    public boolean chapter() {
        return !chapters().isEmpty();
    }

    /** Returns whether its kind of event is one for which the game looks back in time (603.10). */
    public boolean looksBack() {
        return kind() == EventKind.ZONE_CHANGE
                ? !pattern.from().isEmpty()
                        && Set.of(Zone.BATTLEFIELD, Zone.GRAVEYARD).containsAll(pattern.from())
                        && !pattern.to().contains(Zone.BATTLEFIELD)
                : LOOK_BACK.contains(kind()) || Deeds.PHASE_OUT.equals(pattern.counter());
    }

    /** Counts it in or, with -1, out. */
    public void count(Watching watching, int change) {
        watching.count(pattern, looksBack(), change);
    }

    public boolean sees(TriggerEvent event) {
        Scope scope = trigger.scope();
        Condition when = trigger.ability().when();
        return scope.board()
                .effort()
                .matched(event.fits(pattern, scope)
                        && (when == Condition.Fact.ALWAYS || event.bind(scope).holds(when)));
    }

    Object sharedBy(TriggerEvent event) {
        if (pattern.once()) {
            // "One or more creatures attack a player" triggers for each player (603.2c).
            return pattern.onceForOthers() || pattern.other() == Subject.Ref.ANY || event.other() == null
                    ? this
                    : event.other();
        }
        return pattern.onceForOthers() || (ONCE_FOR_SUBJECT.contains(kind()) && pattern.other() == Subject.Ref.ANY)
                ? event.subject()
                : event;
    }
}
