package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.kernel.Entry;
import dev.judgecall.kernel.Priorities;
import dev.judgecall.kernel.RuleBase;
import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.run.MagicGame;
import dev.judgecall.magic.setup.Validation;
import dev.judgecall.skirmish.SkirmishGame;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kie.api.KieServices;
import org.kie.api.builder.KieModule;
import org.kie.api.runtime.KieContainer;

/** Loads the main artifact the ordinary way, which the referee itself goes round, and plays on what comes out. */
class KjarIT {
    private static final KieContainer CONTAINER = load();

    private static KieContainer load() {
        KieServices services = KieServices.get();
        KieModule module = services.getRepository()
                .addKieModule(services.getResources().newFileSystemResource(System.getProperty("main.artifact")));
        return services.newKieContainer(module.getReleaseId());
    }

    private static RuleBase rules(String base, Priorities priorities) {
        return new RuleBase(CONTAINER.getKieBase(base), priorities, rule -> true, Map.of());
    }

    @Test
    void theRulesOfMagicFire() {
        Position position = Position.builder()
                .addPlayers(
                        PlayerState.named("Ann").life(0L).build(),
                        PlayerState.named("Bob").build())
                .build();
        CardSource cards = CardData.none().source();
        RuleBase rules =
                rules("magic", Referee.builder().build().rulebook().magic(true).priorities());

        try (MagicGame game = new MagicGame(
                rules,
                cards,
                Validation.validate(position, cards),
                AskedQuestion.answers(List.of(), Answerer.NONE),
                true)) {
            game.begin(true);

            assertThat(game.session().log().drain()).extracting(Entry::rule).containsExactly("704.5a", "104.2a");
        }
    }

    @Test
    void theRulesOfSkirmishFire() {
        SkirmishPosition position = SkirmishPosition.builder()
                .addPlayers(SkirmishPlayer.named("Ann"), SkirmishPlayer.named("Bob"))
                .addSlots(Map.of("Ann", Unit.of("archer", 0)))
                .build();

        assertThat(SkirmishRuling.of(rules("skirmish", SkirmishGame.PRIORITIES), position)
                        .events())
                .extracting(Event::rule)
                .containsExactly("S2");
    }
}
