package dev.judgecall.magic.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.coverage.CardCoverage;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.Faces;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    private static final Subject FIRST = new Subject.Targeted(0);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            When this creature enters, you gain 7 life.  | When Orla, Tide Warden enters the battlefield, you gain 7 life.
            When this creature enters, you gain 7 life.  | When Orla enters, you gain seven life
            When this creature enters, you gain 7 life.  | when ~ comes into play,  you gain 7 life. (A reminder.)
            When this creature enters, you gain 7 life.  | Tidecall — When CARDNAME enters, you gain 7 life.
            When Orla dies, mill nine cards.             | When Orla is put into a graveyard from the battlefield, mill 9 cards.
            Umbra armor                                  | totem armor
            Other Crabs get -1/-7.                       | Other Crabs get −1/−7.
            Other Crabs get -1/-7.                       | Each other Crab gets –1/–7.
            Crabs have "Orla's Crabs can't block."       | Crabs have “Orla’s Crabs can’t block.”
            -7: Each opponent mills a card.              | [−7]: Each opponent mills a card.
            I, II — Mill nine cards.                     | I, II - Mill nine cards.
            Whenever a Crab you control enters, mill a card. | Whenever a Crab enters the battlefield under your control, mill a card.
            """)
    void oldAndNewWordingsReadAlike(String modern, String other) {
        assertThat(Texts.outline("Legendary Creature", other).replace('’', '\''))
                .isEqualTo(Texts.outline("Legendary Creature", modern));
    }

    @TestFactory
    Stream<DynamicTest> everyNounWorksInEverySentence() {
        List<String> nouns = List.of(
                "Crab%s",
                "nonblue Crab creature%s you don't control",
                "tapped artifact%s or land%<s an opponent controls",
                "legendary permanent%s with mana value 7 or less",
                "creature%s with three or more tide counters on it that's a Crab or an Otter",
                "Groveling%s named Low Tide");
        List<String> sentences = List.of(
                "All PLURAL get +1/+7 and have reach.",
                "Orla has reach as long as you control seven or more PLURAL.",
                "Orla gets +0/+7 for each ONE.",
                "Whenever another ONE dies, mill a card.",
                "If a ONE would die, exile it instead.",
                "{T}, Sacrifice a ONE: Tap up to two target PLURAL.",
                "Prevent all damage that would be dealt to PLURAL.",
                "Enchant ONE");
        return nouns.stream()
                .flatMap(noun -> sentences.stream()
                        .map(sentence ->
                                sentence.replace("PLURAL", noun.formatted("s")).replace("ONE", noun.formatted(""))))
                .map(text -> DynamicTest.dynamicTest(
                        text,
                        () -> assertThat(Understanding.unreadParts(Texts.read(text)))
                                .isEmpty()));
    }

    @Test
    void aLordIsAFilterAndItsModifications() {
        String text = "Other Wolves you control get +0/+7 during your turn.";
        Subject wolves =
                Build.permanents(new Filter.OfSubtype("Wolf"), Build.YOURS, Build.not(new Filter.Among(Ref.SELF)));
        Modification boost = new Modification.Boost(Build.ZERO, new Amount.Fixed(7));
        assertThat(Texts.read(text))
                .containsExactly(
                        new Ability.Static(wolves, List.of(boost), Fact.YOUR_TURN, false, Build.IN_PLAY, text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Orla's toughness is equal to the number of Crabs you control.                   | true
            Orla is blue and green.                                                         | true
            During your turn, Orla's toughness is equal to the number of Crabs you control. | false
            Orla has base power and toughness 1/7.                                          | false
            Orla is an artifact in addition to its other types.                             | false
            """)
    void onlyUnconditionalColorsSubtypesAndSizesDefineCharacteristics(String text, boolean defining) {
        Ability.Static ability = (Ability.Static) Texts.read(text).get(0);
        assertThat(ability.defining()).isEqualTo(defining);
        assertThat(ability.zones()).isEqualTo(defining ? Build.EVERYWHERE : Build.IN_PLAY);
    }

    @Test
    void typesAreReplacedUnlessTheTextKeepsThem() {
        assertThat(RulesText.predicate("is a Crab creature"))
                .containsExactly(
                        new Modification.SetCardTypes(Set.of(CardType.CREATURE)),
                        new Modification.SetSubtypes(CardType.CREATURE, List.of("Crab")));
        assertThat(RulesText.predicate("is a Crab creature that's still a land"))
                .containsExactly(new Modification.AddTypes(Faces.typeLine("Creature — Crab")));
        assertThat(RulesText.predicate("is an artifact creature"))
                .containsExactly(new Modification.AddTypes(Faces.typeLine("Artifact Creature")));
    }

    @Test
    void itIsWhatWasLastSpokenOfButNeverTheOneDealingTheDamage() {
        assertThat(Texts.trigger("Whenever a Crab attacks, Orla deals 7 damage to it.")
                        .script()
                        .instructions())
                .containsExactly(new Instruction.DealDamage(Ref.SELF, new Amount.Fixed(7), Ref.IT));
        assertThat(Texts.trigger("Whenever Orla blocks a Crab, tap it and regenerate that creature.")
                        .script()
                        .instructions())
                .containsExactly(
                        new Instruction.Plain(PlainKind.TAP, Ref.SELF),
                        new Instruction.Plain(PlainKind.REGENERATE, Ref.OTHER));
    }

    @Test
    void aMovedObjectIsFollowedAndItsControllerIsAsItWas() {
        assertThat(Texts.spell("Exile target Crab, then return it to its owner's hand.")
                        .instructions())
                .endsWith(new Instruction.ChangeZone(FIRST, Zone.HAND, Placement.PLAIN));
        assertThat(Texts.spell("Exile target Crab. Its controller mills a card.")
                        .instructions())
                .endsWith(new Instruction.Counted(CountedKind.MILL, new Subject.ControllerOf(FIRST), Build.ONE));
    }

    @Test
    void ifYouDontIsTheOtherBranchOfIfYouDo() {
        assertThat(Texts.spell("You may mill a card. If you do, tap target Crab. Regenerate it. If you don't, shuffle.")
                        .instructions())
                .endsWith(new Instruction.If(
                        Fact.DONE,
                        List.of(
                                new Instruction.Plain(PlainKind.TAP, FIRST),
                                new Instruction.Plain(PlainKind.REGENERATE, FIRST)),
                        List.of(new Instruction.Plain(PlainKind.SHUFFLE, Ref.YOU))));
    }

    @Test
    void targetsAreReadWhereTheEffectIsNot() {
        Script script = Texts.spell("Befuddle target Crab you control until the tide turns.");
        assertThat(script.targets())
                .extracting(Script.Target::among)
                .containsExactly(Build.permanents(new Filter.OfSubtype("Crab"), Build.YOURS));
        assertThat(script.instructions())
                .containsExactly(new Instruction.Unread("Befuddle target Crab you control until the tide turns."));
        assertThat(Texts.spell("Tap target Crab that is sulking.").targets())
                .extracting(Script.Target::among)
                .containsOnlyNulls();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Whenever a Crab dies, return this card from your graveyard to your hand. | GRAVEYARD
            When Orla dies, return this card from your graveyard to your hand.       | BATTLEFIELD
            When Orla is put into a graveyard from anywhere, mill a card.            | GRAVEYARD
            When you cast this spell, mill a card.                                   | STACK
            """)
    void aTriggerWorksWhereItsCardMustBe(String text, Zone zone) {
        assertThat(Texts.trigger(text).zones()).containsExactly(zone);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Crabs get +1/+1 and are tidal.",
                "Crabs get +X/+X.",
                "When Orla dies, you may pay {7}. When you do,",
                "{T}: Exile a Crab card from each tidal graveyard.",
                "{T}: Mill a card. Tap target Crab that player controls.",
                "Crabs with a grudge have reach.",
                "Orla gets +1/+1 as long as the tide is in.",
                "Whenever a Crab dies, each player loses life equal to the number of cards in their graveyard that they regret.",
                "Whenever Orla attacks, sacrifice a Crab and it gets +1/+1 until end of turn.",
                "Whenever Orla attacks, draw a card, then put a tide counter on it.",
                "Crabs have \"{T}: Tap Orla, Tide Warden.\"",
                "Whenever you cast a Crab, soggy, or Otter spell, mill a card."
            })
    void whatIsDoubtfulIsUnread(String text) {
        assertThat(Understanding.unreadParts(Texts.read(text))).isNotEmpty();
    }

    @Test
    void everyPartOfAKeywordCarriesItsText() {
        assertThat(Texts.read("Reach, modular 7"))
                .extracting(Ability::text)
                .containsExactly("Reach", "modular 7", "modular 7", "modular 7");
        assertThat(Texts.read("Protection from Crabs and from blue"))
                .extracting(Ability::text)
                .containsExactly("protection from Crabs", "protection from blue");
    }

    @Test
    void aLevelHoldsOnlyItsOwnLines() {
        assertThat(Texts.read("LEVEL 1-6\n1/7\nReach\nLEVEL 7+\n7/7\nOther Crabs get +0/+7."))
                .extracting(ability ->
                        ((Ability.Static) ability).condition().getClass().getSimpleName())
                .containsExactly("All", "All", "Compare", "Compare");
    }

    @Test
    void theBuiltInCardsNeedNothingUnreadInAStateCheck() {
        assertThat(BuiltIn.names())
                .isNotEmpty()
                .allMatch(name -> CardCoverage.of(BuiltIn.printed(name)).check());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gets -0/-7 and gains reach, ward {7}, and \"When this creature dies, Crabs gain 'Reach.'\"",
                "loses all abilities and becomes a legendary 1/7 blue, red, and green Crab Otter creature",
                "is a colorless artifact in addition to its other colors and types and isn't a creature",
                "loses flying and can't have or gain flying and can't block",
                "has base power 7 and is every creature type and is under your control",
                "is tidal"
            })
    void wordingReadsBackAsTheSame(String text) {
        List<Modification> read = RulesText.predicate(text);
        assertThat(Understanding.whole(read)).isEqualTo(!text.equals("is tidal"));
        assertThat(RulesText.predicate(RulesText.wording(read))).isEqualTo(read);
    }
}
