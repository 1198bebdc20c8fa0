package dev.judgecall.judging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Documents;
import dev.judgecall.document.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final String BOARD = """
            cards:
              Grove Captain: {type: Creature — Elf, cost: "{G}", power: 2, toughness: 2, text: Vigilance}
              Bell Ringer:
                type: Creature — Monk
                power: 1
                toughness: 1
                text: |
                  When this creature enters, draw a card.
                  When this creature dies, you gain 1 life.
            players:
              - name: Ann
                counters: {poison: 2}
                hand: [{unknown: 2}, Forest]
                battlefield:
                  - {id: captain, card: Grove Captain, counters: {+1/+1: 1}, tapped: true, owner: Bob}
                  - {id: ringer, card: Bell Ringer, damage: 1}
                  - {id: rat, count: 2, token: true, name: Rat, type: Creature, power: 1, toughness: 0}
                  - {token: true, name: Mote, type: Creature, power: 1, toughness: 0}
              - name: Bob
            actions:
              - pass: Bob
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            status: Settled                       | status: over                       | status
            result: ongoing, winners: []          | winners: [Ann]                     | winners
            step: main1, active: ann              | priority: Bob                      | priority
            players: {Ann: {hand: 3, library: 40}} | players: {Ann: {battlefield: 2}}  | Ann.battlefield
            players: {Ann: {speed: null, lost: no}} | players: {Bob: {life: null}}     | Bob.life
            players: {Ann: {counters: {Poison: 2, rad: 0}}} | players: {Ann: {counters: {}}} | Ann.counters
            objects: {captain: {power: 3, toughness: "3"}} | objects: {captain: {power: 2}} | captain.power
            objects: {grove captain: {owner: Bob, in: Ann}} | objects: {Grove Captain: {controller: Bob}} | captain.controller
            objects: {captain: {type: creature - elf}} | objects: {captain: {type: Creature}} | captain.type
            objects: {captain: {keywords: Vigilance, colors: G}} | objects: {captain: {keywords: []}} | captain.keywords
            objects: {captain: {attachedTo: null, damage: 0}} | objects: {captain: {tapped: null}} | captain.tapped
            objects: {captain: {face: front}}     | objects: {captain: {attacking: Bob}} | captain.attacking
            objects: {ringer: {zone: graveyard, counters: null}} | objects: {ringer: {zone: gone}} | ringer.zone
            objects: {rat: {zone: gone}}          | objects: {rat: {zone: exile}}      | rat-1.zone rat-2.zone
            objects: {Mote: {zone: gone}}         | objects: {mote: {zone: graveyard}} | mote.zone
            stack: [ringer]                       | stack: []                          | stack
            stack: [ringer#2]                     | stack: [ringer#1]                  | stack
            stackAnyOrder: [Bell Ringer]          | stackAnyOrder: [ringer, ringer]    | stackAnyOrder
            rules: [704.5g]                       | rules: [704.5g, 704.5]             | rules
            notRules: [704.5a]                    | notRules: [704.5a, 704.5f]         | notRules
            passes: [[704.5g, 704.5f], [704.5d]]  | passes: [[704.5g, 704.5f]]         | passes
            passes: [[704.5f, 704.5g], 704.5d]    | passes: []                         | passes
            refused: [1]                          | refused: []                        | refused
            question: null                        | question: {ask: legend}            | question
            unread: []                            | unread: [captain]                  | unread
            """)
    void eachKeyCanHoldAndCanFail(String holds, String fails, String labels) {
        assertThat(differences(BOARD, holds)).isEmpty();
        assertThat(differences(BOARD, fails)).extracting(Difference::label).containsExactly(labels.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            objects: {captian: {zone: gone}}     | expect.objects.captian: nothing in the position or the result is called "captian"; did you mean captain?
            objects: {captain: {attachedTo: zz}} | expect.objects.captain.attachedTo: nothing
            players: {Cat: {life: 1}}            | expect.players.Cat: no player is called "Cat"
            stack: [nobody]                      | expect.stack: nothing
            objects: {Rat: {zone: gone}}         | could be any of rat-1, rat-2
            ''                                   | nothing to test
            """)
    void aReferenceToNothingIsBadInput(String stated, String message) {
        assertThatThrownBy(() -> differences(BOARD, stated))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("test.yaml:22: ")
                .hasMessageContaining(message);
    }

    @Test
    void onlyTheStatedKeysOfAQuestionAreCompared() {
        String twins =
                "players: [{name: Ann, battlefield: [{id: x, count: 2, name: Urn, type: Legendary Artifact}]}, Bob]\n";
        assertThat(differences(twins, "question: {about: urn, options: [x-2, x-1]}"))
                .isEmpty();
        assertThat(differences(twins, "question: {ask: legend, player: Bob, options: [x-1]}"))
                .extracting(Difference::toString)
                .containsExactly(
                        "question.player: expected Bob, actual Ann",
                        "question.options: expected [x-1], actual [x-1, x-2]");
    }

    @Test
    void aStackIsComparedInOrderOrNot() {
        String board = "players: [Ann, Bob]\nstack: [{id: a, type: Instant, controller: Ann, count: 2},"
                + " {id: b, type: Instant, controller: Ann}]\n";
        assertThat(differences(board, "stack: [a, b], stackAnyOrder: [b, a-2, a-1]"))
                .isEmpty();
        assertThat(differences(board, "stack: [b, a], stackAnyOrder: [b, a-1, a-1]"))
                .hasSize(2);
    }

    @Test
    void faultsOfSpellingAndOfReferenceComeTogether() {
        String text = "players:\n- name: Ann\n  lfe: 3\n  hand: [Forrest]\n- Bob\nturn: {active: Cat}";
        assertThatThrownBy(() -> Case.read(Documents.raw(text), REFEREE))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        e -> assertThat(e.problems()).extracting(Problem::line).containsExactly(3, 4, 6));
    }

    @ParameterizedTest
    @CsvSource({
        "704,704.5g,true",
        "704.5,704.5g,true",
        "704.5G,704.5g,true",
        "704.5a,704.5aa,false",
        "903.1,903.10,false"
    })
    void aRuleFilterCoversTheRulesBelowIt(String wanted, String rule, boolean covers) {
        assertThat(Selection.covers(wanted, rule)).isEqualTo(covers);
    }

    private static List<Difference> differences(String board, String stated) {
        return Case.read(Documents.raw(board + "expect: {" + stated + "}"), REFEREE)
                .test()
                .differences();
    }
}
