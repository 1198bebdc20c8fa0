package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.trigger.TriggerEvent;
import dev.judgecall.magic.trigger.Triggers;
import java.util.Objects;

/** Carries out each {@link EffectStep}. */
final class EffectSteps {
    private final Session session;
    private final Board board;
    private final Triggers triggers;
    private final LastingEffects lasting;

    EffectSteps(Session session, Board board, Triggers triggers, LastingEffects lasting) {
        this.session = session;
        this.board = board;
        this.triggers = triggers;
        this.lasting = lasting;
    }

    void carryOut(EffectStep step, Execution execution) {
        becomeBlocked((EffectStep.BecomeBlocked) step, execution);
    }

    private void becomeBlocked(EffectStep.BecomeBlocked step, Execution execution) {
        for (Permanent attacker : execution.scope.live(step.attackers(), Permanent.class)) {
            if (attacker.attacking() && !attacker.blocked()) {
                execution.propose(ProposedEvent.records(attacker, () -> {
                            Objects.requireNonNull(attacker.combat()).block();
                            board.stale().altered(attacker);
                            triggers.announce(new TriggerEvent(
                                    EventKind.BECOMES_BLOCKED,
                                    attacker,
                                    null,
                                    session.log().context()));
                        })
                        .told("509.1h", attacker.label() + " becomes blocked"));
            }
        }
    }
}
