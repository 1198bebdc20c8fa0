package dev.judgecall.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Game;
import dev.judgecall.Referee;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Options;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Plays random games, and holds the referee to itself at every point of them. */
class RandomPlayTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final int GAMES = Integer.getInteger("games", 30);
    private static final int ACTIONS_PER_GAME = 100;

    private int legalActions;
    private final Map<String, Integer> listed = new TreeMap<>();
    private final Interruptions interruptions = new Interruptions(REFEREE);

    @Test
    void aLongLivedGameAlwaysAgreesWithAFreshJudgement() {
        for (int seed = 0; seed < GAMES; seed++) {
            Random random = new Random(704L * seed);
            RandomBoards boards = new RandomBoards(random);
            Position start = seed % 3 == 0
                    ? boards.table(2 + random.nextInt(7))
                    : boards.casting(seed % 3 == 1 ? Options.ManaMode.PAID : Options.ManaMode.TRACKED)
                            .table(2 + random.nextInt(3));
            try {
                play(start, random);
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("In game " + seed + ": " + failure.getMessage(), failure);
            }
        }
        System.out.printf(
                "%d legal actions, %d interruptions, listed plays %s%n",
                legalActions, interruptions.atQuestions(), listed);
        assertThat(legalActions).isGreaterThan(2_000);
        assertThat(interruptions.atQuestions()).isGreaterThan(30);
        assertThat(listed)
                .containsKeys("PAID Cast", "TRACKED Cast", "PAID Activate", "TRACKED Activate", "PAID PlayLand");
    }

    private void play(Position start, Random random) {
        try (Game game = REFEREE.game(start).answerer(Interruptions.VARIED).start()) {
            interruptions.stopAtEachQuestion(start, null, game.state());
            for (int i = 0; i < ACTIONS_PER_GAME && game.latest().status() == Verdict.Status.SETTLED; i++) {
                Position before = game.state();
                everyCardIsInExactlyOnePlace(start, before);
                nothingIsPending(States.stored(before));
                RandomActions actions = new RandomActions(random, before);
                boolean fromList = random.nextInt(100) < 60;
                Action action = fromList ? actions.among(game.plays().actions()) : actions.other();
                States.same(game.state(), before, before, "listing the plays");
                Update update = interruptions.take(game, action);
                assertThat(update.unread()).as("%s", action).isEmpty();
                if (fromList) {
                    assertThat(update.refused()).as("%s", action).isEmpty();
                    listed.merge(
                            start.options().mana().name() + " "
                                    + action.getClass().getSimpleName(),
                            1,
                            Integer::sum);
                }
                legalActions += update.refused().isEmpty() ? 1 : 0;
            }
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
                        .filter(card -> !card.token() && !card.copy())
                        .map(ObjectState::id)
                        .sorted()
                        .toList())
                .isEqualTo(expected.stream().sorted().toList());
    }
}
