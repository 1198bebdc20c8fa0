package dev.judgecall.judging.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.CardData;
import dev.judgecall.Referee;
import dev.judgecall.cli.Run;
import dev.judgecall.document.Documents;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.judging.Case;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShrinkerTest {
    private static final String CARDS = """
            cards:
              Cub: {type: Creature — Bear, power: 2, toughness: 2}
              Queen: {type: Legendary Creature — Elf, power: 2, toughness: 2}
              Fog: {type: Enchantment, text: Creatures your opponents control get -2/-2.}
              Banner: {type: Enchantment, text: Creatures you control get +1/+0.}
              Leech: {type: Creature — Leech, power: 1, toughness: 1, text: "Whenever another creature dies, you gain 1 life."}
              Dart: {type: Instant, cost: "{0}", text: Dart deals 2 damage to any target.}
              Snack: {type: Instant, cost: "{0}", text: You gain 1 life.}
            """;
    private static final Referee REFEREE = Referee.builder().build();
    private static final Auditor AUDITOR = new Auditor(REFEREE, CardData.none(), Auditor.LIMIT);

    private static final String EARLY_LEAVER = """
            players:
              - {name: Ann, hand: 3, battlefield: [Leech, Banner, {id: hers, card: Cub, damage: 2, tapped: true}]}
              - {name: Bob, battlefield: [Queen]}
              - {name: Cy, life: 0, battlefield: [{id: his, card: Cub, damage: 2}, Banner]}
              - {name: Dee}
            claim: {stackAnyOrder: [leech]}
            """;

    private static Audit audit(String record) {
        return AUDITOR.audit(Documents.raw(CARDS + record));
    }

    /** Shrinks, and holds the result to what is promised of every minimal case, as it is written. */
    private static Minimal shrunk(String record) {
        Audit audit = audit(record);
        Minimal minimal = Objects.requireNonNull(AUDITOR.shrink(audit).minimal());
        Audit again = AUDITOR.audit(Documents.raw(Json.line(minimal.record())));
        assertThat(again.standing()).isEqualTo(Audit.Standing.ILLEGAL);
        assertThat(again.violations().get(0).rule())
                .isEqualTo(audit.violations().get(0).rule());
        assertThat(Case.read(Documents.raw(YamlWriter.write(minimal.scenario())), REFEREE)
                        .test()
                        .differences())
                .isEmpty();
        return minimal;
    }

    @Test
    void aPlainAuditSaysWhichTriggerIsMissingAndWhy() {
        Audit audit = audit(EARLY_LEAVER);
        assertThat(audit.violations().get(0).text()).endsWith("It triggers for hers (704.5g), his (704.5g).");
        Cause cause = Objects.requireNonNull(audit.cause());
        assertThat(cause.rules()).containsExactly("704.3", "800.4a");
        assertThat(cause.text()).contains("Cy").endsWith("It lacks the trigger for his.");
    }

    @Test
    void aLossThatDoesNotExplainTheClaimIsNoCause() {
        assertThat(audit(EARLY_LEAVER.replace("[leech]", "[]")).cause()).isNull();
        assertThat(audit(EARLY_LEAVER.replace("[leech]", "[leech, leech, leech]"))
                        .cause())
                .isNull();
    }

    @Test
    void theDeathThatWasMissedStaysAndTheOtherGoes() {
        Minimal minimal = shrunk(EARLY_LEAVER);
        assertThat(minimal.objects()).containsExactly("Leech", "Cub");
        assertThat(Json.line(minimal.record()))
                .contains("\"his\"", "\"life\":0")
                .doesNotContain("hers", "Banner", "hand");
    }

    @Test
    void aLoserStaysThoughTheClaimWouldBeWrongWithoutTheLoss() {
        Minimal minimal = shrunk("""
                players: [{name: Ann, battlefield: [Cub, Banner]}, {name: Bob}, {name: Cy, life: 0, battlefield: [Fog]}]
                claim: {objects: {cub: {zone: battlefield}}}
                """);
        assertThat(minimal.objects()).containsExactly("Cub", "Fog");
        assertThat(Json.line(minimal.record())).contains("\"life\":0");
    }

    @Test
    void whatALoserOnlyControlsIsExiledByLeavingEarly() {
        Minimal minimal = shrunk("""
                players: [{name: Ann}, {name: Bob}, {name: Cy, life: 0, battlefield: [{card: Cub, owner: Ann, damage: 2}]}]
                claim: {objects: {cub: {zone: exile}}}
                """);
        assertThat(minimal.rules()).containsExactly("704.3", "800.4a");
    }

    @Test
    void theRareDeathIsSuspectedBeforeThePlainOne() {
        Minimal minimal = shrunk("""
                players: [{name: Ann, battlefield: [Leech, {card: Cub, damage: 2}, {card: Queen, count: 2}]}, {name: Bob}]
                claim: {stackAnyOrder: [leech]}
                """);
        assertThat(minimal.rules()).containsExactly("704.3", "704.5j");
        assertThat(minimal.objects()).containsExactly("Leech", "Queen", "Queen");
    }

    @Test
    void actionsThatDoNotMatterGo() {
        Minimal minimal = shrunk("""
                players: [{name: Ann, hand: [Snack, Dart]}, {name: Bob, battlefield: [Cub, Queen]}]
                actions:
                  - cast: {player: Ann, object: snack}
                  - resolve: all
                  - cast: {player: Ann, object: dart, targets: [cub]}
                  - resolve: all
                claim: {objects: {cub: {zone: battlefield}}}
                """);
        assertThat(minimal.objects()).containsExactly("Dart", "Cub");
        assertThat(((Node.Sequence) Objects.requireNonNull(minimal.record().get("actions"))).items())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{objects: {cub: {power: 7}}}",
                "{objects: {cub: {counters: {time: 1}}}}",
                "{players: {Ann: {life: 3}}}",
                "{result: draw}",
                "{passes: [[704.5a]]}",
                "{question: {ask: legend}}",
                "{stack: [cub]}"
            })
    void aClaimThatNothingExplainsIsStillCutDown(String claim) {
        Minimal minimal =
                shrunk("players: [{name: Ann, battlefield: [Cub, Queen, Leech]}, {name: Bob}]\nclaim: " + claim);
        assertThat(minimal.cause()).isNull();
        assertThat(minimal.objects()).isSubsetOf("Cub");
    }

    @Test
    void theCommandGroupsTheRecordsAndWritesScenariosThatPass(@TempDir Path folder) throws IOException {
        String other =
                "players: [{name: Ann, battlefield: [Cub, Banner]}, {name: Bob}]\nclaim: {objects: {cub: {power: 2}}}\n";
        String records = String.join("---\n", CARDS + other, CARDS + EARLY_LEAVER, CARDS + EARLY_LEAVER);
        Path tests = folder.resolve("tests");
        Run run = Run.of(records, "audit", "-", "--scenarios", tests.toString());
        assertThat(run.out())
                .containsSubsequence(
                        "2  a losing player leaves too early (704.3, 800.4a)",
                        "1  an ability of Banner is not applied");
        assertThat(run.exit()).isEqualTo(1);
        try (Stream<Path> files = Files.list(tests)) {
            assertThat(files).hasSize(2);
        }
        assertThat(Run.of("", "test", tests.toString()).exit()).isZero();
        assertThat(Run.of(records, "audit", "-", "--shrink", "--format", "json").json())
                .allMatch(line -> line.at("/minimal/claim").isObject());
    }

    @Test
    void aFolderThatCannotBeMadeIsRefusedBeforeAnyWork(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        Run run = Run.of(CARDS + EARLY_LEAVER, "audit", "-", "--scenarios", file.toString());
        assertThat(run.err()).contains("--scenarios", "cannot write in");
        assertThat(run.out()).isEmpty();
        assertThat(run.exit()).isEqualTo(2);
    }
}
