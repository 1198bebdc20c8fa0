package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.report.Prose;
import dev.judgecall.magic.trigger.Triggers;
import java.util.List;

/** Carries out the instructions about hidden cards, choices and chance. */
record CardSteps(Session session, Board board, Triggers triggers, LastingEffects lasting) {

    /** Returns false where an option can't be chosen, because it can't be done (608.2d). */
    boolean possible(CardStep step, Scope scope) {
        return !(step instanceof CardStep.Reveal reveal)
                || !scope.live(reveal.cards()).isEmpty();
    }

    void carryOut(CardStep step, Execution execution) {
        if (step instanceof CardStep.Reveal reveal) {
            List<Entity> cards = execution.scope.live(reveal.cards());
            session.log()
                    .add(
                            "reveal",
                            "701.20a",
                            "",
                            "Revealed: " + Prose.labels(cards) + ".",
                            session.log().context());
            execution.actedOn(cards);
            execution.introduces(() -> cards);
        }
    }
}
