package dev.judgecall;

import dev.judgecall.kernel.Answers;
import dev.judgecall.magic.explain.Sidelights;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.report.Origin;
import dev.judgecall.magic.run.MagicGame;
import dev.judgecall.magic.setup.ValidPosition;
import dev.judgecall.magic.setup.Validation;
import dev.judgecall.magic.setup.ValidationMemo;
import dev.judgecall.magic.stack.Attempt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One verdict of Magic: a position, played through its own actions. */
final class ScriptedRun {
    private final List<Choice> choices;
    private final List<Action> actions;
    private final Answers answers;
    private final MagicGame game;
    private final List<Verdict.Refusal> refused = new ArrayList<>();
    private final List<Integer> refusedAt = new ArrayList<>(0);
    private final @Nullable Consumer<Position> observer;
    /** Positions that the observer gets only once the action that passed through them has proved legal. */
    private @Nullable List<Position> tentative;

    ScriptedRun(Referee referee, Position position, Answerer answerer, @Nullable Consumer<Position> beforeEachPass) {
        ValidPosition valid = answerer instanceof ValidationMemo.Bearer bearer
                ? bearer.memo().validate(position, referee.cards())
                : Validation.validate(position, referee.cards());
        choices = valid.position().choices();
        actions = valid.position().actions();
        answers = AskedQuestion.answers(choices, answerer, this::entriesSoFar);
        game = new MagicGame(
                referee.rulebook().magic(referee.explains()),
                referee.cards(),
                valid,
                answers,
                true,
                referee.explains());
        observer = beforeEachPass;
    }

    private int entriesSoFar() {
        return game.session().log().size();
    }

    Verdict<Position> verdict() {
        try (game) {
            if (observer != null) {
                game.session()
                        .log()
                        .beforeEachPass(() -> (tentative == null ? observer : (Consumer<Position>) tentative::add)
                                .accept(game.state()));
            }
            boolean declaring = !actions.isEmpty() && game.awaits(actions.get(0));
            if (!declaring) {
                game.begin(true);
            }
            for (int i = 0; i < actions.size() && !game.session().stopped(); i++) {
                take(i, declaring && i == 0);
            }
            return new SessionVerdict<>(
                            game.session(), game::state, refused, game, AskedQuestion.unused(choices, answers))
                    .on(
                            game.exporter(),
                            game.session().log().explaining()
                                    ? Sidelights.of(game.board(), refusedAt)
                                    : Sidelights.NONE);
        }
    }

    private void take(int index, boolean begins) {
        Action action = actions.get(index);
        List<Position> passedThrough = new ArrayList<>();
        tentative = action instanceof Action.Attack || action instanceof Action.Block ? passedThrough : null;
        String path = "actions[" + index + "]";
        Attempt.Refusal refusal = begins ? game.beginWith(action, path) : game.act(action, path, Origin.MANUAL);
        if (refusal != null) {
            refused.add(new SessionVerdict.Refused(index + 1, refusal.rule(), refusal.text()));
            refusedAt.add(entriesSoFar());
        } else if (observer != null) {
            passedThrough.forEach(observer);
        }
    }
}
