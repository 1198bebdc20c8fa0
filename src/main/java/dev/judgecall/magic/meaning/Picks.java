package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Player;

/** What each player picked in a decision, as the digits of one number, which a position stores as the tally. */
public final class Picks {
    public static final int MOST_SEATS = 16;
    private static final int BITS = 3;

    private Picks() {}

    public static long digit(int alternative, Player player, Board board) {
        return (long) alternative << (BITS * (board.players().indexOf(player) % MOST_SEATS));
    }

    static int of(long tally, Player player, Board board) {
        return (int) (tally / digit(1, player, board)) & Instruction.Decide.MOST_ALTERNATIVES;
    }
}
