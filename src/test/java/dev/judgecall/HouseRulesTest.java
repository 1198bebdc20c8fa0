package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.document.Documents;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Position;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What house rules do to a game. Compiling is slow, so rules that cannot disturb each other share a referee. */
class HouseRulesTest {
    private static final Referee EXAMPLES = Referee.builder()
            .houseRules(Path.of("docs/examples/poison-15.drl"))
            .houseRules(Path.of("docs/examples/empty-board.drl"))
            .build();
    private static final Referee OWN =
            Referee.builder().houseRules("own.drl", """
                    /* A package and imports are allowed. */ package my.club
                    import dev.judgecall.magic.house.Permanent;
                    function long deep(long n) { return deep(n + 1) + 1; }

                    rule "H1 giants" @category("creature-death")
                    when $giant : Permanent( creature, power >= 10 )
                    then insert( Finding.destroyed("H1", $giant, "is too großartig") ); end

                    rule "H2 riches" salience 2500
                    when $rich : Player( life >= 100 )
                    then insert( Finding.wins("H2", $rich, "has 100 life") ); end

                    rule "H3 no dead Elves"
                    when $elf : ZoneObject( zone == Zone.GRAVEYARD, hasType("Elf"), hasType("Creature") )
                    then insert( Finding.moves("H3", $elf, Zone.EXILE, "is a dead Elf") ); end

                    rule "H4 doom" when $player : Player( count("doom") > 0 )
                    then insert( Finding.loses("H4", $player, "is doomed") ); end

                    rule "H5 no legend rule" @switchOff("704.5j", "305.2 one land a turn") when then end

                    rule "throws" when Player( life == 31 ) then throw new IllegalStateException("oops"); end
                    rule "bad test" when Player( life == 32, id.charAt(9) == 'x' ) then end
                    rule "spins" when $player : Player( life == 33 ) then update($player); end
                    rule "deletes" when $player : Player( life == 34 ) then delete($player); end
                    rule "recurses" when Player( life == 35 ) then deep(0); end
                    rule "to and fro" when Player( life == 36 ) $card : ZoneObject()
                    then insert( Finding.moves("H9", $card, $card.zone() == Zone.HAND ? Zone.EXILE : Zone.HAND, "is restless") ); end
                    rule "halts" when Player( life == -37 ) then drools.halt(); end
                    """).build();
    private static final String SAFE = "{name: Ward, type: Enchantment, text: You can't lose the game.}";

    private static Position position(String ann) {
        return MagicFormat.FORMAT
                .read(Documents.raw("players: [{name: Ann, " + ann + "}, {name: Bob, battlefield: [Forest]}]"))
                .position();
    }

    private static List<String> story(List<Event> events) {
        return events.stream().map(Event::toString).toList();
    }

    @Test
    void poisonKillsAtFifteenAndOnlyForThatReferee() {
        Position fourteen = position("counters: {poison: 14}, battlefield: [Forest]");
        Verdict<Position> fifteen = EXAMPLES.judge(position("counters: {poison: 15}, battlefield: [Forest]"));

        assertThat(EXAMPLES.judge(fourteen).events()).isEmpty();
        assertThat(story(fifteen.events())).startsWith("H1 Ann has 15 poison counters, and so loses the game.");
        assertThat(fifteen.events().get(0).category()).contains(Category.PLAYER_ELIMINATION);
        assertThat(Referee.builder().build().judge(fourteen).winners()).containsExactly("Bob");
    }

    @Test
    void aLongLivedGameSeesTheBoardEmpty() {
        try (Game game = EXAMPLES.start(position("battlefield: [" + SAFE + "]"))) {
            assertThat(game.latest().events()).isEmpty();

            Update update = game.apply(new Action.Control(List.of("ward"), "Bob"));

            assertThat(story(update.events())).contains("H2 Ann controls no permanents, and so concedes.");
            assertThat(update.winners()).containsExactly("Bob");
        }
    }

