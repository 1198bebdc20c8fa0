package dev.judgecall.magic.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.UnreadTopic;
import dev.judgecall.magic.text.unread.UnreadKind;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnreadKindTest {
    private record Example(String text, Set<UnreadTopic> topics) {
        Example(String text, UnreadTopic... topics) {
            this(text, Set.of(topics));
        }
    }

    private static Example example(UnreadKind kind) {
        return switch (kind) {
            case BEFORE_THE_GAME -> new Example("A deck can have seven soggy cards.");
            case MANA -> new Example("Soggy spells cost {7} less to cast.", UnreadTopic.MANA);
            case ENTERING -> new Example("As Orla enters, hum a tune.", UnreadTopic.ENTERING);
            case TURNING ->
                new Example(
                        "As Orla is turned face up, hum a tune.",
                        UnreadTopic.ENTERING,
                        UnreadTopic.TURNING,
                        UnreadTopic.ATTACHING);
            case ANY_ENTERING -> new Example("Each soggy creature enters tapped.", UnreadTopic.ENTERING);
            case CASTING ->
                new Example("Cast this spell only at high tide.", UnreadTopic.CASTING, UnreadTopic.LAND_PLAY);
            case ANY_CASTING ->
                new Example("Soggy players may cast spells underwater.", UnreadTopic.CASTING, UnreadTopic.LAND_PLAY);
            case ACTIVATING -> new Example("Soggy abilities can't be activated.", UnreadTopic.ACTIVATING);
            case INFORMATION -> new Example("You may look at the sea any time.");
            case DAMAGE -> new Example("If a soggy source would deal damage, it fizzles instead.", UnreadTopic.DAMAGE);
            case DRAWING_INSTEAD -> new Example("If you would draw a card, go fishing instead.", UnreadTopic.DRAW);
            case DISCARDING ->
                new Example("If the tide causes you to discard a card, keep it instead.", UnreadTopic.DISCARD);
            case LIFE -> new Example("If you would gain life, go fishing instead.", UnreadTopic.LIFE_CHANGE);
            case COUNTERS ->
                new Example("If the tide would put counters on Orla, it ebbs instead.", UnreadTopic.COUNTERS_ADDED);
            case TOKENS ->
                new Example("If you would create a soggy token, dry it instead.", UnreadTopic.TOKEN_CREATION);
            case RESOLVING -> new Example("If you would roll a die, skim it instead.", UnreadTopic.RESOLVING);
            case COMBAT -> new Example("Soggy creatures can't attack uphill.", UnreadTopic.COMBAT);
            case STEPS -> new Example("Soggy players skip their upkeep steps.", UnreadTopic.STEP);
            case LEAVING -> new Example("If a soggy creature would die, dry it instead.", UnreadTopic.LEAVING);
            case MOVING ->
                new Example("If a soggy card would be put into a graveyard, dry it instead.", UnreadTopic.ZONE_CHANGE);
            case WINNING_AND_LOSING -> new Example("Soggy players can't lose the game.", UnreadTopic.GAME_END);
            case TRIGGERS -> new Example("Tides don't cause abilities to trigger.", UnreadTopic.TRIGGERING);
            case AIMING ->
                new Example(
                        "While an opponent is choosing targets as part of casting a spell, they hum.",
                        UnreadTopic.CASTING,
                        UnreadTopic.ACTIVATING);
            case TARGETS -> new Example("Soggy creatures can't be the targets of spells.", UnreadTopic.TARGETING);
            case DAY_AND_NIGHT ->
                new Example("If it's neither day nor night, the tide is in.", UnreadTopic.STEP, UnreadTopic.ENTERING);
            case ATTRACTION -> new Example("Visit — Go fishing.", UnreadTopic.STEP, UnreadTopic.RESOLVING);
            case EXILING_UNTIL ->
                new Example("{T}: Exile target Crab until Orla leaves the battlefield.", UnreadTopic.LEAVING);
            case CARDS_ELSEWHERE ->
                new Example(
                        "Each soggy card in your graveyard has scavenge.",
                        UnreadTopic.CASTING,
                        UnreadTopic.ACTIVATING,
                        UnreadTopic.DISCARD,
                        UnreadTopic.DRAW);
            case UNKNOWN -> new Example("The tide is always in.", UnreadTopic.ALWAYS);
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
        assertThat(unread.topics()).isEqualTo(example(kind).topics());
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
        assertThat(unread(text).topics()).containsExactly(UnreadTopic.ALWAYS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Whenever a soggy creature dies, mill a card.                           | LEAVING
            Whenever a soggy creature attacks, destroy it.                         | COMBAT
            Whenever a soggy, salty, or dry creature enters, it dies a little.     | ENTERING
            When Orla enters soggy and whenever you sacrifice a Crab, mill a card. | ENTERING SACRIFICE
            Whenever you tap a soggy land for mana, mill a card.                   | ACTIVATING
            """)
    void anUnreadTriggerWaitsForItsVerbs(String text, String topics) {
        assertThat(unread(text).topics()).extracting(UnreadTopic::name).containsExactlyInAnyOrder(topics.split(" "));
    }
}
