package dev.judgecall.document;

import static dev.judgecall.document.Documents.position;
import static dev.judgecall.document.Documents.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.judgecall.Answerer;
import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.SharedFiles;
import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.judging.Case;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ForgeImportTest {
    @Test
    void aPuzzleIsTheDocumentThatSaysTheSame() {
        String puzzle = """
                [metadata]
                Name:Two = one
                Goal:Win
                [state]
                # a remark
                ActivePlayer=AI
                ActivePhase=COMBAT_DECLARE_ATTACKERS
                turn=4
                HumanLife=-2
                p0counters=POISON=7
                p0speed=0
                humanhand=
                humanplay=Old Ox, the Slow|Set:AAA|Id:7|Tapped|Damage:2|Counters:P1P1=2,M0M1=1,OIL=3; Yoke|Attaching:7;
                p0library=Plains; Swamp
                ailandsplayed=1
                aibattlefield=Moth|Attacking|Transformed|SummonSick|Owner:0|Renowned;Hex|EnchantingPlayer:HUMAN|ChosenColor:blue
                p1command=Duke|IsCommander
                """;
        Document<Position> document = MagicFormat.FORMAT.read(Documents.raw(puzzle.replace("\n", "\r\n")));
        assertThat(document.header().title()).isEqualTo("Two = one");
        assertThat(document.warnings()).isEmpty();
        assertThat(document.position()).isEqualTo(position("""
                variants: [commander]
                turn: {number: 4, active: p1, step: declare-attackers, landsPlayed: 1}
                players:
                  - name: p0
                    life: -2
                    counters: {poison: 7}
                    library: [Plains, Swamp]
                    battlefield:
                      - {id: old-ox-the-slow-7, card: "Old Ox, the Slow", tapped: true, damage: 2,
                         counters: {+1/+1: 2, -0/-1: 1, oil: 3}}
                      - {card: Yoke, attachedTo: old-ox-the-slow-7}
                  - name: p1
                    library: 0
                    command: [{card: Duke, commander: true}]
                    battlefield:
                      - {card: Moth, attacking: p0, face: back, summoningSick: true, owner: p0, designations: renowned}
                      - {card: Hex, attachedTo: p0, chosen: {color: U}}
                """));
    }

    @Test
    void tokensComeFromTheirValuesOrTheirScriptsName() {
        Position imported = position("p0battlefield=t:Elk,P:3,T:3,Cost:no cost,Color:green,"
                + "Types:Legendary-Creature-Elk,Keywords:Reach-Haste;T:c_a_food_sac;T:wu_1_2_a_bird_first_strike");
        Position plain = position("""
                players:
                  - name: p0
                    battlefield:
                      - {token: true, name: Elk, power: 3, toughness: 3, cost: "", colors: G,
                         type: Legendary Creature — Elk, text: [Reach, Haste]}
                      - {token: true, card: Food Token}
                      - {token: true, name: Bird Token, power: 1, toughness: 2, colors: WU,
                         type: Artifact Creature — Bird, text: first strike}
                """);
        assertThat(imported.players().get(0).battlefield())
                .isEqualTo(plain.players().get(0).battlefield());
    }

    @Test
    void whatIsLeftOutIsNamed() {
        Document<Position> document = MagicFormat.FORMAT.read(
                Documents.raw("p0manapool=G\np1putonstack=\np2hand=Ox|Imprinting:3|Art:2\np1play=T:r_1_1_devil_burn"));
        assertThat(document.position().players()).hasSize(3);
        assertThat(document.warnings()).extracting(Problem::line).containsExactlyInAnyOrder(1, 3, 4);
        assertThat(document.warnings().toString()).contains("p0manapool", "Imprinting", "devil_burn");
    }

    @Test
    void faultsHaveTheirLines() {
        assertThat(problems("humanlife=3\np0life=4\nno key\np0hand=A|Id:1;B|Id:1\np1hand=C|AttachedTo:9"))
                .extracting(Problem::line, Problem::path)
                .containsExactly(tuple(2, "p0life"), tuple(3, ""), tuple(4, "p0hand"), tuple(5, "p1hand"));
        assertThat(problems("turn=1\nailife=lots\nactivephase=LUNCH"))
                .extracting(Problem::line)
                .containsExactly(2, 3);
    }

    @Test
    void realPuzzlesGetARuling() throws IOException {
        Referee referee = Referee.builder()
                .cards(CardData.load(SharedFiles.require("data/oracle-cards.jsonl.gz")))
                .build();
        assertThat(Inputs.of(SharedFiles.require("data/forge")))
                .isNotEmpty()
                .allSatisfy(raw -> assertThat(Case.read(raw, referee)
                                .judge(Answerer.FIRST)
                                .verdict()
                                .question())
                        .isEmpty());
    }
}
