package dev.judgecall.judging.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.document.BadInputException;
import dev.judgecall.document.Documents;
import dev.judgecall.judging.audit.Audit.Standing;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest {
    static final String CARDS = """
            cards:
              Cub: {type: Creature — Bear, power: 2, toughness: 2}
              Queen: {type: Legendary Creature — Elf, power: 2, toughness: 2}
              Lord: {type: Creature — Bear, power: 2, toughness: 2, text: Other Bears you control get +1/+1.}
              Imp: {type: Creature — Imp, power: 1, toughness: 1, text: "When this creature dies, target creature gets -1/-1 until end of turn."}
              Sage: {type: Creature — Elf, power: 1, toughness: 1, text: "When this creature dies, draw a card."}
              Leech: {type: Creature — Leech, power: 1, toughness: 1, text: "Whenever another creature dies, target player loses 1 life."}
              Turtle: {type: Creature — Turtle, power: 1, toughness: 1, text: "Ward {2}"}
              Pit: {type: Enchantment, text: "If a creature would die, exile it instead."}
              Well: {type: Enchantment, text: "If a creature would die, return it to its owner's hand instead."}
              Riddle: {type: Enchantment, text: The moon is made of riddles.}
              Mourner: {type: Creature — Cleric, power: 1, toughness: 1, text: "Whenever a creature that was frobbed dies, draw a card."}
              Swell: {type: Creature — Ooze, power: 1, toughness: 1, text: This creature gets +1/+1 for each riddle you have solved.}
            """;
    private static final Referee REFEREE = Referee.builder().build();

    private static Audit audit(String battlefield, String rest, long limit) {
        String record = CARDS + "players: [{name: Ann, battlefield: [" + battlefield + "]}, {name: Bob}]\n" + rest;
        return new Auditor(REFEREE, CardData.none(), limit).audit(Documents.raw(record));
    }

    private static Audit audit(String battlefield, String claim) {
        return audit(battlefield, "claim: " + claim, Auditor.LIMIT);
    }

    /** Twelve free choices of zone are 4,096 outcomes, and none brings the Imp back. */
    @Test
    void choicesThatCannotSaveAClaimedSurvivorAreNotTried() {
        String board = "{card: Cub, damage: 2, count: 12}, {card: Imp, counters: {-1/-1: 1}}, Pit, Well";
        Audit audit = audit(board, "claim: {objects: {imp: {zone: battlefield}, cub-7: {zone: hand}}}", 20);
        assertThat(audit.standing()).isEqualTo(Standing.ILLEGAL);
        assertThat(audit.violations()).map(Audit.Violation::subject).containsExactly("imp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {id: q, card: Queen, count: 3}                  | {objects: {q-1: {zone: graveyard}, q-2: {zone: graveyard}}}
            {card: Cub, damage: 2}, Pit, Well               | {objects: {cub: {zone: hand}}}
            {id: s, card: Sage, damage: 1, count: 3}        | {stack: [s-2, s-1, s-3]}
            {card: Imp, damage: 1}, Cub, Turtle             | {stack: [imp]}
            {card: Imp, damage: 1}, Cub, {card: Turtle}     | {players: {Ann: {graveyard: 1}}, result: ongoing}
            {id: q, card: Queen, count: 2}                  | {status: waiting, question: {ask: legend}}
            Riddle, Cub                                     | {objects: {cub: {zone: battlefield}}}
            """)
    void aClaimIsLegalIfAnyAnswersLeadToIt(String battlefield, String claim) {
        Audit audit = audit(battlefield, claim);
        assertThat(audit.standing()).isEqualTo(Standing.LEGAL);
        assertThat(audit.violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {card: Cub, damage: 2}                         | {objects: {cub: {zone: battlefield, power: 2}}}         | 704.5g  | cub
            {card: Cub, damage: 1}                         | {objects: {cub: {zone: graveyard}}}                     | 704.5g  | cub
            {card: Cub, damage: 2}, Pit                    | {objects: {cub: {zone: graveyard}}}                     | 614.1   | cub
            {card: Cub, damage: 2, regenerationShields: 1} | {objects: {cub: {zone: graveyard}}}                     | 701.19a | cub
            {card: Cub, damage: 2, token: true}            | {objects: {cub: {zone: graveyard}}}                     | 704.5d  | cub
            {card: Cub, damage: 2}, {card: Lord, damage: 2} | {objects: {cub: {zone: battlefield}, lord: {zone: battlefield}}} | 704.5g | lord
            {id: q, card: Queen, count: 2}                 | {objects: {q: {zone: battlefield}}}                     | 704.5j  | q-2
            {id: q, card: Queen, count: 2}                 | {objects: {q: {zone: graveyard}}}                       | 704.5j  | q-1
            {card: Sage, damage: 1}                        | {stack: []}                                             | 603.10a | sage
            {card: Sage, damage: 1}                        | {stackAnyOrder: [sage, sage]}                           | 603.2   | sage
            Cub, Lord                                      | {objects: {cub: {power: 2}}}                            | 613.4   | cub
            Cub                                            | {players: {Bob: {lost: true}}, winners: [Ann]}          | 704.5a  | Bob
            {card: Cub, damage: 2}                         | {passes: []}                                            | 704.5g  | ''
            {card: Cub, damage: 2}, Mourner                | {objects: {cub: {zone: battlefield}}}                   | 704.5g  | cub
            {card: Sage, damage: 1}, Mourner               | {stack: []}                                             | 603.10a | sage
            {card: Cub, damage: 2}, Swell                  | {objects: {cub: {zone: battlefield}}}                   | 704.5g  | cub
            """)
    void anIllegalClaimGetsTheFirstRuleThatItBreaks(String battlefield, String claim, String rule, String subject) {
        Audit audit = audit(battlefield, claim);
        assertThat(audit.standing()).isEqualTo(Standing.ILLEGAL);
        assertThat(audit.violations().get(0))
                .extracting(Audit.Violation::rule, Audit.Violation::subject)
                .containsExactly(rule, subject);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {card: Cub, damage: 2}, Riddle  | {objects: {cub: {zone: battlefield}}}
            {card: Cub, damage: 2}, Mourner | {stack: [mourner]}
            {card: Swell, damage: 1}, Leech | {objects: {swell: {zone: battlefield}}, stack: []}
            {card: Swell, damage: 1}, Leech | {stack: []}
            """)
    void unreadTextThatCouldExplainTheDifferenceMakesItUnsure(String battlefield, String claim) {
        Audit audit = audit(battlefield, claim);
        assertThat(audit.standing()).isEqualTo(Standing.UNSURE);
        assertThat(audit.unread()).hasSize(1);
        assertThat(audit.limited()).isFalse();
    }

    @Test
    void aClaimAboutSkirmishIsAuditedToo() {
        Audit audit = new Auditor(REFEREE, CardData.none(), 1).audit(Documents.raw("""
                game: skirmish
                players: [{name: Ann}, {name: Bob}]
                slots: [{Bob: {id: knight, power: 3}}]
                actions: [damage: {to: knight, amount: 3}]
                claim: {winners: [Ann], objects: {knight: {zone: slot}}}"""));
        assertThat(audit.violations()).map(Audit.Violation::rule).containsExactly("S2", "S4");
    }

    @Test
    void thousandsOfDifferencesAreEachExplained() {
        assertThat(audit("{id: wood, card: Forest, count: 3000}", "{objects: {wood: {zone: exile}}}")
                        .violations())
                .hasSize(3000);
    }

    @Test
    void theStatedChoicesBind() {
        String rest = "choices: [{ask: legend, pick: q-1}]\nclaim: {objects: {q-2: {zone: battlefield}}}";
        assertThat(audit("{id: q, card: Queen, count: 2}", rest, Auditor.LIMIT).standing())
                .isEqualTo(Standing.ILLEGAL);
    }

    @Test
    void theClaimPrunesWhatNoSearchCouldExhaust() {
        StringJoiner board = new StringJoiner(", ")
                .add("{card: Cub, damage: 2}, {card: Imp, damage: 1, count: 12}, {card: Leech, count: 3}");
        StringJoiner kept = new StringJoiner(", ");
        for (int i = 0; i < 30; i++) {
            board.add("{id: q%s, card: Queen, name: Queen %s, count: 2}".formatted(i, i));
            kept.add("q" + i + "-2: {zone: battlefield}");
        }
        assertThat(audit(board.toString(), "claim: {objects: {" + kept + "}}", 1)
                        .standing())
                .isEqualTo(Standing.LEGAL);
        Audit wrong = audit(board.toString(), "claim: {objects: {" + kept + ", cub: {zone: battlefield}}}", 1);
        assertThat(wrong.standing()).isEqualTo(Standing.ILLEGAL);
        assertThat(wrong.violations()).hasSize(1);
    }

    @Test
    void choicesAfterTheLastResolutionAreSkippedToo() {
        String rest = """
                stack: [{source: cub, controller: Ann, text: Destroy all Imps.}]
                actions: [resolve: top]
                claim: {objects: {cub: {zone: graveyard}}}""";
        assertThat(audit("Cub, Lord, {card: Imp, count: 12}", rest, 50).standing())
                .isEqualTo(Standing.ILLEGAL);
    }

    @Test
    void equalStatesAreMerged() {
        String actions = IntStream.rangeClosed(1, 12)
                .mapToObj("destroy: cub-%s, resolve: all"::formatted)
                .collect(Collectors.joining(", "));
        String rest = "actions: [" + actions + "]\nclaim: {players: {Bob: {life: 7}}}";
        assertThat(audit("{card: Cub, count: 12}, Leech", rest, 1000).standing())
                .isEqualTo(Standing.ILLEGAL);
    }

    @Test
    void effectsThatExileAlikeAreOneAnswer() {
        String board = "{card: Cub, damage: 2, count: 20}, {card: Pit, count: 2}";
        assertThat(audit(board, "claim: {players: {Ann: {exile: 19}}}", 1).standing())
                .isEqualTo(Standing.ILLEGAL);
    }

    @Test
    void pastTheLimitItIsUnsure() {
        String board = "{card: Cub, damage: 2, count: 6}, Leech";
        String rest = "actions: [resolve: all]\nclaim: {players: {Bob: {life: %s}}}";
        assertThat(audit(board, rest.formatted(14), 100).standing()).isEqualTo(Standing.LEGAL);
        assertThat(audit(board, rest.formatted(13), 1000).standing()).isEqualTo(Standing.ILLEGAL);
        Audit cutShort = audit(board, rest.formatted(13), 10);
        assertThat(cutShort.standing()).isEqualTo(Standing.UNSURE);
        assertThat(cutShort.limited()).isTrue();
    }

    @Test
    void aRecordNeedsAClaimAboutWhatIsThere() {
        assertThatThrownBy(() -> audit("Cub", "", 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("claim: is missing");
        assertThatThrownBy(() -> audit("Cub", "{objects: {club: {zone: gone}}}"))
                .hasMessageContaining("did you mean cub?");
    }
}
