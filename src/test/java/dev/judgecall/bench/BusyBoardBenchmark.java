package dev.judgecall.bench;

import dev.judgecall.Answerer;
import dev.judgecall.Game;
import dev.judgecall.Update;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Boards of typical Commander permanents. Putting the abilities that trigger on the stack is timed, and resolving them is not. */
public class BusyBoardBenchmark {
    /** A player who drains life aims at themselves, so that the game goes on for ever. */
    static final Answerer AT_ONESELF = question -> question.options().contains(question.player())
            ? Optional.of(question.pick(question.player()))
            : Answerer.FIRST.answer(question);

    private static final Action.Host LETHAL = new Action.SetDamage(Boards.VICTIM, 99);
    private static final Action.Host RETURN = new Action.Move(Boards.VICTIM, Zone.BATTLEFIELD, null);
    private static final Action RESOLVE = new Action.Resolve(true);

    /** A long-lived game of 100 permanents. */
    @State(Scope.Thread)
    public abstract static class Hundred {
        @Param({"plain", "busy"})
        public String board;

        Game game;

        @Setup
        public void start() {
            Position position = board.equals("busy") ? Boards.busy() : Boards.of(100, false);
            // A creature that enters draws a card on the busy board, and no library may run out.
            List<ObjectState> library =
                    List.of(ObjectState.builder().unknown(240_000).build());
            List<PlayerState> players = position.players().stream()
                    .map(player ->
                            PlayerState.builder().from(player).library(library).build())
                    .toList();
            game = Boards.REFEREE
                    .game(Position.builder().from(position).players(players).build())
                    .answerer(AT_ONESELF)
                    .start();
            Boards.age();
        }

        void prepare(Action.Host change) {
            game.apply(change);
            if (board.equals("busy")) {
                game.apply(RESOLVE);
            }
        }
    }

    /** The victim is on the battlefield. */
    public static class Alive extends Hundred {
        @Setup(Level.Invocation)
        public void revive() {
            prepare(RETURN);
        }
    }

    /** The victim is in the graveyard. */
    public static class Dead extends Hundred {
        @Setup(Level.Invocation)
        public void kill() {
            prepare(LETHAL);
        }
    }

    /** The busy board with like tokens under Coat of Arms. */
    @State(Scope.Thread)
    public static class Swarm {
        @Param({"1000", "10000"})
        public int tokens;

        Position position;

        @Setup
        public void read() {
            position = Boards.busyWithTokens(tokens);
            Boards.age();
        }
    }

    @Benchmark
    public Object dies(Alive table) {
        return requireEvents(table.game.apply(LETHAL), 2);
    }

    @Benchmark
    public Object enters(Dead table) {
        return requireEvents(table.game.apply(RETURN), 1);
    }

    @Benchmark
    public Object swarm(Swarm board) {
        return Boards.REFEREE.judge(board.position, Answerer.FIRST).state();
    }

    private static Update requireEvents(Update update, int least) {
        if (update.events().size() < least) {
            throw new IllegalStateException("The victim did not move: " + update.events());
        }
        return update;
    }
}
