package dev.judgecall;

import dev.judgecall.kernel.Answers;
import dev.judgecall.kernel.Ask;
import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.TurnState;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.run.MagicGame;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.setup.Validation;
import dev.judgecall.magic.stack.Attempt;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A long-lived game of Magic. It takes changes one at a time, and examines again only what they touch. Thread-safe:
 * calls take turns. A call that throws, like an action that is refused, leaves the game as it was.
 */
public final class Game implements AutoCloseable {
    private final MagicGame game;
    private final Broadcast broadcast;
    private final @Nullable QuestionTimer timer;
    private final Answerer whenTimeIsUp;
    /** The position's own actions that a question has held up. */
    private final Deque<Action> script;

    private final int scriptLength;
    private @Nullable Ask<?> announced;
    private @Nullable Update latest;
    private boolean busy;
    private boolean closed;

    private Game(Builder builder) {
        ValidPosition valid = Validation.validate(builder.position, builder.referee.cards());
        Answers answers = AskedQuestion.answers(valid.position().choices(), builder.answerer);
        game = new MagicGame(
                builder.referee.rulebook().magic(builder.referee.explains()),
                builder.referee.cards(),
                valid,
                answers,
                false,
                builder.referee.explains());
        broadcast = new Broadcast(builder.listeners);
        timer = builder.timeLimit == null ? null : new QuestionTimer(builder.timeLimit);
        whenTimeIsUp = builder.whenTimeIsUp;
        script = new ArrayDeque<>(valid.position().actions());
        scriptLength = script.size();
    }

    /**
     * Takes an action, and then runs the procedure of rule 117.5 unless automatic checks are off. A player's action is
     * always followed by that procedure.
     *
     * @throws InvalidPositionException if it names something that is not in the game, or an answer to it is illegal
     * @throws LimitExceededException if the game grows without end, or the thread is interrupted
     * @throws HouseRuleException if a house rule throws or never stops
     * @throws IllegalStateException if a question is open, or the game is over or closed
     */
    public synchronized Update apply(Action action) {
        return act(action, ChangeSource.MANUAL);
    }

    /** Like {@link #apply(Action)}, and says where the host's change comes from. */
    public synchronized Update apply(Action.Host change, ChangeSource source) {
        return act(change, source);
    }

    /** Makes the changes in order, with no state check between them (704.4). If one is rejected, none is made. */
    public synchronized Update batch(List<? extends Action.Host> changes, ChangeSource source) {
        return act(new Action.Together(List.copyOf(changes)), source);
    }

    private Update act(Action action, ChangeSource source) {
        requireSettled();
        return move(() -> game.act(action, "", source.name()));
    }

    /** Runs the procedure of rule 117.5 now. With automatic checks on, there is nothing left for it to find. */
    public synchronized Update check() {
        requireOpen();
        return game.session().stopped()
                ? snapshot(List.of())
                : move(() -> {
                    game.check();
                    return null;
                });
    }

    /** Switches the checks that follow the host's changes off or on. Switching them on checks at once. */
    public synchronized Update automaticChecks(boolean on) {
        requireSettled();
        return move(() -> {
            game.automaticChecks(on);
            return null;
        });
    }

    /**
     * Answers the open question, and goes on from there.
     *
     * @throws InvalidPositionException if the answer is not a legal one to that question, which then stays open
     * @throws IllegalStateException if no question is open
     */
    public synchronized Update answer(Choice choice) {
        requireOpen();
        Ask<?> question = game.session().question();
        if (question == null) {
            throw new IllegalStateException("No question is open. It may have run out of time.");
        }
        return move(() -> {
            if (!choice.ask().equals(question.kind())
                    || (choice.about() != null && !question.isAbout(choice.about()))) {
                throw new FaultException(
                        "ask",
                        "That answers another question. The open one is " + question.kind() + ", about "
                                + question.about() + ".");
            }
            return game.answer(AskedQuestion.pick(choice));
        });
    }

    /** Returns what the player with priority can do now. The game stays as it is. */
    public synchronized Playable plays() {
        requireOpen();
        return Failures.translated(() -> ListedPlays.of(game));
    }

    /** Returns what the latest call came to; at first, what starting the game did. */
    public synchronized Update latest() {
        return Objects.requireNonNull(latest);
    }

    /** Returns the position as it is now. This takes time in proportion to its size. */
    public synchronized Position state() {
        return game.state();
    }

    /** Returns the card or token with that id as it is now, in whatever zone, without writing out the whole position. */
    public synchronized Optional<ObjectState> object(String id) {
        return Optional.ofNullable(game.object(id));
    }

    /**
     * Returns how an object came by its values, layer by layer. The game stays as it is.
     *
     * @param object an id, or a name that only one object has
     * @throws InvalidPositionException if the game has no such object now
     */
    public synchronized Derivation explain(String object) {
        return Failures.translated(() -> TracedObject.of(game, object));
    }

    /**
     * Returns a player's life total, without writing out the position.
     *
     * @throws InvalidPositionException if there is no such player
     */
    public synchronized long life(String player) {
        return Failures.translated(() -> game.life(player));
    }

