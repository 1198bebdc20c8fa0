package dev.judgecall.magic.turn;

import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.play.LegalPlays;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Legality;
import java.util.List;

/** Passes for a player of whose conceivable actions the rules allow none. */
public final class AutoPass {
    private final LegalPlays plays;
    private final Declarations declarations;
    private final Legality legality;
    private final Turns turns;

    public AutoPass(LegalPlays plays, Declarations declarations, Legality legality, Turns turns) {
        this.plays = plays;
        this.declarations = declarations;
        this.legality = legality;
        this.turns = turns;
    }

    public void consider(Player player) {
        // An unknown card might be an instant.
        if (player.side().stream().anyMatch(member -> member.pile(Zone.HAND).holdsUnknown())) {
            return;
        }
        List<Attempt> combat = player.side().stream()
                .flatMap(member -> declarations.conceivable(member).stream())
                .toList();
        legality.examine(combat, () -> {
            if (combat.stream().allMatch(attempt -> attempt.refusal() != null)) {
                plays.any(player, found -> {
                    if (found.actions().isEmpty()) {
                        turns.pass(player, " automatically, having no legal action");
                    }
                });
            }
        });
    }
}
