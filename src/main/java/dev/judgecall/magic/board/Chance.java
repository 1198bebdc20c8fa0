package dev.judgecall.magic.board;

import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Pile;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What is left to chance. The seed decides it, and the verdict says so where that could show. */
public final class Chance {
    private Chance() {}

    public static void shuffle(Board board, Player player) {
        Pile library = player.pile(Zone.LIBRARY);
        library.shuffle(board.random());
        board.assumed().shuffled(player.id());
        board.deeds().did(player, Deeds.SHUFFLE);
    }

    /** Says that cards are about to be taken from the top of a library. */
    public static void takeFromTop(Board board, Player player, long cards) {
        Pile library = player.pile(Zone.LIBRARY);
        long buried = board.assumed().buried(player.id());
        if ((board.assumed().wasShuffled(player.id()) || (buried > 1 && cards > library.size() - buried))
                && matters(library, cards)) {
            board.assumed()
                    .add(
                            player.id(),
                            "701.24a",
                            "The cards taken from " + player.id()
                                    + "'s library are those of one possible shuffle. `options.seed` picks another");
        }
    }

    public static List<ZoneObject> discards(Board board, Player player, long cards) {
        Pile pile = player.pile(Zone.HAND);
        List<ZoneObject> hand = new ArrayList<>(pile.all());
        Collections.shuffle(hand, board.random());
        if (matters(pile, cards)) {
            board.assumed()
                    .add(
                            player.id(),
                            "701.9b",
                            "What " + player.id()
                                    + " discards at random is one possible outcome. `options.seed` picks another");
        }
        return hand.stream().limit(cards).toList();
    }

    private static boolean matters(Pile pile, long taken) {
        return taken > 0 && taken < pile.size() && !pile.objects().stream().allMatch(ZoneObject::unknown);
    }

    /** Returns one of so many outcomes, from 0, and says that an answer to the question would state it. */
    public static int outcome(Board board, Entity source, int outcomes, String rule, String ask) {
        board.assumed()
                .add(
                        source.id(),
                        rule,
                        "What chance decides for " + source.label() + " is one possible outcome. An answer to `" + ask
                                + "` in `choices` states it, and `options.seed` picks another");
        return board.random().nextInt(outcomes);
    }
}
