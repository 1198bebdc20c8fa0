package dev.judgecall.document;

import static dev.judgecall.document.Documents.position;
import static dev.judgecall.document.Documents.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Variant;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrdinaryInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NAME: A, Drew_From_Empty_Library: Yes       | name: A, drewFromEmptyLibrary: true
            name: A, commander damage: {x: "7"}         | name: A, commanderDamage: {x: 7}
            name: " A ", life: "−3"                     | name: A, life: -3
            name: A, life: 20.0, speed: +2              | name: A, life: 20, speed: 2
            name: A, life: "3,000,000,000"              | name: A, life: 3000000000
            name: A, life: , hand: "", exile: ~         | name: A
            name: A, counters: [], graveyard: 0         | name: A
            name: No                                    | name: "No"
            name: 1.10                                  | name: "1.10"
            name: A, hand: "2", library: 0              | name: A, hand: [{unknown: 2}], library: []
            name: A, exile: Forest                      | name: A, exile: [{card: Forest}]
            name: A, exile: [3 Forest, 2x Isle, 4 X Ox] | name: A, exile: [{card: Forest, count: 3}, {card: Isle, count: 2}, {card: Ox, count: 4}]
            name: A, exile: [2 Xorn]                    | name: A, exile: [{card: Xorn, count: 2}]
            name: A, exile: [{cost: {G}, colors: wu}]   | name: A, exile: [{cost: "{G}", colors: [W, U]}]
            name: A, exile: [{colors: [Blue]}]          | name: A, exile: [{colors: [U]}]
            name: A, exile: [{text: [Flying, Haste]}]   | name: A, exile: [{text: "Flying\\nHaste"}]
            name: A, exile: [{power: −1, FACE: Back}]   | name: A, exile: [{power: "-1", face: back}]
            name: A, exile: [&a {card: X}, *a]          | name: A, exile: [X, X]
            name: A, exile: [{<<: {card: X, id: a}, id: b}] | name: A, exile: [{card: X, id: b}]
            name: A, exile: [{card: X, current: 7}]     | name: A, exile: [X]
            """)
    void aPlayerAsPeopleTypeOne(String typed, String plain) {
        assertThat(position("players: [{" + typed + "}]")).isEqualTo(position("players: [{" + plain + "}]"));
    }

    @Test
    void wordsTakeAnyCaseAndSeparator() {
        Position position = position("""
                Players: [Ann]
                Variants: Two Headed Giant
                Turn: {Step: END_OF_COMBAT}
                Actions:
                  - Phase Out: x
                  -
                  - move: {object: x, to: Graveyard}
                choices: [{ask: May, pick: no}]
                """);
        assertThat(position.variants()).containsExactly(Variant.TWO_HEADED_GIANT);
        assertThat(position.turn().step()).isEqualTo(Step.END_OF_COMBAT);
        assertThat(position.actions())
                .containsExactly(
                        new Action.PhaseOut(List.of("x")), new Action.Move(List.of("x"), Zone.GRAVEYARD, null));
        assertThat(position.choices().get(0).pick()).containsExactly("false");
    }

    @Test
    void aDefinedCardMayStartWithANumber() {
        Position position = position("cards: {7 Bells: {type: Artifact}}\nplayers: [{name: A, hand: [7 Bells]}]");
        assertThat(position.players().get(0).hand())
                .containsExactly(ObjectState.of("7 Bells").build());
    }

    @Test
    void anEmptyTextInQuotesTakesTheAbilitiesAway() {
        Position position = position("players: [{name: A, hand: [{card: X, text: ''}, {card: X, text: }]}]");
        assertThat(position.players().get(0).hand())
                .extracting(ObjectState::text)
                .containsExactly("", null);
    }

    @Test
    void ruleNumbersKeepTheirSpelling() {
        for (String text : List.of(
                "players: []\nexpect: {rules: [903.10]}", "{\"players\": [], \"expect\": {\"rules\": [903.10]}}")) {
            assertThat(MagicFormat.FORMAT.read(Documents.raw(text)).expect().rules())
                    .containsExactly("903.10");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            players:\\n  - name: A\\n    lfe: 3           | 3 | players[0].lfe        | did you mean life?
            players:\\n  - name: A\\n    life: 1\\n    LIFE: 2 | 4 | players[0].life    | twice, here and on line 3
            {"players": [],\\n"players": []}             | 2 | players               | twice
            players:\\n\\t- name: A                       | 2 | players               | indent with spaces
            players: []\\nversion: 2\\nnovelty: 1         | 2 | version               | update Judgecall
            players: []\\ngame: chess                    | 2 | game                  | magic
            title: x                                    | 1 | players               | is missing
            just some words                             | 1 | ``                    | not a position
            players: [{name: A, life: 1.5}]             | 1 | players[0].life       | whole number
            players: [{name: A, life: "1.000"}]         | 1 | players[0].life       | whole number
            players: [{name: A, life: 1e30}]            | 1 | players[0].life       | at most
            players: [{name: A, hand: -1}]              | 1 | players[0].hand       | at least 0
            players: [{name: A, lost: maybe}]           | 1 | players[0].lost       | true or false
            players: [{name: A, battlefield: 3}]        | 1 | players[0].battlefield | only a hand or a library
            players: [{name: A, counters: {poison:3}}]  | 1 | players[0].counters.poison:3 | has no value
            players: [{name: A, hand: [{name: Ox, the Old}]}] | 1 | players[0].hand[0].the Old | in quotes
            players: []\\ncards:\\n  X:\\n    cost: {1}{G} | 4 | cards.X               | needs quotes
            players: []\\nturn: {step: mian1}            | 2 | turn.step             | did you mean main1?
            players: []\\nactions: [{destory: x}]        | 2 | actions[0].destory    | did you mean destroy?
            players: []\\nactions: [{damage: {to: x}}]   | 2 | actions[0].damage.amount | is missing
            players: []\\nactions: [{together: [{pass: A}]}] | 2 | actions[0].together[0].pass | no host action
            players: []\\nexpect: {objects: {x: {zone: grave}}} | 2 | expect.objects.x.zone | graveyard
            {"players": [\\n{"name": "A" "life": 1}]}    | 2 | players[0]            | not valid JSON
            """)
    void aFaultHasItsLineFieldAndMend(String text, int line, String path, String mend) {
        assertThat(problems(text.replace("\\n", "\n").replace("\\t", "\t")))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.message()).contains(mend);
                    assertThat(problem.line()).isEqualTo(line);
                    assertThat(problem.path()).isEqualTo(path);
                });
    }

    @Test
    void allFaultsComeAtOnce() {
        String text = """
                # a comment
                players:
                  - life: lots
                  - name: Bob
                    hand: [{card: X, taped: true}]
                turn: {number: 0}
                """;
        assertThat(problems(text))
                .extracting(Problem::line, Problem::path)
                .containsExactly(
                        tuple(3, "players[0].life"),
                        tuple(3, "players[0].name"),
                        tuple(5, "players[1].hand[0].taped"),
                        tuple(6, "turn.number"));
    }

    @Test
    void aPathFindsItsLineHoweverTheKeysWereTyped() {
        Document<Position> document = MagicFormat.FORMAT.read(Documents.raw("""
                cards:
                  St. Ox:
                    type: Creature
                    Text: Flying
                PLAYERS:
                  - name: A
                    battlefield:
                      - Forest
                      - card: Forest
                        attached_to: x
                """));
        assertThat(Stream.of(
                                "cards.St. Ox.text",
                                "players[0].battlefield[0].card",
                                "players[0].battlefield[1].attachedTo")
                        .map(path -> document.problem(path, "").line()))
                .containsExactly(4, 8, 10);
    }
}
