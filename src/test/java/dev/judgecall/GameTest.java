package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Variant;
import dev.judgecall.magic.position.Zone;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GameTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final Action.Host KILL_CAPTAIN = new Action.Damage(null, List.of("captain"), 2, false);
    private static final Action.Host KILL_GENERAL = new Action.Destroy(List.of("general"));
    private static final Choice STAY =
            Choice.builder().ask("commander").addPick("stay").build();
    private static final Position BOARD = Position.builder()
            .addVariants(Variant.COMMANDER)
            .addPlayers(PlayerState.named("Ann")
                    .addBattlefield(elf("captain", 2)
                            .text("Other Elves you control get +1/+1.")
                            .build())
                    .addBattlefield(elf("scout", 1).damage(1).token(true).build())
                    .addBattlefield(elf("general", 3).commander(true).build())
                    .build())
            .addPlayers(PlayerState.named("Bob").build())
            .build();

    private final Ears ears = new Ears();

    private static ObjectState.Builder elf(String id, int size) {
        return ObjectState.creature(id, size, size).name("Grove " + id).type("Creature — Elf");
    }

    @Test
    void aCheckThatDidSomethingIsToldOnceWithItsCountCategoriesAndSource() {
        try (Game game = REFEREE.game(BOARD).listener(ears).start()) {
            game.apply(new Action.Life("Bob", -1));
            assertThat(ears.checks).isEmpty();

            Update update = game.apply(KILL_CAPTAIN, ChangeSource.SPELL_RESOLUTION);

            assertThat(ears.checks)
                    .extracting(StateCheck::actions, StateCheck::passes, StateCheck::categories, StateCheck::source)
                    .containsExactly(tuple(
                            3,
                            3,
                            Set.of(Category.CREATURE_DEATH, Category.TOKEN_CLEANUP),
                            ChangeSource.SPELL_RESOLUTION));
            assertThat(update.events()).extracting(Event::rule).containsExactly("120.2b", "704.5g", "704.5g", "704.5d");
            assertThat(update.events())
                    .extracting(event -> event.cause().orElse(-1))
                    .containsExactly(-1, 0, 1, 2);
            assertThat(game.object("general").orElseThrow().current().power()).isEqualTo(3);
            assertThat(game.object("scout")).isEmpty();
            assertThat(ears.events).endsWith(update.events().toArray(Event[]::new));
        }
    }

    @Test
    void eachChangeSaysWhereItCameFrom() {
        ObjectState altar = ObjectState.builder()
                .id("altar")
                .name("Ash Altar")
                .type("Artifact")
                .text("Pay 2 life: Draw a card.")
                .build();
        try (Game game = REFEREE.start(BOARD)) {
            assertThat(sources(game.apply(new Action.Create("Ann", altar)), "move"))
                    .containsOnly(ChangeSource.MANUAL);
            Update activation = game.apply(new Action.Activate("Ann", "altar", 1, List.of(), 0));
            assertThat(sources(activation, "activate")).containsOnly(ChangeSource.PRIORITY_ACTION);
            assertThat(sources(activation, "life")).containsOnly(ChangeSource.COST_PAYMENT);
            assertThat(sources(game.apply(new Action.Resolve(false)), "draw"))
                    .containsOnly(ChangeSource.ABILITY_RESOLUTION);
            assertThat(sources(game.apply(new Action.Advance(2L, Step.MAIN1)), "draw"))
                    .containsOnly(ChangeSource.TURN_BASED_ACTION);
        }
    }

    private static List<ChangeSource> sources(Update update, String type) {
        return update.events().stream()
                .filter(event -> event.type().equals(type))
                .map(Event::source)
                .toList();
    }

    @Test
    void withAutomaticChecksOffNothingDiesUntilTheHostAsks() {
        try (Game game = REFEREE.game(BOARD).automaticChecks(false).start()) {
            assertThat(passes(game.apply(KILL_CAPTAIN))).isEmpty();
            assertThat(passes(game.apply(new Action.Life("Bob", -40)))).isEmpty();
            game.apply(new Action.Life("Bob", 5));

            assertThat(passes(game.check())).containsExactly("704.5g", "704.5g", "704.5d");
            assertThat(passes(game.apply(new Action.Life("Bob", -5)))).isEmpty();
            assertThat(game.automaticChecks(true).winners()).containsExactly("Ann");
        }
    }

    @Test
    void aBatchIsCheckedOnlyAsAWhole() {
        try (Game game = REFEREE.start(BOARD)) {
            Update update =
                    game.batch(List.of(new Action.Life("Bob", -40), new Action.Life("Bob", 1)), ChangeSource.MANUAL);

            assertThat(update.status()).isEqualTo(Verdict.Status.SETTLED);
            assertThat(game.state().players().get(1).life()).isEqualTo(1);
        }
    }

    private static List<String> passes(Update update) {
        return update.events().stream()
                .filter(event -> event.pass().isPresent())
                .map(Event::rule)
                .toList();
    }

    @Test
    void aRejectedChangeLeavesTheGameAsItWasHoweverLongItHasRun() {
        try (Game game =
                REFEREE.game(BOARD).answerer(Answerer.FIRST).listener(ears).start()) {
            game.apply(KILL_GENERAL);
            for (int i = 0; i < 100; i++) {
                game.apply(new Action.Life("Bob", 1));
                Position before = game.state();
                int heard = ears.events.size();

                assertThatThrownBy(() -> game.batch(
                                List.of(KILL_CAPTAIN, new Action.Destroy(List.of("captian"))), ChangeSource.MANUAL))
                        .isInstanceOf(InvalidPositionException.class)
                        .hasMessageContaining("Did you mean \"captain\"");

                assertThat(game.state()).isEqualTo(before);
                assertThat(ears.events).hasSize(heard);
            }
            assertThat(passes(game.apply(KILL_CAPTAIN))).hasSize(3);
        }
    }

    @Test
    void aChangePastALimitIsTakenBack() {
        try (Game game = REFEREE.start(BOARD)) {
            Position before = game.state();

            assertThatThrownBy(() -> game.batch(
                            List.of(KILL_CAPTAIN, new Action.Life("Bob", 1_000_000_000_000_000L)), ChangeSource.MANUAL))
                    .isInstanceOf(LimitExceededException.class);

            assertThat(game.state()).isEqualTo(before);
        }
    }

    @Test
    void aQuestionWaitsForALegalAnswerAndItsCheckIsToldAfterwards() {
        try (Game game = REFEREE.game(BOARD).listener(ears).start()) {
            Question question = game.apply(new Action.Damage(null, List.of("general"), 9, false))
                    .question()
                    .orElseThrow();

            assertThat(question.options()).containsExactly("command", "stay");
            assertThat(ears.checks).isEmpty();
            assertThatIllegalStateException()
                    .isThrownBy(() -> game.apply(KILL_CAPTAIN))
                    .withMessageContaining("Answer the open question");
            assertThatThrownBy(() -> game.answer(question.pick("exile"))).isInstanceOf(InvalidPositionException.class);
            assertThatThrownBy(() -> game.answer(
                            Choice.builder().ask("legend").addPick("stay").build()))
                    .isInstanceOf(InvalidPositionException.class);

            assertThat(passes(game.answer(question.answers().findFirst().orElseThrow())))
                    .containsExactly("704.6d");
            assertThat(ears.checks).extracting(StateCheck::actions).containsExactly(2);
            assertThat(ears.questions).hasSize(1);
            assertThatIllegalStateException().isThrownBy(() -> game.answer(STAY));
        }
    }

    @Test
    void aQuestionThatRunsOutOfTimeGetsTheDefault() throws Exception {
        CompletableFuture<Event> answered = new CompletableFuture<>();
        GameListener listener = new GameListener() {
            @Override
            public void onEvent(Event event) {
                if (event.rule().equals("903.9a")) {
                    answered.complete(event);
                }
            }
        };
        try (Game game = REFEREE.game(BOARD)
                .listener(listener)
                .timeLimit(Duration.ofMillis(1), question -> Optional.of(STAY))
                .start()) {
            assertThat(game.apply(KILL_GENERAL).status()).isEqualTo(Verdict.Status.WAITING);

            assertThat(answered.get(1, TimeUnit.MINUTES).text()).contains("in the graveyard");
            assertThat(game.latest().status()).isEqualTo(Verdict.Status.SETTLED);
        }
    }

    @Test
    void anAnswererCanReadTheGameButNotChangeIt() {
        Game[] game = new Game[1];
        Answerer meddler = question -> {
            assertThat(game[0].state().players().get(0).graveyard())
                    .extracting(ObjectState::id)
                    .containsExactly("general");
            game[0].apply(KILL_CAPTAIN);
            return Optional.of(STAY);
        };
        game[0] = REFEREE.game(BOARD).answerer(meddler).start();
        Position before = game[0].state();

        assertThatIllegalStateException()
                .isThrownBy(() -> game[0].apply(KILL_GENERAL))
                .withMessageContaining("not change it");
        assertThat(game[0].state()).isEqualTo(before);
    }

    @Test
    void aGameThatIsOverOrClosedTakesNoChanges() {
        Game game = REFEREE.game(BOARD).listener(ears).start();
        game.apply(new Action.Concede("Ann"));

        assertThat(ears.winners).containsExactly("Bob");
        assertThatIllegalStateException()
                .isThrownBy(() -> game.apply(KILL_CAPTAIN))
                .withMessage("The game is over.");
        game.close();
        assertThatIllegalStateException().isThrownBy(game::check).withMessage("The game is closed.");
        assertThat(game.state().players().get(0).lost()).isTrue();
    }

    @Test
    void aContinuedGameStillSkipsAnActionOnSomethingThatIsGone() {
        Position state = REFEREE.judge(
                        Position.builder().from(BOARD).addActions(KILL_CAPTAIN).build())
                .state();
        Action bringBack = new Action.Move(List.of("scout"), Zone.BATTLEFIELD, null);

        assertThat(state.gone()).containsExactly("scout");
        assertThat(REFEREE.judge(Position.builder()
                                .from(state)
                                .addActions(bringBack)
                                .build())
                        .state())
                .isEqualTo(state);
    }

    @Test
    void oneRefereeGivesTheSameVerdictOnEveryThread() {
        Position position = Position.builder()
                .from(BOARD)
                .addActions(KILL_CAPTAIN, KILL_GENERAL)
                .addChoices(STAY)
                .build();
        Verdict<Position> alone = REFEREE.judge(position);

        assertThat(IntStream.range(0, 400).parallel().mapToObj(i -> REFEREE.judge(position)))
                .allSatisfy(verdict -> assertThat(List.of(verdict.state(), verdict.events()))
                        .isEqualTo(List.of(alone.state(), alone.events())));
    }

    @Test
    void thePositionBeforeEachPassCanBeWatched() {
        List<Integer> permanents = new ArrayList<>();
        REFEREE.judge(
                Position.builder().from(BOARD).addActions(KILL_CAPTAIN).build(),
                Answerer.NONE,
                state -> permanents.add(state.players().get(0).battlefield().size()));

        assertThat(permanents).containsExactly(3, 2, 1);
    }

    @Test
    void aRunThatGrowsWithoutRepeatingStopsWithAClearError() {
        ObjectState well = ObjectState.builder()
                .name("Endless Well")
                .type("Enchantment")
                .text("Whenever you gain life, you gain 1 life.")
                .build();
        Position position = Position.builder()
                .from(BOARD)
                .addActions(new Action.Create("Ann", well), new Action.Life("Ann", 1), new Action.Resolve(true))
                .build();

        assertThatThrownBy(() -> REFEREE.judge(position))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("without ending or repeating");
    }

    private static final class Ears implements GameListener {
        final List<Event> events = new ArrayList<>();
        final List<StateCheck> checks = new ArrayList<>();
        final List<Question> questions = new ArrayList<>();
        final List<String> winners = new ArrayList<>();

        @Override
        public void onEvent(Event event) {
            events.add(event);
        }

        @Override
        public void onCheck(StateCheck check) {
            checks.add(check);
        }

        @Override
        public void onQuestion(Question question) {
            questions.add(question);
        }

        @Override
        public void onEnd(Verdict.Result result, List<String> names) {
            winners.addAll(names);
        }
    }
}
