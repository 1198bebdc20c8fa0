package example;

import dev.judgecall.Answerer;
import dev.judgecall.ChangeSource;
import dev.judgecall.Event;
import dev.judgecall.Game;
import dev.judgecall.GameListener;
import dev.judgecall.Question;
import dev.judgecall.Referee;
import dev.judgecall.StateCheck;
import dev.judgecall.Update;
import dev.judgecall.Verdict;
import dev.judgecall.format.AuditReport;
import dev.judgecall.format.Format;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Actions;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.skirmish.position.SkirmishAction;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.kie.api.KieBase;
import org.kie.api.KieServices;

/** The code of docs/embedding.md, in the page's order. */
public final class Examples {
    private Examples() {}

    public static void main(String[] args) throws Exception {
        Referee referee = Referee.builder().build();
        ObjectState bear = ObjectState.creature("bear", 2, 2).name("Hedge Bear").damage(2).build();
        Position position = Position.builder()
                .addPlayers(PlayerState.named("Ann").addBattlefield(bear).build())
                .addPlayers(PlayerState.named("Bob").life(0L).build())
                .build();
        Verdict<Position> verdict = referee.judge(position);
        verdict.events().forEach(event -> System.out.println(event.rule() + " " + event.text()));
        System.out.println(verdict.result() + " " + verdict.winners() + ", unread: " + verdict.unread());

        CardDefinition queen = CardDefinition.builder()
                .type("Legendary Creature - Elf").power("2").toughness("3").build();
        Position table = Position.builder()
                .putCards("Thorn Queen", queen)
                .addPlayers(PlayerState.named("Ann").addBattlefield(ObjectState.of("Thorn Queen").id("old").build()).build())
                .addPlayers(PlayerState.named("Bob").build())
                .build();

        listen(referee, table);
        batch(referee, table);
        askAndAmend(referee, table);
        documents(referee);
        skirmish(referee);
        kjar();
    }

    private static void listen(Referee referee, Position table) {
        GameListener listener = new GameListener() {
            @Override
            public void onCheck(StateCheck check) {
                System.out.println(check.actions() + " in " + check.categories() + " after " + check.source());
            }
        };
        try (Game game = referee.game(table).listener(listener).start()) {
            Action.Damage shock = Actions.damage(2, "old");
            game.apply(shock, ChangeSource.SPELL_RESOLUTION);
            game.apply(shock, ChangeSource.ABILITY_RESOLUTION);
            System.out.println(game.state().players().get(0).graveyard().get(0).id() + " is in the graveyard");
        }
    }

    private static void batch(Referee referee, Position table) {
        try (Game game = referee.start(table)) {
            Action.Life fall = Actions.loseLife("Bob", 25);
            Action.Life rise = Actions.gainLife("Bob", 10);
            System.out.println(game.batch(List.of(fall, rise), ChangeSource.SPELL_RESOLUTION).result());

            game.automaticChecks(false);
            System.out.println(game.apply(fall).result());
            System.out.println(game.check().result());
        }
    }

    private static void askAndAmend(Referee referee, Position table) throws Exception {
        Action twin = new Action.Create("Ann", ObjectState.of("Thorn Queen").id("new").build());
        try (Game game = referee.start(table)) {
            Question question = game.apply(twin).question().orElseThrow();
            System.out.println(question.text() + " " + question.options());
            Update update = game.answer(question.pick("new"));
            System.out.println(update.events().get(0).subject() + " goes");
        }

        CompletableFuture<String> gone = new CompletableFuture<>();
        GameListener watcher = new GameListener() {
            @Override
            public void onEvent(Event event) {
                if (event.rule().equals("704.5j")) {
                    gone.complete(event.subject());
                }
            }
        };
        try (Game game = referee.game(table).listener(watcher).timeLimit(Duration.ofMillis(50), Answerer.FIRST).start()) {
            System.out.println(game.apply(twin).status());
            System.out.println(gone.get(1, TimeUnit.MINUTES) + " goes");
        }

        Referee club = Referee.builder()
                .switchOff("704.5j")
                .houseRules("club.drl", """
                        rule "H1 thirty life wins"
                        when $player : Player( life >= 30 )
                        then insert( Finding.wins("H1", $player, "has 30 life or more") );
                        end""")
                .build();
        Position rich = Position.builder().from(table).addActions(twin, Actions.gainLife("Bob", 10)).build();
        System.out.println(club.judge(rich).winners());
    }

    private static void documents(Referee referee) {
        Position read = Format.read("players: [{name: Ann, hand: [Forest]}, {name: Bob, life: 3}]");
        System.out.println(referee.plays(read).actions().size() + " plays");
        Position burnt = Position.builder().from(read).addActions(Actions.damage(3, "Bob")).build();
        AuditReport report = AuditReport.of(referee, burnt, "{players: {Bob: {lost: false}}}");
        System.out.println(report.standing() + " " + report.violations().get(0).rule());
    }

    private static void skirmish(Referee referee) {
        SkirmishPosition match = SkirmishPosition.builder()
                .addPlayers(SkirmishPlayer.named("Ann"), SkirmishPlayer.named("Bob"))
                .addSlots(Map.of("Ann", Unit.of("archer", 2), "Bob", Unit.of("knight", 3)))
                .addActions(new SkirmishAction.Pass("Ann"), new SkirmishAction.Pass("Bob"))
                .build();
        System.out.println(referee.judge(match).state().players().get(1).roundsWon() + " round for Bob");
    }

    private static void kjar() {
        KieBase rules = KieServices.get().getKieClasspathContainer().getKieBase("magic");
        System.out.println(rules.getRule("rules.magic", "704.5a no life").getMetaData().get("category"));
    }
}