    /** Returns who has priority: nobody while a question is open, or once the game is over. */
    public synchronized Optional<String> priority() {
        return game.session().stopped()
                ? Optional.empty()
                : Optional.of(game.board().turn().priority().id());
    }

    /** Returns the turn and its step, without writing out the position. */
    public synchronized TurnState turn() {
        return game.exporter().turn();
    }

    /** Returns the stack, top first, without writing out the rest of the position. */
    public synchronized List<StackEntry> stack() {
        return List.copyOf(game.exporter().stack());
    }

    /** Frees the game's rule session, and stops any time limit. The state can still be read. */
    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.stop();
        }
        if (!closed && !busy) {
            closed = true;
            game.close();
        }
    }

    private void requireOpen() {
        if (closed || busy) {
            throw new IllegalStateException(
                    closed ? "The game is closed." : "An answerer can read the game, but not change it.");
        }
    }

    private void requireSettled() {
        requireOpen();
        if (game.session().stopped()) {
            Ask<?> question = game.session().question();
            throw new IllegalStateException(
                    question == null ? "The game is over." : "Answer the open question first: " + question.text());
        }
    }

    private Update move(Supplier<Attempt.@Nullable Refusal> change) {
        List<Verdict.Refusal> refused = new ArrayList<>(0);
        busy = true;
        try {
            Failures.translated(() -> {
                note(change.get(), 1, refused);
                while (!script.isEmpty() && !game.session().stopped()) {
                    int index = scriptLength - script.size();
                    note(game.act(script.removeFirst(), "actions[" + index + "]", Origin.MANUAL), index + 1, refused);
                }
                return refused;
            });
        } finally {
            busy = false;
        }
        SessionVerdict<Position> update = snapshot(refused);
        latest = update;
        Ask<?> question = game.session().question();
        boolean newQuestion = question != null && question != announced;
        announced = question;
        watchTime(question);
        broadcast.tell(update, game.session().log().check(), newQuestion);
        return update;
    }

    private static void note(Attempt.@Nullable Refusal refusal, int action, List<Verdict.Refusal> refused) {
        if (refusal != null) {
            refused.add(new SessionVerdict.Refused(action, refusal.rule(), refusal.text()));
        }
    }

    private SessionVerdict<Position> snapshot(List<Verdict.Refusal> refused) {
        return new SessionVerdict<>(game.session(), this::state, refused, game, List.of());
    }

    private void watchTime(@Nullable Ask<?> question) {
        if (timer != null && question != null) {
            timer.start(() -> timeIsUp(question));
        } else if (timer != null) {
            timer.stop();
        }
    }

    private synchronized void timeIsUp(Ask<?> question) {
        if (!closed && announced == question) {
            Question open = new AskedQuestion(question);
            answer(whenTimeIsUp
                    .answer(open)
                    .or(() -> Answerer.FIRST.answer(open))
                    .orElseThrow());
        }
    }

    /** Builds a {@link Game}. */
    public static final class Builder {
        private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

        private final Referee referee;
        private final Position position;
        private final List<GameListener> listeners = new ArrayList<>();
        private Answerer answerer = Answerer.NONE;
        private Answerer whenTimeIsUp = Answerer.FIRST;
        private @Nullable Duration timeLimit;
        private boolean automaticChecks = true;

        Builder(Referee referee, Position position) {
            this.referee = referee;
            this.position = position;
        }

        /** Adds a listener. It hears the start of the game too. */
        public Builder listener(GameListener listener) {
            listeners.add(listener);
            return this;
        }

        /** Sets who answers questions at once, on the calling thread. What it leaves open waits for {@link Game#answer}. */
        public Builder answerer(Answerer callback) {
            answerer = callback;
            return this;
        }

        /** Gives each question that is left open 30 seconds; see {@link #timeLimit(Duration, Answerer)}. */
        public Builder timeLimit(Answerer defaults) {
            return timeLimit(DEFAULT_TIME_LIMIT, defaults);
        }

        /**
         * Gives each question that is left open a time limit. When it is up, a timer's thread gives the answer of {@code
         * defaults}, or else the question's first, and listeners hear the result. Without a limit, questions wait for ever.
         */
        public Builder timeLimit(Duration limit, Answerer defaults) {
            if (limit.isNegative()) {
                throw new IllegalArgumentException("A time limit can't be negative: " + limit);
            }
            timeLimit = limit;
            whenTimeIsUp = defaults;
            return this;
        }

        /** Says whether the start, and each change by the host, is followed by a check. By default they are. */
        public Builder automaticChecks(boolean on) {
            automaticChecks = on;
            return this;
        }

        /**
         * Starts the game: rules on the position and takes its own actions. {@link Game#latest} says what that came to.
         *
         * @throws InvalidPositionException if the position is impossible or ambiguous
         * @throws LimitExceededException if the game grows without end
         */
        public Game start() {
            Game started = Failures.translated(() -> new Game(this));
            synchronized (started) {
                try {
                    started.move(() -> {
                        started.game.begin(automaticChecks);
                        return null;
                    });
                } catch (RuntimeException failure) {
                    started.close();
                    throw failure;
                }
            }
            return started;
        }
    }
}