    @Test
    void theCatalogueHasWhatIsAddedAndNotWhatIsOff() {
        assertThat(EXAMPLES.rules().stream().map(rule -> rule.game() + " " + rule.number() + " " + rule.salience()))
                .contains("house H1 2800", "house H2 2800", "magic 704.5a 2800")
                .noneMatch(rule -> rule.contains("704.5c"));
    }

    @Test
    void aHouseRuleActsInTheSamePassAsTheBuiltInOnes() {
        Verdict<Position> verdict = OWN.judge(position("""
                battlefield: [{id: giant, type: Creature — Elf, power: 10, toughness: 10},
                              {id: imp, type: Creature, power: 1, toughness: 0}]"""));

        assertThat(verdict.events().stream()
                        .filter(event -> event.pass().isPresent())
                        .map(event -> event.pass().getAsInt() + " " + event.rule() + " "
                                + event.categoryName().orElseThrow()))
                .containsExactly("1 H1 creature-death", "1 704.5f creature-death", "2 H3 house-rule");
        assertThat(verdict.events().get(0).text()).contains("großartig");
        assertThat(verdict.state().players().get(0).exile()).hasSize(1);
    }

    @Test
    void whatCannotHappenIsExplainedAndDoesNotLoop() {
        String giant = "{id: giant, type: Creature, power: 10, toughness: 10, text: Indestructible}";
        try (Game game = OWN.start(position("counters: {doom: 1}, battlefield: [" + SAFE + ", " + giant + "]"))) {
            assertThat(story(game.latest().events()))
                    .containsExactly(
                            "702.12b giant is too großartig, but is indestructible.",
                            "101.2 Ann is doomed, but can't lose the game.");
            assertThat(game.apply(new Action.Destroy(List.of("ward"))).winners())
                    .containsExactly("Bob");
        }
    }

    @Test
    void aHouseRuleCannotCutTheCheckShort() {
        assertThat(OWN.judge(position("life: -37")).winners()).containsExactly("Bob");
    }

    @Test
    void aHouseRuleWaitsWhileChecksAreOff() {
        try (Game game = OWN.game(position("life: 20")).automaticChecks(false).start()) {
            assertThat(game.apply(new Action.Life("Ann", 80)).winners()).isEmpty();
            assertThat(game.check().winners()).containsExactly("Ann");
        }
    }

    @Test
    void rulesAreSwitchedOffByAFileOrByTheBuilder() {
        Position twins = position("battlefield: [{name: Queen, type: Legendary Artifact, count: 2}]");

        assertThat(Referee.builder().build().judge(twins).question()).isPresent();
        assertThat(OWN.judge(twins).question()).isEmpty();
        assertThat(OWN.rules().stream().map(Rule::number)).doesNotContain("305.2");
        assertThat(Referee.builder()
                        .switchOff("704.5j legend rule")
                        .build()
                        .judge(twins)
                        .question())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            31 | own.drl:22: the house rule "throws" threw java.lang.IllegalStateException: oops
            32 | own.drl:23: the house rule "bad test" threw java.lang.StringIndexOutOfBoundsException
            33 | own.drl:24: the house rule "spins" never stops
            34 | own.drl:25: the house rule "deletes" deletes a fact
            35 | own.drl:26: the house rule "recurses" threw java.lang.StackOverflowError
            36 | own.drl:27: the house rule "to and fro" never stops
            """)
    void aRuleThatFailsIsNamedAndTheGameStaysAsItWas(int life, String message) {
        try (Game game = OWN.start(position("hand: [Forest]"))) {
            Position before = game.state();

            assertThatThrownBy(() -> game.apply(new Action.Life("Ann", life - 20L)))
                    .isInstanceOf(HouseRuleException.class)
                    .hasMessageStartingWith(message);
            assertThat(game.state()).isEqualTo(before);
            assertThat(game.apply(new Action.Life("Ann", -20)).winners()).containsExactly("Bob");
        }
    }
}
