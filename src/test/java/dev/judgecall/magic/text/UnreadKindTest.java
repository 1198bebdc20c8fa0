package dev.judgecall.magic.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Occasion;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadKindTest {
    private record Example(String text, Set<Occasion> occasions) {
        Example(String text, Occasion... occasions) {
            this(text, Set.of(occasions));
        }
    }

    private static Example example(UnreadKind kind) {
        return switch (kind) {
            case BEFORE_THE_GAME -> new Example("A deck can have seven soggy cards.");
            case MANA -> new Example("Soggy spells cost {7} less to cast.");
            case ENTERING -> new Example("As Orla enters, hum a tune.", Occasion.ENTERING);
            case TURNING ->
                new Example(
                        "As Orla is turned face up, hum a tune.",
                        Occasion.ENTERING,
                        Occasion.TURNING,
                        Occasion.ATTACHING);
            case ANY_ENTERING -> new Example("Each soggy creature enters tapped.", Occasion.ENTERING);
            case CASTING -> new Example("Cast this spell only at high tide.", Occasion.CASTING, Occasion.LAND_PLAY);
            case ANY_CASTING ->
                new Example("Soggy players may cast spells underwater.", Occasion.CASTING, Occasion.LAND_PLAY);
            case ACTIVATING -> new Example("Soggy abilities can't be activated.", Occasion.ACTIVATING);
            case INFORMATION -> new Example("You may look at the sea any time.");
            case DAMAGE -> new Example("If a soggy source would deal damage, it fizzles instead.", Occasion.DAMAGE);
            case DRAWING_INSTEAD -> new Example("If you would draw a card, go fishing instead.", Occasion.DRAW);
            case DISCARDING ->
                new Example("If the tide causes you to discard a card, keep it instead.", Occasion.DISCARD);
            case LIFE -> new Example("If you would gain life, go fishing instead.", Occasion.LIFE_CHANGE);
            case COUNTERS ->
                new Example("If the tide would put counters on Orla, it ebbs instead.", Occasion.COUNTERS_ADDED);
            case TOKENS -> new Example("If you would create a soggy token, dry it instead.", Occasion.TOKEN_CREATION);
            case RESOLVING -> new Example("If you would roll a die, skim it instead.", Occasion.RESOLVING);
            case COMBAT -> new Example("Soggy creatures can't attack uphill.", Occasion.COMBAT);
            case STEPS -> new Example("Soggy players skip their upkeep steps.", Occasion.STEP);
            case LEAVING -> new Example("If a soggy creature would die, dry it instead.", Occasion.LEAVING);
            case MOVING ->
                new Example("If a soggy card would be put into a graveyard, dry it instead.", Occasion.ZONE_CHANGE);
            case WINNING_AND_LOSING -> new Example("Soggy players can't lose the game.", Occasion.GAME_END);
            case TRIGGERS -> new Example("Tides don't cause abilities to trigger.", Occasion.TRIGGERING);
            case TARGETS -> new Example("Soggy creatures can't be the targets of spells.", Occasion.TARGETING);
            case DAY_AND_NIGHT -> new Example("Daybound", Occasion.STEP, Occasion.ENTERING);
            case SUSPENDED -> new Example("Suspend 7—{U}", Occasion.STEP, Occasion.CASTING);
            case ATTRACTION -> new Example("Visit — Go fishing.", Occasion.STEP, Occasion.RESOLVING);
            case ASCENDING -> new Example("Ascend", Occasion.LEAVING);
            case EXILING_UNTIL ->
                new Example("{T}: Exile target Crab until Orla leaves the battlefield.", Occasion.LEAVING);
            case CARDS_ELSEWHERE ->
                new Example(
                        "Each soggy card in your graveyard has scavenge.",
                        Occasion.CASTING,
                        Occasion.ACTIVATING,
                        Occasion.DISCARD,
                        Occasion.DRAW);
            case UNKNOWN -> new Example("The tide is always in.", Occasion.ALWAYS);
        };
    }

    private static Ability.Unread unread(String text) {
        List<Ability> abilities = Texts.read(text);
        return (Ability.Unread) abilities.get(abilities.size() - 1);
    }

    @ParameterizedTest
    @EnumSource(UnreadKind.class)
    void eachKindMattersOnItsOwnOccasions(UnreadKind kind) {
        Ability.Unread unread = unread(example(kind).text());
        assertThat(unread.kind()).isEqualTo(kind.label());
        assertThat(unread.occasions()).isEqualTo(example(kind).occasions());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Soggy creatures get +1/+1 and can't attack uphill.",
                "Soggy creatures have indestructible and can't attack uphill.",
                "Soggy spells cost {1} less to cast and soggy creatures lose all abilities.",
                "Soggy creatures are black and can't block.",
                "As Orla enters, it becomes a soggy Crab in addition to its other types.",
                "As Orla enters, hum a tune. Soggy creatures are Crabs.",
                "When the tide is in, mill a card."
            })
    void aHarmlessPartDoesNotExcuseTheRest(String text) {
        assertThat(unread(text).occasions()).containsExactly(Occasion.ALWAYS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Whenever a soggy creature dies, mill a card.                           | LEAVING
            Whenever a soggy creature attacks, destroy it.                         | COMBAT
            Whenever a soggy, salty, or dry creature enters, it dies a little.     | ENTERING
            When Orla enters soggy and whenever you sacrifice a Crab, mill a card. | ENTERING SACRIFICE
            Whenever you tap a soggy land for mana, mill a card.                   | ACTIVATING
            """)
    void anUnreadTriggerWaitsForItsVerbs(String text, String occasions) {
        assertThat(unread(text).occasions()).extracting(Occasion::name).containsExactlyInAnyOrder(occasions.split(" "));
    }
}
