package dev.judgecall.skirmish;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.kernel.Session;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mechanics of ending a round and the match. The rules say who scores and who wins. */
public final class Scoring {
    private final Session session;
    private final EffectQueue queue;
    private final Table table;
    private final List<Point> points = new ArrayList<>();
    private final List<RoundWin> wins = new ArrayList<>();

    private record RoundWin(Contender player, long points, long against) {}

    Scoring(Session session, EffectQueue queue, Table table) {
        this.session = session;
        this.queue = queue;
        this.table = table;
    }

    public void score(Fighter unit, @Nullable Fighter beaten) {
        Point point = new Point(unit, beaten);
        points.add(point);
        session.put(point);
    }

    public void winRound(Contender player, long own, long against) {
        wins.add(new RoundWin(player, own, against));
    }

    /** Explains the round from left to right, credits its winners and clears the table. */
    public void finishRound(QueuedEffect.RoundEnd end, String rule) {
        int entry = queue.found(end, "", "Both players have passed, so the round ends.");
        points.sort(Comparator.comparingLong(point -> point.unit.place()));
        for (Point point : points) {
            session.log().add("point", rule, point.unit.id(), point.text(), entry);
            session.remove(point);
        }
        wins.sort(Comparator.comparingInt(win -> win.player().seat()));
        for (RoundWin win : wins) {
            Contender player = win.player();
            player.roundsWon = Numbers.add(player.roundsWon, 1);
            String text = player.name() + " wins the round" + (win.points() == win.against() ? " on a tie, " : ", ")
                    + win.points() + " to " + win.against() + ", and has won " + rounds(player) + ".";
            session.log().add("round-win", rule, player.name(), text, entry);
        }
        points.clear();
        wins.clear();
        table.clear();
        session.log().add("clear", rule, "", "The slots are cleared, and both players may play again.", entry);
    }

    public void winMatch(QueuedEffect.MatchEnd end, Contender winner) {
        queue.found(end, winner.name(), winner.name() + " has won " + rounds(winner) + ", and so wins the match.");
        session.end(List.of(winner.name()));
    }

    public void drawMatch(QueuedEffect.MatchEnd end) {
        queue.found(end, "", "Both players have won enough rounds, so the match is a draw.");
        session.end(List.of());
    }

    private static String rounds(Contender player) {
        return player.roundsWon + (player.roundsWon == 1 ? " round" : " rounds");
    }
}
