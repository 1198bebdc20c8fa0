package dev.judgecall.magic.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.entry;

import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.card.CardPool;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Choice;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.LastKnown;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.position.PlayerState;
import dev.judgecall.magic.position.Position;
import dev.judgecall.magic.position.StackEntry;
import dev.judgecall.magic.position.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ValidationTest {
    private static final CardDefinition SCOUT = CardDefinition.builder()
            .type("Creature — Elf")
            .cost("{G}")
            .power("1")
            .toughness("1")
            .build();

    private static ObjectState.Builder scout() {
        return ObjectState.of("Grove Scout");
    }

    private static Position.Builder board(ObjectState.Builder... battlefield) {
        List<ObjectState> objects =
                Stream.of(battlefield).map(ObjectState.Builder::build).toList();
        return Position.builder()
                .putCards("Grove Scout", SCOUT)
                .addPlayers(
                        PlayerState.named("Ann").battlefield(objects).build(),
                        PlayerState.named("Bob").build());
    }

    private static ValidPosition valid(Position.Builder position) {
        ValidPosition valid = Validation.validate(position.build(), CardPool.empty());
        assertThat(Validation.validate(valid.position(), CardPool.empty()).position())
                .isEqualTo(valid.position());
        return valid;
    }

    private static List<ObjectState> battlefield(Position.Builder position) {
        return valid(position).position().players().get(0).battlefield();
    }

    private static List<String> faults(Position.Builder position) {
        return catchThrowableOfType(FaultException.class, () -> Validation.validate(position.build(), CardPool.empty()))
                .faults()
                .stream()
                .map(fault -> fault.path() + ": " + fault.message())
                .toList();
    }

    private static void assertFault(Position.Builder position, String path, String words) {
        assertThat(faults(position))
                .singleElement()
                .asString()
                .startsWith(path + ": ")
                .contains(words);
    }

    @Test
    void defaultIdsLeaveStatedOnesAlone() {
        assertThat(battlefield(board(
                        scout(),
                        scout(),
                        scout().id("grove-scout-2"),
                        ObjectState.of("forest").count(2),
                        ObjectState.of("Forest"),
                        scout().id("elf").count(2))))
                .map(ObjectState::id)
                .containsExactly(
                        "grove-scout",
                        "grove-scout-3",
                        "grove-scout-2",
                        "forest-1",
                        "forest-2",
                        "forest-3",
                        "elf-1",
                        "elf-2");
    }

    @Test
    void referencesBecomeIdsAndExactNames() {
        ObjectState role = battlefield(board(
                        ObjectState.of("Monster Role")
                                .attachedTo("GROVE  scout")
                                .owner("bob"),
                        scout().id("elf")))
                .get(0);
        assertThat(List.of(role.attachedTo(), role.owner())).containsExactly("elf", "Bob");
        assertThat(role.token()).isTrue();
    }

    @Test
    void aBareIdIsSpelledOutAndAFutureTokenIsLeftAlone() {
        Position position = valid(board(scout().id("elf").count(2))
                        .addActions(
                                new Action.Destroy(List.of("elf", "Goblin Token")),
                                new Action.Create(
                                        "ann", scout().id("new").count(2).build()),
                                new Action.Attack(Map.of("new", "bob")))
                        .addChoices(
                                Choice.builder()
                                        .ask("order")
                                        .about("ann")
                                        .addPick("ELF-1#2")
                                        .build(),
                                Choice.builder()
                                        .ask("legend")
                                        .about("grove scout")
                                        .addPick("elf-2")
                                        .build()))
                .position();
        assertThat(position.actions().get(0)).isEqualTo(new Action.Destroy(List.of("elf-1", "elf-2", "Goblin Token")));
        assertThat(((Action.Together) position.actions().get(1)).actions()).hasSize(2);
        assertThat(position.actions().get(2)).isEqualTo(new Action.Attack(Map.of("new-1", "Bob", "new-2", "Bob")));
        assertThat(position.choices()).map(Choice::about).containsExactly("Ann", "Grove Scout");
        assertThat(position.choices().get(0).pick()).containsExactly("elf-1#2");
    }

    @Test
    void statedValuesReplaceThePrintedOnes() {
        Face face = valid(board(scout().id("elf").power("4").cost("{2}{R}")))
                .cards()
                .get("elf")
                .front();
        assertThat(List.of(face.power(), face.toughness(), face.manaValue())).containsExactly(4L, 1L, 3L);
        assertThat(face.colors()).containsExactly(Color.R);
    }

    @Test
    void counterKindsAreFolded() {
        assertThat(battlefield(board(scout().putCounters("−1/−1", 1).putCounters("Lore counters", 2)))
                        .get(0)
                        .counters())
                .containsExactly(entry("-1/-1", 1L), entry("lore", 2L));
    }

    @Test
    void everyFaultIsReportedAtOnce() {
        assertThat(faults(board(ObjectState.of("Grove Scuot"), scout().damage(-1), scout().attachedTo("nobody"))))
                .map(fault -> fault.split(": ", 2)[0])
                .containsExactly(
                        "players[0].battlefield[0].card",
                        "players[0].battlefield[1].damage",
                        "players[0].battlefield[2].attachedTo");
    }

    @Test
    void aFaultOfAnObjectHasItsPlaceAndMend() {
        String first = "players[0].battlefield[0]";
        assertFault(board(ObjectState.of("Grove Scuot")), first + ".card", "did you mean \"Grove Scout\"?");
        assertFault(board(ObjectState.of("Unheard Of")), first + ".card", "judgecall cards update");
        assertFault(board(scout().id("a"), scout().id("a")), "players[0].battlefield[1].id", "two objects");
        assertFault(board(scout().id("Bob")), first + ".id", "player's name");
        assertFault(board(scout().id("wolf").attachedTo("wlof")), first + ".attachedTo", "did you mean \"wolf\"?");
        assertFault(board(scout().attachedTo("Grove Scout"), scout()), first + ".attachedTo", "could be any of");
        assertFault(board(scout().attachedTo("e"), scout().id("e").count(2)), first + ".attachedTo", "such as e-1");
        assertFault(board(scout().addBlocking("Bob")), first + ".blocking", "is a player");
        assertFault(board(scout().backFace(true)), first + ".face", "no back face");
        assertFault(board(scout().type("Creatur")), first + ".type", "did you mean \"Creature\"?");
        assertFault(board(scout().power("big")), first + ".power", "whole number");
        assertFault(board(scout().cost("{Q}")), first + ".cost", "not a mana cost");
        assertFault(board(scout().putCounters("1/1", 1)), first + ".counters.1/1", "both signs");
        assertFault(board(scout().putChosen("color", "pink")), first + ".chosen.color", "not a color");
        assertFault(board(ObjectState.builder().type("Creature").power("1")), first, "add `toughness`");
        assertFault(board(ObjectState.builder().unknown(1)), first, "cannot be unknown");
        assertFault(board(ObjectState.builder().id("what")), first, "give it a `card`");
    }

    @Test
    void aFaultOfTheTableHasItsPlaceAndMend() {
        assertFault(board().addPlayers(PlayerState.named("Ann").build()), "players[2].name", "two players");
        assertFault(board().addPlayers(PlayerState.named("Cat").speed(5L).build()), "players[2].speed", "1 to 4");
        assertFault(board().addActions(new Action.Pass("Anne")), "actions[0].pass", "did you mean \"Ann\"?");
        assertFault(board().addActions(new Action.Draw("Ann", -1)), "actions[0].draw.count", "0 or more");
        assertFault(
                board().addChoices(
                                Choice.builder().ask("may").addPick("perhaps").build()),
                "choices[0].pick",
                "true or");
        assertFault(board().addStack(StackEntry.builder().build()), "stack[0]", "neither");
    }

    @Test
    void teamMatesShareOneLifeTotal() {
        Position.Builder giants = Position.builder().addVariants(Variant.TWO_HEADED_GIANT);
        for (int i = 0; i < 4; i++) {
            giants.addPlayers(PlayerState.named("P" + i)
                    .team("T" + i / 2)
                    .life(i == 3 ? 9L : 30L)
                    .build());
        }
        assertFault(giants, "players[3].life", "first member");
        assertThat(faults(board().addVariants(Variant.TWO_HEADED_GIANT)))
                .hasSize(2)
                .allMatch(fault -> fault.contains("`team`"));
    }

    @Test
    void whatHasLeftTheGameCanStillBeASource() {
        StackEntry.Builder ability =
                StackEntry.builder().source("spirit").controller("Ann").text("Draw a card.");
        assertFault(board().addStack(ability.build()), "stack[0].source", "nothing in the position");
        assertThat(valid(board().addStack(ability.build())
                                .addPlayers(PlayerState.named("Cat").lost(true).build()))
                        .position()
                        .stack())
                .containsExactly(ability.build());
        ability.addLastKnown(LastKnown.builder()
                .object(scout().id("spirit").build())
                .controller("Ann")
                .build());
        assertThat(valid(board().addStack(ability.build())).position().stack()).containsExactly(ability.build());
    }

    @Test
    void limitsAreAboveRealUseAndRefusedBeforeAnyWork() {
        String first = "players[0].battlefield[0]";
        assertThat(battlefield(board(scout().count(20_000)))).hasSize(20_000);
        assertFault(board(scout().id("elf").count(Integer.MAX_VALUE)), first + ".count", "30,000");
        assertFault(board(scout().damage(PositionLimits.NUMBER + 1)), first + ".damage", "10^15");
        assertFault(board(scout().text("x".repeat(PositionLimits.TEXT + 1))), first + ".text", "too long");
        assertFault(board(scout().id("elf").count(2000).addBlocking("elf")), first, "too many references");
        assertFault(
                board().actions(Collections.nCopies(PositionLimits.ACTIONS + 1, new Action.Pass("Ann"))),
                "actions",
                "10,000");
    }
}
