package dev.judgecall.skirmish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.InvalidPositionException;
import dev.judgecall.Referee;
import dev.judgecall.Verdict;
import dev.judgecall.cli.Run;
import dev.judgecall.skirmish.position.SkirmishAction;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import dev.judgecall.skirmish.position.SkirmishPosition;
import dev.judgecall.skirmish.position.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkirmishTest {
    private static final Referee REFEREE = Referee.builder().build();
    private static final String TABLE = "game: skirmish\nplayers: [Ann, Bob]\n";
    private static final String DUEL = TABLE + "slots: [{Ann: {id: archer, power: 2}}]\n";
    private static final List<String> PLAYERS = List.of("Ann", "Bob");

    private static SkirmishPosition.Builder table() {
        return SkirmishPosition.builder().addPlayers(SkirmishPlayer.named("Ann"), SkirmishPlayer.named("Bob"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            slots: [{Cy: {id: a, power: 1}}]                            | slots[0].Cy     | the players are "Ann" and "Bob"
            slots: [{Ann: {id: a}}]                                     | slots[0].Ann.power | is missing
            slots: [{Ann: {id: a, power: 1}, ann: {id: b, power: 1}}]   | slots[0].ann    | already holds
            slots: [{Ann: {id: a, power: 1}}, {Bob: {id: a, power: 1}}] | slots[1].Bob.id | same id
            slots: [{Ann: {id: a, power: 2000000000000000}}]            | slots[0].Ann.power | limit
            slots: [{Ann: {id: archer, power: 1, onDeath: {boost: {to: archr, amount: 1}}}}] | slots[0].Ann.onDeath[0].boost.to | did you mean "archer"?
            actions: [{play: {player: Ann, slot: 1, id: a, power: 1}}]  | actions[0].play.slot | there is no slot 1
            actions: [{destroy: x}]                                     | actions[0].destroy | use pass, play, damage, boost
            options: {roundsToWin: 0}                                   | options.roundsToWin | 1
            """)
    void aFaultHasItsPlaceAndItsMend(String line, String path, String mend) {
        Run run = Run.of(TABLE + line, "judge", "-", "--format", "json");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.json().get(0).at("/error/path").asString()).isEqualTo(path);
        assertThat(run.json().get(0).at("/error/line").asInt()).isEqualTo(3);
        assertThat(run.json().get(0).at("/error/message").asString()).contains(mend);
    }

    @Test
    void anIdCannotBePlayedWhileItsUnitIsInASlot() {
        Run run = Run.of(DUEL + "actions: [{play: {player: Bob, slot: 1, id: archer, power: 1}}]", "judge", "-");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("actions[0].play.id", "still in slot 1");
    }

    @Test
    void typedPositionsHaveLimitsToo() {
        Unit unit = Unit.of("egg", 0);
        for (int i = 0; i < 9; i++) {
            unit = Unit.of("egg", 0, new SkirmishAction.Play("Ann", 1, unit));
        }
        SkirmishPosition deep = table().addSlots(Map.of("Ann", unit)).build();
        SkirmishPosition three = table().addPlayers(SkirmishPlayer.named("Cy")).build();

        assertThatThrownBy(() -> REFEREE.judge(deep))
                .isInstanceOf(InvalidPositionException.class)
                .hasMessageContaining("the limit is 8");
        assertThatThrownBy(() -> REFEREE.judge(three)).hasMessageContaining("two players, not 3");
    }

    @Test
    void aBareDashIsAnEmptySlotAndAUnitNeedsNoId() {
        Run run = Run.of(TABLE + "slots:\n  -\n  - {Bob: {power: 1}}", "judge", "-");

        assertThat(run.out()).contains("Slot 2: Bob's bob-2 (power 1)");
    }

    @Test
    void eventsHaveTheirPassCategoryAndCause() {
        Run run = Run.of(DUEL + "actions: [{damage: {to: archer, amount: 5}}]", "judge", "-", "--format", "json");

        assertThat(run.json().get(0).at("/events/0/text").asString()).endsWith("has power 0.");
        assertThat(run.json().get(0).at("/events/1").toString())
                .contains("\"rule\":\"S2\"", "\"pass\":1", "\"category\":\"unit-death\"", "\"cause\":0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            damage: {to: archer, amount: 2} | objects: {archer: {zone: slot}}  | S2 | so it dies
            damage: {to: archer, amount: 1} | objects: {archer: {zone: gone}}  | S2 | has not died
            damage: {to: archer, amount: 1} | objects: {archer: {power: 2}}    | S1 | takes 1 damage
            damage: {to: archer, amount: 2} | notRules: [s2]                   | S2 | so it dies
            pass: Ann}, {pass: Bob          | objects: {archer: {zone: slot}}  | S3 | are cleared
            pass: Ann}, {pass: Bob          | players: {Ann: {roundsWon: 0}}   | S3 | wins the round
            pass: Ann}, {pass: Bob          | passes: [[S3], [S4]]             | S4 | does not apply
            pass: Ann}, {pass: Bob          | winners: [Ann]                   | S4 | enough rounds
            """)
    void anAuditNamesTheRuleThatAClaimBreaks(String actions, String claim, String rule, String says) {
        Run run =
                Run.of(DUEL + "actions: [{" + actions + "}]\nclaim: {" + claim + "}", "audit", "-", "--format", "json");

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get(0).at("/violations/0/rule").asString()).isEqualTo(rule);
        assertThat(run.json().get(0).at("/violations/0/text").asString()).contains(says);
    }

    @Test
    void convertingKeepsTheVerdict() {
        String document =
                DUEL + "actions: [{play: {player: Bob, slot: 1, power: 1, onDeath: [{pass: Ann}]}}]\ntitle: t";
        String converted = Run.of(document, "convert", "-").out();

        assertThat(Run.of(converted, "judge", "-", "--format", "json").out())
                .contains("onDeath")
                .isEqualTo(Run.of(document, "judge", "-", "--format", "json").out());
    }

    @Test
    void aMatchContinuedFromItsStateGoesAsTheWholeOneDoes() {
        Random random = new Random(6);
        int continued = 0;
        for (int match = 0; match < 200; match++) {
            List<SkirmishAction> actions = new ArrayList<>();
            for (int i = 0; i < 24; i++) {
                actions.add(action(random, i));
            }
            SkirmishPosition start = table().slots(Collections.nCopies(3, Map.of()))
                    .gone(IntStream.range(0, 24).mapToObj(i -> "u" + i).toList())
                    .build();
            int cut = random.nextInt(actions.size());
            Verdict<SkirmishPosition> first = judge(start, actions.subList(0, cut));
            if (first.status() == Verdict.Status.SETTLED) {
                Verdict<SkirmishPosition> rest = judge(first.state(), actions.subList(cut, actions.size()));
                Verdict<SkirmishPosition> whole = judge(start, actions);
                assertThat(rest.state().slots()).isEqualTo(whole.state().slots());
                assertThat(rest.state().players()).isEqualTo(whole.state().players());
                assertThat(rest.winners()).isEqualTo(whole.winners());
                continued++;
            }
        }
        assertThat(continued).isGreaterThan(100);
    }

    private static Verdict<SkirmishPosition> judge(SkirmishPosition from, List<SkirmishAction> actions) {
        return REFEREE.judge(
                SkirmishPosition.builder().from(from).actions(actions).build());
    }

    private static SkirmishAction action(Random random, int number) {
        if (random.nextBoolean()) {
            return effect(random, number);
        }
        Unit unit = Unit.of("u" + number, random.nextInt(4), effect(random, number), effect(random, number));
        return new SkirmishAction.Play(PLAYERS.get(random.nextInt(2)), 1 + random.nextInt(3), unit);
    }

    private static SkirmishAction effect(Random random, int number) {
        String target = "u" + random.nextInt(number + 1);
        return switch (random.nextInt(6)) {
            case 0 -> new SkirmishAction.Pass(PLAYERS.get(random.nextInt(2)));
            case 1 -> new SkirmishAction.Boost(target, random.nextInt(3));
            default -> new SkirmishAction.Damage(target, random.nextInt(4));
        };
    }
}
