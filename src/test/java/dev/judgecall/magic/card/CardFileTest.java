package dev.judgecall.magic.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.position.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CardFileTest {
    static final String SCOUT = """
            {"name": "Jötun’s Scout", "layout": "normal", "mana_cost": "{1}{G}", "type_line": "Creature — Elf Scout",
             "power": "1+*", "toughness": "2", "colors": ["G"], "edhrec_rank": 7.0, "loyalty": NaN}""".replace("\n", "");

    @TempDir
    Path folder;

    static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    private CardPool load(byte[] bytes) throws IOException {
        return new CardCache(folder.resolve("cache")).load(Files.write(folder.resolve("cards.json"), bytes));
    }

    private CardPool load(String text) throws IOException {
        return load(text.getBytes(StandardCharsets.UTF_8));
    }

    private Card twoFaced(String layout, String front, String back) throws IOException {
        return load("""
                {"name": "Dawn Half // Dusk Half", "layout": "%s",
                 "card_faces": [{"name": "Dawn Half", %s}, {"name": "Dusk Half", %s}]}""".formatted(layout, front, back)).find("Dawn Half");
    }

    private static void assertScout(CardPool pool) {
        Face face = pool.find("Jötun’s Scout").front();
        assertThat(face.type()).hasToString("Creature — Elf Scout");
        assertThat(List.of(face.power(), face.toughness(), face.manaValue())).containsExactly(1L, 2L, 2L);
        assertThat(face.colors()).containsExactly(Color.G);
        assertThat(pool.all().map(PrintedCard::rank)).containsExactly(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "\r\n%s\r\n\r\n", "[%s]", "// mine\n[%s,]", "{\"object\": \"list\", \"data\": [%s]}"})
    void readsEachShapeOfScryfallFile(String shape) throws IOException {
        assertScout(load(shape.formatted(SCOUT)));
        assertScout(load(gzip(shape.formatted(SCOUT))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsOtherEncodings(String charset) throws IOException {
        assertScout(load(SCOUT.getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jotun's scout", "  JÖTUN'S   SCOUT ", "Jo\u0308tun’s\u00a0Scout"})
    void findsNamesAsPeopleTypeThem(String name) throws IOException {
        CardPool pool = load(SCOUT);
        assertThat(pool.find(name)).isNotNull().isSameAs(pool.find("Jötun’s Scout"));
        assertThat(pool.find("Jotun")).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"meta\": {}, \"data\": {\"Dawn Sage // Dusk Sage\": [%s]}}",
                "{\"data\": {\"name\": \"A Set\", \"decks\": [{\"name\": \"A Deck\", \"type\": \"Deck\"}], \"cards\": [%s]}}",
                "{\"data\": {\"SET\": {\"cards\": [%s]}}}"
            })
    void joinsTheFacesOfMtgjsonFiles(String shape) throws IOException {
        CardPool pool = load(shape.formatted("""
                {"name": "Dawn Sage // Dusk Sage", "faceName": "Dusk Sage", "side": "b", "layout": "transform",
                 "type": "Planeswalker — Sage", "loyalty": "3", "text": "[+1]: Draw a card.", "colors": ["B"]},
                {"name": "Dawn Sage // Dusk Sage", "faceName": "Dawn Sage", "side": "a", "layout": "transform",
                 "type": "Creature — Human", "manaCost": "{2}{W}", "power": "1", "toughness": "1"}"""));
        Card card = pool.find("dawn sage/dusk sage");
        assertThat(pool.names()).containsExactly("Dawn Sage // Dusk Sage");
        assertThat(card.front().name()).isEqualTo("Dawn Sage");
        assertThat(card.back().text()).isEqualTo("+1: Draw a card.");
        assertThat(card.back().manaValue()).isEqualTo(3);
    }

    @Test
    void tokensArtAndJokesDoNotShadowARealCard() throws IOException {
        assertScout(load("""
                {"name": "Jötun’s Scout", "layout": "token", "type_line": "Token Creature — Elf"}
                {"name": "Jötun’s Scout // Jötun’s Scout", "layout": "art_series", "type_line": "Card // Card"}
                {"name": "Jötun’s Scout", "layout": "normal", "set_type": "funny", "type_line": "Sorcery"}
                """ + SCOUT));
    }

    @Test
    void aSplitCardIsBothHalves() throws IOException {
        Card card = twoFaced(
                "split",
                "\"type_line\": \"Instant\", \"mana_cost\": \"{R}\", \"oracle_text\": \"Draw a card.\"",
                "\"type_line\": \"Sorcery\", \"mana_cost\": \"{2}{U}\", \"oracle_text\": \"You gain 2 life.\"");
        assertThat(card.front().manaValue()).isEqualTo(4);
        assertThat(card.front().colors()).containsExactly(Color.U, Color.R);
        assertThat(card.front().type()).hasToString("Instant Sorcery");
        assertThat(card.front().abilities()).singleElement().isInstanceOf(Ability.Unread.class);
    }

    @ParameterizedTest
    @CsvSource({"flip, FLIP, 2, 1", "transform, TRANSFORMING, 2, 0", "modal_dfc, MODAL, 0, 0", "new, TRANSFORMING, 2, 0"
    })
    void theLayoutDecidesWhatTheBackTakesFromTheFront(String layout, Card.Layout read, long manaValue, int colors)
            throws IOException {
        Card card =
                twoFaced(layout, "\"type_line\": \"Artifact\", \"mana_cost\": \"{1}{R}\"", "\"type_line\": \"Land\"");
        assertThat(card.layout()).isEqualTo(read);
        assertThat(card.back().manaValue()).isEqualTo(manaValue);
        assertThat(card.back().colors()).hasSize(colors);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name": "Moss"            | cards.json:2: the file is cut short
            {"name": Moss}             | cards.json:2: this is not valid JSON
            {"title": "Moss"}          | cards.json:2: this object has no name
            {"name": "Moss"}           | cards.json:2: Moss has no type_line
            {"name": ["Moss"]}         | cards.json:2: name must be text
            {"name": "A", "name": "B"} | cards.json:2: name is given twice
            {"colors": ["pink"]}       | cards.json:2: colors are the letters
            {"name": "A", "type_line": "Land â€” Cave"} | cards.json:2: the type line Land â€” Cave is garbled
            7                          | cards.json:2: expected a card object
            """)
    void aFaultHasItsFileAndLine(String secondLine, String message) {
        assertThatThrownBy(() -> load(SCOUT + "\n" + secondLine)).hasMessageContaining(message);
    }

    @Test
    void saysWhatIsWrongWithAWholeFile() throws IOException {
        byte[] whole = gzip(SCOUT);
        assertThatThrownBy(() -> load(Arrays.copyOf(whole, whole.length - 20))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> load("")).hasMessageContaining("holds no cards");
        assertThatThrownBy(() -> load("PK\3\4")).hasMessageContaining("unpack it");
        assertThatThrownBy(() -> CardPool.load(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> CardPool.load(folder.resolve("none"))).hasMessageContaining("no such card file");
    }

    @ParameterizedTest
    @CsvSource({
        "oracle-cards.jsonl.gz, 30181",
        "samples/sample-scryfall-PIO.json, 398",
        "samples/sample-mtgjson-set-DMU.json, 271",
        "samples/sample-mtgjson-atomic-shaped.json, 85"
    })
    void findsEveryCardOfThePublishedFiles(String name, int cards) throws IOException {
        Path file = Path.of("../shared/data", name);
        assumeTrue(Files.exists(file), "needs " + file);
        CardPool pool = new CardCache(folder).load(file);
        assertThat(pool.names())
                .hasSize(cards)
                .allMatch(each -> pool.printed(each).name().equals(each));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[%1$s, %2$s]", "[%2$s, %1$s]"})
    void aReversibleReprintGivesWayToTheWholeCard(String order) throws IOException {
        CardPool pool = load(order.formatted("""
                {"name": "Elk // Leap", "faceName": "Elk", "side": "a", "layout": "adventure", "type": "Artifact"},
                {"name": "Elk // Leap", "faceName": "Leap", "side": "b", "layout": "adventure", "type": "Instant — Omen"}""", """
                {"name": "Elk // Leap // Elk // Leap", "faceName": "Elk", "side": "a", "layout": "reversible_card", "type": "Artifact"}"""));
        assertThat(pool.names()).containsExactly("Elk // Leap");
        assertThat(pool.find("Elk").layout()).isEqualTo(Card.Layout.ADVENTURE);
    }

    @Test
    void aJokeCardDoesNotLendAHalfToItsNamesake() throws IOException {
        String half =
                "{\"name\": \"Up // Down\", \"layout\": \"split\", \"type\": \"Instant\", \"faceName\": \"%s\", \"side\": \"%s\", \"text\": \"%s\", \"isFunny\": %s}";
        CardPool pool = load(List.of(
                        half.formatted("Up", "a", "Joke", true),
                        half.formatted("Up", "a", "Real", false),
                        half.formatted("Down", "b", "Real", false),
                        half.formatted("Down", "b", "Joke", true))
                .toString());
        assertThat(pool.find("Up").faces()).extracting(Face::text).containsExactly("Real", "Real");
    }

    @Test
    void punctuationMattersOnlyWhereItTellsCardsApart() throws IOException {
        String card = "{\"name\": \"%s\", \"type\": \"Artifact\"}\n";
        CardPool first = load(card.formatted("Odo, Ida's Ox") + card.formatted("Salt Pepper") + card.formatted("Urn"));
        CardPool both = first.with(load(card.formatted("Salt, Pepper") + card.formatted("Urn")));
        assertThat(both.find("odo idas ox").name()).isEqualTo("Odo, Ida's Ox");
        assertThat(both.find("salt pepper").name()).isEqualTo("Salt Pepper");
        assertThat(both.all().map(PrintedCard::name))
                .containsExactly("Odo, Ida's Ox", "Salt Pepper", "Salt, Pepper", "Urn");
        assertThat(both.size()).isEqualTo(4);
    }
}
