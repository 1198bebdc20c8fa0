package dev.judgecall.bench;

import dev.judgecall.Answerer;
import dev.judgecall.Game;
import dev.judgecall.baseline.RescanningReferee;
import dev.judgecall.magic.position.Position;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Work on every permanent: a fresh position, and a check in which every creature dies and each death triggers. */
public class WholeBoardBenchmark {
    /** A board that is quiet. */
    @State(Scope.Thread)
    public static class Quiet {
        @Param({"100", "1000", "10000"})
        public int permanents;

        Position position;

        @Setup
        public void read() {
            position = Boards.of(permanents, false);
            Boards.age();
        }
    }

    /** A board on which every creature has lethal damage, set up and not yet checked. */
    @State(Scope.Thread)
    public static class Doomed {
        @Param({"100", "1000"})
        public int permanents;

        Position position;
        Game game;
        RescanningReferee baseline;

        @Setup
        public void read() {
            position = Boards.of(permanents, true);
        }

        @Setup(Level.Invocation)
        public void setUp() {
            game = Boards.REFEREE
                    .game(position)
                    .answerer(Answerer.FIRST)
                    .automaticChecks(false)
                    .start();
            baseline = Boards.baseline(position);
        }

        @TearDown(Level.Invocation)
        public void close() {
            game.close();
        }
    }

    @Benchmark
    public Object fresh(Quiet board) {
        return Boards.REFEREE.judge(board.position).state();
    }

    @Benchmark
    public Object freshBaseline(Quiet board) {
        return Boards.baseline(board.position).check();
    }

    @Benchmark
    public Object wipe(Doomed board) {
        return board.game.check();
    }

    @Benchmark
    public Object wipeBaseline(Doomed board) {
        return board.baseline.check();
    }
}
