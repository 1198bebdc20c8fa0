package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Set;

/** One event that one triggered ability waits for. */
public final class Watcher extends Fact {
    private static final Set<EventKind> LOOK_BACK = Set.of(
            EventKind.SACRIFICE, EventKind.DESTROY, EventKind.UNATTACH, EventKind.LOSE_GAME, EventKind.PLANESWALK_AWAY);
    private static final Set<EventKind> ONCE_FOR_SUBJECT =
            Set.of(EventKind.DAMAGE, EventKind.DEALS_DAMAGE, EventKind.BLOCKS, EventKind.BECOMES_BLOCKED);

    private final Armed armed;
    private final EventPattern pattern;

    public Watcher(Armed armed, EventPattern pattern) {
        this.armed = armed;
        this.pattern = pattern;
    }

    Armed armed() {
        return armed;
    }

    public GameObject source() {
        return armed.source();
    }

    public EventKind kind() {
        return pattern.kind();
    }

    /** Returns whether it watches only its own source. */
    public boolean own() {
        return pattern.subject() == Subject.Ref.SELF;
    }

    public List<Integer> chapters() {
        return armed.ability().chapters();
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
                : LOOK_BACK.contains(kind());
    }

    public boolean sees(Happening happening) {
        Scope scope = armed.scope();
        Condition when = armed.ability().when();
        return scope.board()
                .effort()
                .matched(happening.fits(pattern, scope)
                        && (when == Condition.Fact.ALWAYS
                                || happening.bind(scope).holds(when)));
    }

    /** Returns what simultaneous events have in common when they trigger this only once. */
    Object occasion(Happening happening) {
        if (pattern.once()) {
            // "One or more creatures deal combat damage to a player" triggers for each player.
            return kind() == EventKind.DEALS_DAMAGE && happening.other() instanceof Player player ? player : this;
        }
        return ONCE_FOR_SUBJECT.contains(kind()) && pattern.other() == Subject.Ref.ANY
                ? happening.subject()
                : happening;
    }
}
