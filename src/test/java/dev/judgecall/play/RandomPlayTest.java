package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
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

    private int games;
    private int legalActions;
    private final Interruptions interruptions = new Interruptions(REFEREE);

    @Property(tries = GAMES, seed = "704", shrinking = ShrinkingMode.OFF)
    void aLongLivedGameAlwaysAgreesWithAFreshJudgement(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int players) {
        Random random = new Random(seed);
        Position start = new RandomBoards(random).table(players);
        try (Game game = REFEREE.game(start).answerer(Interruptions.VARIED).start()) {
            interruptions.stopAtEachQuestion(start, null, game.state());
            for (int i = 0; i < ACTIONS_PER_GAME && game.latest().status() == Verdict.Status.SETTLED; i++) {
                Position before = game.state();
                everyCardIsInExactlyOnePlace(start, before);
                Position stored = States.stored(before);
                nothingIsPending(stored);
                Update update = interruptions.take(game, new RandomActions(random, before).next());
                assertThat(update.unread()).isEmpty();
                legalActions += update.refused().isEmpty() ? 1 : 0;
            }
        }
        games++;
    }

    @AfterProperty
    void theGamesWereWorthPlaying() {
        // After a failure the counts are short, and saying so would hide it.
        if (games == GAMES) {
            System.out.printf("%d legal actions, %d interruptions%n", legalActions, interruptions.atQuestions());
            assertThat(legalActions).isGreaterThan(2_000);
            assertThat(interruptions.atQuestions()).isGreaterThan(30);
        }
    }

    private static void nothingIsPending(Position state) {
        Verdict<Position> again = REFEREE.judge(state);
        assertThat(again.events()).allMatch(event -> event.type().equals("note"));
        assertThat(again.status()).isEqualTo(Verdict.Status.SETTLED);
        States.same(again.state(), state, state, "judging again");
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
}
