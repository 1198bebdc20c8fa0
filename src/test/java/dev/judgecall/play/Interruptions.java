package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.Position;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Holds a live game to what its stored state gives, after each action and at each question. Thread-safe. */
final class Interruptions {
    /** Answers by the question alone, so that a game that is continued gets the answers that the whole one did. */
    static final Answerer VARIED = question -> {
        List<Choice> some =
                question.answers().limit(question.ask().equals("order") ? 1 : 6).toList();
        return Optional.of(some.get(
                Math.floorMod(question.about().hashCode() + question.options().size(), some.size())));
    };

    private static final int QUESTIONS_PER_ACTION = 4;
    private static final int MOST_PASSES = 60;

    private final Referee referee;
    private final AtomicInteger atQuestions = new AtomicInteger();

    Interruptions(Referee referee) {
        this.referee = referee;
    }

    int atQuestions() {
        return atQuestions.get();
    }

    /** Takes a document's actions, with each resolution spelled out as single passes. */
    void playThrough(Position document) {
        Position valid = referee.validate(document);
        try (Game game = referee.game(
                        Position.builder().from(valid).actions(List.of()).build())
                .answerer(VARIED)
                .start()) {
            for (Action action : valid.actions()) {
                if (action instanceof Action.Resolve) {
                    for (int i = 0;
                            i < MOST_PASSES
                                    && goesOn(game)
                                    && !game.state().stack().isEmpty();
                            i++) {
                        take(game, new Action.Pass(game.state().turn().priority()));
                    }
                } else if (goesOn(game)) {
                    take(game, action);
                }
            }
        }
    }

    private static boolean goesOn(Game game) {
        return game.latest().status() == Verdict.Status.SETTLED;
    }

    Update take(Game game, Action action) {
        Position before = States.stored(game.state());
        Update update = game.apply(action);
        Position after = game.state();
        Verdict<Position> fresh = referee.judge(States.with(before, action), VARIED);

        States.same(fresh.state(), after, before, action);
        assertThat(fresh.winners()).isEqualTo(update.winners());
        if (!update.refused().isEmpty()) {
            States.same(after, before, before, "refusing " + action);
        } else if (!(action instanceof Action.Resolve || action instanceof Action.Host)) {
            stopAtEachQuestion(before, action, after);
        }
        return update;
    }

    /** Stops at each question in turn, stores the position, and plays on from there. */
    void stopAtEachQuestion(Position before, Action action, Position uninterrupted) {
        for (int answered = 0; answered < QUESTIONS_PER_ACTION; answered++) {
            int[] left = {answered};
            Verdict<Position> stopped = referee.judge(
                    action == null ? before : States.with(before, action),
                    question -> left[0]-- > 0 ? VARIED.answer(question) : Optional.empty());
            if (stopped.status() != Verdict.Status.WAITING) {
                return;
            }
            atQuestions.incrementAndGet();
            Position stored = States.stored(stopped.state());
            Position end = referee.judge(stored, VARIED).state();
            // A state holds neither a play whose costs are still to be chosen, nor the rest of everyone's passing.
            if (!end.equals(uninterrupted) && action != null && !(action instanceof Action.Pass)) {
                end = referee.judge(States.with(stored, action), VARIED).state();
            }
            States.same(end, uninterrupted, stored, stopped.question().orElseThrow());
        }
    }
}
