package dev.judgecall.magic.turn;

import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Legality;
import dev.judgecall.magic.stack.Play;
import dev.judgecall.magic.stack.Plays;
import java.util.Iterator;
import java.util.List;

/** Passes for a player of whose conceivable actions the rules allow none. */
public final class AutoPass {
    private final Plays plays;
    private final Declarations declarations;
    private final Legality legality;
    private final Turns turns;

    public AutoPass(Plays plays, Declarations declarations, Legality legality, Turns turns) {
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
                tryEach(
                        player,
                        player.side().stream()
                                .flatMap(member -> plays.conceivable(member).stream())
                                .toList()
                                .iterator());
            }
        });
    }

    private void tryEach(Player player, Iterator<Play> rest) {
        if (!rest.hasNext()) {
            turns.pass(player, " automatically, having no legal action");
            return;
        }
        Play play = rest.next();
        plays.examine(play, null, List.of(), () -> {
            if (play.refusal() != null) {
                tryEach(player, rest);
            }
        });
    }
}
