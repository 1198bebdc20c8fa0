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
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.Position;
import java.io.IOException;
import java.util.List;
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
        assertThat(document.position().effects()).hasSize(2).asString().contains("p0manapool=G", "Imprinting:3 on Ox");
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

    @Test
    void aSavedGameKeepsLevelsDoorsAndWhyACardIsHidden() {
        Document<Position> document = MagicFormat.FORMAT.read(Documents.raw("""
                p0battlefield=Urn+|Set:AAA;Ox Class|ClassLevel:3;Hall // Attic|UnlockedRoom:RightSplit;Ox|FaceDown:Cloaked
                p0exile=Elk|ExiledWith:7|OnAdventure;Omen|FaceDown|Foretold
                p0numringtemptedyou=0
                p0sideboard=Yak
                """));
        assertThat(document.warnings()).isEmpty();
        assertThat(document.position().effects()).isEmpty();
        assertThat(document.position().players().get(0))
                .isEqualTo(position("""
                players:
                  - name: p0
                    library: 0
                    battlefield:
                      - Urn
                      - {card: Ox Class, designations: level 3}
                      - {card: Hall // Attic, designations: right half unlocked}
                      - {card: Ox, faceDown: true, designations: cloaked}
                    exile:
                      - {card: Elk, designations: on an adventure}
                      - {card: Omen, faceDown: true, designations: foretold}
                """).players().get(0));
    }

    @Test
    void aTokensPictureNamesItsScript() {
        List<ObjectState> tokens = position("p0battlefield="
                        + "t:Monster,P:0,T:0,Types:Enchantment-Aura-Role,Keywords:Enchant:Creature,Image:role_monster%7CAAA%7C1;"
                        + "t:Elk Token,P:2,T:2,Types:Creature-Elk,Keywords:Reach,Image:g_2_2_elk_reach%7CAAA;"
                        + "t:Elk,P:2,T:2,Types:Creature-Elk,Keywords:Reach,Image:g_2_2_elk_aaa;"
                        + "t:Elk Token,P:0,T:0,Types:Creature-Elk,Keywords:,Image:g_0_0_elk_cda%7CAAA;"
                        + "t:Odo, the Slow,P:2,T:2,Types:Creature-Ox-Legendary,Image:null")
                .players()
                .get(0)
                .battlefield();
        assertThat(tokens)
                .extracting(ObjectState::card, ObjectState::name, ObjectState::text)
                .containsExactly(
                        tuple("Monster Token", null, null),
                        tuple(null, "Elk Token", "Reach"),
                        tuple(null, "Elk", "Reach"),
                        tuple(null, "Elk Token", "Has the abilities of the Forge token script g_0_0_elk_cda"),
                        tuple(null, "Odo, the Slow", "Has the abilities of the card that Odo, the Slow copies"));
        assertThat(tokens.get(2).colors()).containsExactly(Color.G);
    }
}
