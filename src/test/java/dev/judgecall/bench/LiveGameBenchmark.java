package dev.judgecall.bench;

import dev.judgecall.Game;
import dev.judgecall.Update;
import dev.judgecall.baseline.RescanningReferee;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Zone;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One change to a long-lived game, and the check that follows it, beside the baseline. */
public class LiveGameBenchmark {
    private static final Action.Host LETHAL = new Action.SetDamage(Boards.VICTIM, 99);
    private static final Action.Host RETURN = new Action.Move(Boards.VICTIM, Zone.BATTLEFIELD, null);

    /** A board in both referees. */
    @State(Scope.Thread)
    public static class Table {
        @Param({"10", "100", "1000"})
        public int permanents;

        Game game;
        RescanningReferee baseline;
        RescanningReferee.Piece victim;
        long damage;

        @Setup
        public void start() {
            Position position = Boards.of(permanents, false);
            game = Boards.REFEREE.start(position);
            baseline = Boards.baseline(position);
            victim = baseline.battlefield().get(Boards.VICTIM.get(0));
        }
    }

    /** Brings the victim back before each death, outside the timing. */
    @State(Scope.Thread)
    public static class RevivingTable extends Table {
        @Setup(Level.Invocation)
        public void revive() {
            game.apply(RETURN);
            baseline.put(victim);
        }
    }

    @Benchmark
    public Object idle(Table table) {
        return table.game.check();
    }

    @Benchmark
    public Object idleBaseline(Table table) {
        return table.baseline.check();
    }

    @Benchmark
    public Object mark(Table table) {
        table.damage = 1 - table.damage;
        return table.game.apply(new Action.SetDamage(Boards.VICTIM, table.damage));
    }

    @Benchmark
    public Object markBaseline(Table table) {
        table.victim.damage = 1 - table.victim.damage;
        return table.baseline.check();
    }

    @Benchmark
    public Object death(RevivingTable table) {
        Update update = table.game.apply(LETHAL);
        if (update.events().size() < 2) {
            throw new IllegalStateException("Nothing died: " + update.events());
        }
        return update;
    }

    @Benchmark
    public Object deathBaseline(RevivingTable table) {
        table.victim.damage = 99;
        return table.baseline.check();
    }
}
