package dev.judgecall.magic.card;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.CardData;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.CardDefinition;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacesTest {
    @ParameterizedTest
    @CsvSource({
        "legendary creature - elf druid, Legendary Creature — Elf Druid, 2",
        "CREATURE ARTIFACT–ASSEMBLY-WORKER, Artifact Creature — Assembly-Worker, 1",
        "Token Creature -- time lord scout, Creature — Time Lord Scout, 2",
        "Tribal Instant — Elf, Kindred Instant — Elf, 1",
        "Plane — Far Moor, Plane — Far Moor, 1",
        "snow land, Snow Land, 0"
    })
    void readsTypeLines(String typed, String printed, int subtypes) {
        assertThat(Faces.typeLine(typed)).hasToString(printed);
        assertThat(Faces.typeLine(typed).subtypes()).hasSize(subtypes);
    }

    @ParameterizedTest
    @CsvSource({"{X}{10}{G}, 11, [G]", "{2/W}{B/P}, 3, '[W, B]'", "2gg, 4, [G]", "{C}{S}, 2, []", "{G/U/P}, 1, '[U, G]'"
    })
    void readsCosts(String cost, long manaValue, String colors) {
        Face face = Faces.of("Moss", CardDefinition.builder().cost(cost).build());
        assertThat(face.manaValue()).isEqualTo(manaValue);
        assertThat(face.colors()).hasToString(colors);
        assertThat(ManaCost.read(cost).wellFormed()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "*, 0",
        "1+*, 1",
        "*+1, 1",
        "7-*, 7",
        "−1, -1",
        "X, 0",
        "5000000000, 5000000000",
        "two,",
        "99999999999999999999,"
    })
    void readsPrintedNumbers(String printed, Long number) {
        assertThat(Faces.number(printed)).isEqualTo(number);
    }

    @Test
    void likeCardsShareAFace() {
        Supplier<Face> moss =
                () -> Faces.of("Moss", CardDefinition.builder().type("Land").build());
        assertThat(moss.get()).isSameAs(moss.get());
    }

    @Test
    void builtInTokensHaveTheNamesThatTheRulesGiveThem() {
        assertThat(BuiltIn.find("treasure").front().name()).isEqualTo("Treasure Token");
        assertThat(BuiltIn.find("Monster Role").front().name()).isEqualTo("Monster");
        assertThat(BuiltIn.find("Incubator").back().name()).isEqualTo("Phyrexian Token");
        assertThat(BuiltIn.names()).allMatch(name -> BuiltIn.find(name).name().equals(name));
        assertThat(BuiltIn.isToken(BuiltIn.find("Snow-Covered Wastes"))).isFalse();
    }

    @Test
    void completionPutsNamesThatStartSoFirst() {
        assertThat(CardData.none().complete("wa", 4))
                .containsExactly("Wastes", "Walker Token", "Snow-Covered Wastes", "Swamp");
    }
}
