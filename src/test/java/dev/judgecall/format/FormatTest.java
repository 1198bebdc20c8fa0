package dev.judgecall.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.judgecall.Referee;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Actions;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final String TABLE =
            "players: [{name: Zoë, battlefield: [{id: cub, type: Creature, power: 2, toughness: 2, damage: 2}]}, Bob]\n";

    @Test
    void whatIsWrittenReadsBack(@TempDir Path folder) throws IOException {
        Position position = Format.read(Files.writeString(folder.resolve("p.yaml"), TABLE, StandardCharsets.UTF_16));
        assertThat(position.players().get(0).name()).isEqualTo("Zoë");
        assertThat(Format.read(Format.yaml(position))).isEqualTo(position);
        assertThat(Format.read(Format.json(position))).isEqualTo(position);
        assertThat(Format.json(REFEREE.judge(position))).contains("704.5g").doesNotContain("\"state\"");
    }

    @Test
    void faultsHaveTheirPlaces() {
        assertThatExceptionOfType(FormatException.class)
                .isThrownBy(() -> Format.read("players:\n- {name: Ann, lfe: 3}\n- Bob"))
                .satisfies(e -> assertThat(e.faults())
                        .extracting(fault -> fault.line() + " " + fault.path())
                        .containsExactly("2 players[0].lfe"));
        assertThatExceptionOfType(FormatException.class)
                .isThrownBy(() -> Format.read(TABLE + "---\n" + TABLE))
                .withMessageContaining("second document");
        assertThatExceptionOfType(FormatException.class)
                .isThrownBy(() -> AuditReport.of(REFEREE, TABLE))
                .withMessageContaining("claim");
    }

    @Test
    void claimsAreAudited() {
        assertThat(AuditReport.of(REFEREE, TABLE + "claim: {objects: {cub: {zone: graveyard}}}")
                        .standing())
                .isEqualTo(AuditReport.Standing.LEGAL);
        AuditReport report = AuditReport.of(REFEREE, Format.read(TABLE), "objects: {cub: {zone: battlefield}}");
        assertThat(report.standing()).isEqualTo(AuditReport.Standing.ILLEGAL);
        assertThat(report.violations()).extracting(AuditReport.Violation::rule).containsExactly("704.5g");
        assertThat(report.nearest().events()).hasSize(1);
    }

    @Test
    void eachNamedActionIsTheOneThatADocumentSpells() {
        assertThat(List.<Action>of(
                        Actions.pass("A"),
                        Actions.cast("A", "s", "t"),
                        Actions.activate("A", "o", "equip", "t"),
                        Actions.resolveTop(),
                        Actions.resolveAll(),
                        Actions.advanceTo(Step.END),
                        Actions.damage(2, "t"),
                        Actions.damageFrom("s", 2, "t"),
                        Actions.combatDamageFrom("s", 2, "t"),
                        Actions.destroy("o"),
                        Actions.sacrifice("o"),
                        Actions.tap("o"),
                        Actions.untap("o"),
                        Actions.moveTo(Zone.EXILE, "o"),
                        Actions.gainLife("A", 2),
                        Actions.loseLife("A", 2),
                        Actions.addCounters(2, "lore", "o"),
                        Actions.removeCounters(2, "lore", "o"),
                        Actions.unattach("o")))
                .isEqualTo(Format.read("""
                        players: [A, B]
                        actions: [pass: A, cast: {player: A, object: s, targets: t}, activate: {player: A, object: o, ability: equip, targets: t},
                          resolve: top, resolve: all, advance: end, damage: {to: t, amount: 2}, damage: {source: s, to: t, amount: 2},
                          damage: {source: s, to: t, amount: 2, combat: true}, destroy: o, sacrifice: o, tap: o, untap: o,
                          move: {object: o, to: exile}, life: {player: A, change: 2}, life: {player: A, change: -2},
                          counters: {to: o, kind: lore, change: 2}, counters: {to: o, kind: lore, change: -2}, attach: {object: o}]
                        """).actions());
        assertThatIllegalArgumentException().isThrownBy(() -> Actions.loseLife("A", -1));
    }
}
