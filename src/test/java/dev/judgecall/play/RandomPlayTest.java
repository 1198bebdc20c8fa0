package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;

/** Plays random games, and holds the referee to itself at every point of them. */
class RandomPlayTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final int GAMES = 40;
    private static final int ACTIONS_PER_GAME = 100;

    /** Answers by the question alone, so that a game that is continued gets the answers that the whole one did. */
    private static final Answerer VARIED = question -> {
        List<Choice> some =
                question.answers().limit(question.ask().equals("order") ? 1 : 6).toList();
        return Optional.of(some.get(
                Math.floorMod(question.about().hashCode() + question.options().size(), some.size())));
    };

    private int games;
    private int legalActions;
    private int interruptions;

    @Property(tries = GAMES, seed = "704", shrinking = ShrinkingMode.OFF)
    void aLongLivedGameAlwaysAgreesWithAFreshJudgement(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int players) {
        Random random = new Random(seed);
        Position start = new RandomBoards(random).table(players);
        try (Game game = REFEREE.game(start).answerer(VARIED).start()) {
            continuesFromAnyQuestion(start, game.state());
            for (int i = 0; i < ACTIONS_PER_GAME && game.latest().status() == Verdict.Status.SETTLED; i++) {
                Position before = game.state();
                everyCardIsInExactlyOnePlace(start, before);
                Position stored = States.stored(before);
                nothingIsPending(stored);
                play(game, stored, new RandomActions(random, before).next());
            }
        }
        games++;
    }

    @AfterProperty
    void theGamesWereWorthPlaying() {
        // After a failure the counts are short, and saying so would hide it.
        if (games == GAMES) {
            System.out.printf("%d legal actions, %d interruptions%n", legalActions, interruptions);
            assertThat(legalActions).isGreaterThan(2_000);
            assertThat(interruptions).isGreaterThan(30);
        }
    }

    private void play(Game game, Position before, Action action) {
        Update update = game.apply(action);
        Position after = game.state();
        Verdict<Position> fresh = REFEREE.judge(States.with(before, action), VARIED);

        same(fresh.state(), after, before, action);
        assertThat(update.unread()).isEmpty();
        assertThat(fresh.winners()).isEqualTo(update.winners());
        if (!update.refused().isEmpty()) {
            same(after, before, before, "refusing " + action);
            return;
        }
        legalActions++;
        // An action that has everyone pass for a while is not part of a stored position.
        if (action instanceof Action.Pass || action instanceof Action.Concede) {
            continuesFromAnyQuestion(States.with(before, action), after);
        }
    }

    /** Stops at each question in turn, stores the position, and plays on from there. */
    private void continuesFromAnyQuestion(Position document, Position uninterrupted) {
        for (int answered = 0; answered < 4; answered++) {
            int[] left = {answered};
            Verdict<Position> stopped =
                    REFEREE.judge(document, question -> left[0]-- > 0 ? VARIED.answer(question) : Optional.empty());
            if (stopped.status() != Verdict.Status.WAITING) {
                return;
            }
            interruptions++;
            same(
                    REFEREE.judge(States.stored(stopped.state()), VARIED).state(),
                    uninterrupted,
                    stopped.state(),
                    stopped.question().orElseThrow());
        }
    }

    private static void nothingIsPending(Position state) {
        Verdict<Position> again = REFEREE.judge(state);
        assertThat(again.events()).allMatch(event -> event.type().equals("note"));
        assertThat(again.status()).isEqualTo(Verdict.Status.SETTLED);
        same(again.state(), state, state, "judging again");
    }

    private static void everyCardIsInExactlyOnePlace(Position start, Position now) {
        List<String> inGame = now.players().stream()
                .filter(player -> !player.lost())
                .map(PlayerState::name)
                .toList();
        List<String> expected = new ArrayList<>();
        for (PlayerState player : start.players()) {
            States.objects(Position.builder().addPlayers(player).build())
                    .filter(card ->
                            !card.token() && inGame.contains(Objects.requireNonNullElse(card.owner(), player.name())))
                    .forEach(card -> expected.add(card.id()));
        }
        assertThat(States.objects(now).map(ObjectState::id)).doesNotHaveDuplicates();
        assertThat(States.objects(now)
                        .filter(card -> !card.token())
                        .map(ObjectState::id)
                        .sorted()
                        .toList())
                .isEqualTo(expected.stream().sorted().toList());
    }

    private static String only(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).collect(Collectors.joining("\n"));
    }

    private static void same(Position actual, Position expected, Position from, Object what) {
        if (!actual.equals(expected)) {
            List<String> actualLines = States.text(actual).lines().toList();
            List<String> expectedLines = States.text(expected).lines().toList();
            throw new AssertionError(String.format(
                    "%s%nunexpected: %s%nmissing: %s%nfrom:%n%s",
                    what, only(actualLines, expectedLines), only(expectedLines, actualLines), States.text(from)));
        }
    }
}
