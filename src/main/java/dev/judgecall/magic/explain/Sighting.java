package dev.judgecall.magic.explain;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.trigger.TriggerEvent;
import java.util.List;
import java.util.Objects;

/** An event that triggered abilities are shown, whether or not any waits for it. */
public final class Sighting extends Fact {
    private final TriggerEvent event;
    private final Board board;

    Sighting(TriggerEvent event, Board board) {
        this.event = event;
        this.board = board;
    }

    public TriggerEvent event() {
        return event;
    }

    /** Returns, if it is the start of the combat damage step, the blocked attackers whose blockers have all left. */
    public List<Permanent> blockedByNothing() {
        return event.kind() != EventKind.STEP || board.turn().step() != Step.COMBAT_DAMAGE
                ? List.of()
                : board.permanents().stream()
                        .filter(creature -> creature.attacking()
                                && creature.blocked()
                                && Objects.requireNonNull(creature.combat())
                                        .foes()
                                        .isEmpty()
                                && (!creature.struckFirst() || creature.has("double strike")))
                        .toList();
    }
}
