package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.judgecall.CardData;
import dev.judgecall.judging.rulebook.OfficialRules;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a player at the table does on a phone, with invented cards whose pictures come from a mock on loopback. */
class TablePlayTest {
    private static final List<String> FETCHED = new CopyOnWriteArrayList<>();

    private static HttpServer gallery;
    private static Served served;
    private static Browser page;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        Browser.assumeInstalled();
        if (page == null) {
            startGallery();
            Path cards = Files.writeString(folder.resolve("cards.jsonl"), """
                    {"name": "Orla, Reed Queen", "type_line": "Legendary Creature", "power": "2", "toughness": "2", "oracle_text": "Flying\\n{T}: You gain 1 life.", "image_uris": {"normal": "http://127.0.0.1:%d/orla.svg"}}
                    {"name": "Shrinking Mist", "type_line": "Enchantment", "oracle_text": "All creatures have base power and toughness 1/1."}
                    {"name": "Swelling Mist", "type_line": "Enchantment", "oracle_text": "All creatures have base power and toughness 4/4."}
                    {"name": "Fork of Ways", "type_line": "Sorcery", "mana_cost": "{X}{R}", "oracle_text": "Choose one —\\n• You gain X life.\\n• Fork of Ways deals 3 damage divided as you choose among one, two, or three targets."}
                    """.formatted(
                            gallery.getAddress().getPort()));
            Path rules = Files.writeString(folder.resolve("rules.txt"), "704.5j Invented words about legends.\n");
            served = Served.with(CardData.load(cards), OfficialRules.load(rules));
            page = Browser.start();
        }
        page.resize(390, 844);
        page.open(served.service.uri());
    }

    private static void startGallery() throws IOException {
        byte[] picture =
                "<svg xmlns='http://www.w3.org/2000/svg' width='63' height='88'><rect width='63' height='88' fill='teal'/></svg>"
                        .getBytes(StandardCharsets.UTF_8);
        gallery = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        gallery.createContext("/", exchange -> {
            FETCHED.add(exchange.getRequestURI().getPath());
            exchange.getResponseHeaders().add("Content-Type", "image/svg+xml");
            exchange.sendResponseHeaders(200, picture.length);
            exchange.getResponseBody().write(picture);
            exchange.close();
        });
        gallery.start();
    }

    @AfterEach
    void nothingWentWrongUnseen() {
        if (page != null) {
            assertThat(page.errors()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (page != null) {
            page.close();
            served.close();
            gallery.stop(0);
        }
    }

    private static String key(String key) {
        return "[data-key='" + key + "']";
    }

    @Test
    void aListIsPastedAndCardsAreStampedInTheOrderAdded() throws IOException {
        page.press("New");
        page.click(key("add:Bob"));
        page.driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData("text/plain", arguments[0]);
                document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData}));
                """, "Deck\n4x Forest (ABC) 274 *F*\n1 swelling mist\n1 Orl\n\nSideboard\n2 Island");
        page.settle();
        assertThat(page.text("dialog [role=alert]")).contains("Not found, and left out: Orl.", "1 line");
        page.tick("Ann");
        page.enter("shrink", "2 3/3 green beast tokens");
        assertThat(page.barriers()).isEmpty();
        page.submit("Done");

        assertThat(page.text("[data-player=Bob]")).contains("×4", "Forest").doesNotContain("Island");
        assertThat(page.text(key("object:beast-token-1"))).contains("Creature — Beast", "1/1");
        assertThat(page.all("#assumed")).isEmpty();
    }

    @Test
    void oneTapStatesTheOtherCaseOfAnAssumption() {
        page.paste(
                "players: [{name: Ann, battlefield: [{id: orla, card: 'Orla, Reed Queen'}, Shrinking Mist, Swelling Mist]}, Bob]");
        assertThat(page.text(key("object:orla"))).contains("4/4");
        page.press("Shrinking Mist came after Swelling Mist");

        assertThat(page.text(key("object:orla"))).contains("1/1");
        assertThat(page.all("#assumed")).isEmpty();

        page.paste("""
        cards: {Mimic: {type: Creature, power: 0, toughness: 0, text: You may have this creature enter as a copy of any creature on the battlefield.}}
        players: [{name: Ann, battlefield: [Mimic]}, {name: Bob, battlefield: ['Orla, Reed Queen']}]
        """);
        page.press("It copies Orla, Reed Queen");
        assertThat(page.text(key("object:mimic"))).contains("2/2");
        assertThat(page.all("#assumed")).isEmpty();
    }

    @Test
    void anIllegalPlaySaysWhyAndIsMendedAndThenAsksOnlyWhatItNeeds() throws IOException {
        page.paste("players: [Ann, {name: Bob, hand: [Fork of Ways]}]");
        page.click(key("object:fork-of-ways"));
        assertThat(page.text(".barred")).contains("Bob can’t cast it now", "main phase", "117.1a");
        page.photograph("barred");
        page.press("Make it Bob’s turn");

        assertThat(page.text(".way")).contains("You gain X life").doesNotContain("Target 1");
        page.click("[name=modes][value='[2]']");
        page.choose("target-0", "Ann");
        page.choose("target-1", "Bob");
        page.photograph("casting");
        assertThat(page.barriers()).isEmpty();
        page.submit("Cast and resolve");
        page.press("2 to Ann, 1 to Bob");
        assertThat(page.text("[data-player=Ann] .life ins")).isEqualTo("18");
    }

    @Test
    void aPromptNamesItsRuleWhichOpensItsText() throws IOException {
        page.paste("players: [{name: Ann, battlefield: [{card: 'Orla, Reed Queen', count: 2}]}, Bob]");
        page.press("prompt", "704.5j");

        assertThat(page.text("dialog")).contains("Invented words about legends.");
        assertThat(page.barriers()).isEmpty();
    }

    @Test
    void backClosesADialogAndThenUndoes() {
        page.paste("players: [{name: Ann, battlefield: [{id: orla, card: 'Orla, Reed Queen'}]}, Bob]");
        page.click(key("object:orla"));
        page.submit("Activate and resolve");
        page.click(key("object:orla"));
        assertThat(page.text(".barred")).contains("already tapped", "Untap it");

        page.back();
        Patience.until("the dialog to close", () -> page.all("dialog").isEmpty());
        assertThat(page.yaml()).contains("activate");
        page.back();
        Patience.until("the play to be undone", () -> !page.yaml().contains("activate"));
        assertThat(page.yaml()).contains("orla");
    }

    @Test
    void noTapIsLostWhileARequestIsUnderWay() {
        page.paste("""
                players:
                - name: Ann
                  battlefield:
                  - {name: Wasp Nest, type: Artifact, text: "Whenever a creature dies, you may gain 1 life."}
                  - {name: Gnat, type: Creature, power: 0, toughness: 0, count: 5}
                - Bob
                actions: [resolve: all]
                """);
        page.driver.executeScript(
                "for (const pick of [true, false, true]) document.querySelector(`[data-key='pick:${pick}']`).click()");
        page.settle();
        assertThat(page.text(".prompt")).containsIgnoringCase("4 of 5");
    }

    @Test
    void anAnswerForAllLastsWhileItIsLegal() {

        page.paste("""
                players:
                - name: Ann
                  battlefield:
                  - {name: Wasp Nest, type: Artifact, text: "Whenever a creature dies, target player loses 1 life."}
                  - {name: Gnat, type: Creature, power: 0, toughness: 0, count: 3}
                  - {name: Moth, type: Creature, power: 1, toughness: 1}
                - {name: Bob, life: 3}
                - Cat
                actions: [resolve: all, destroy: Moth]
                """);
        page.press("End »");
        page.tick("The same for all");
        page.press("prompt", "Bob");
        assertThat(page.text("[data-player=Bob]")).contains("Has lost");
        assertThat(page.text(".prompt .buttons")).isEqualTo("Ann Cat");
    }

    @Test
    void picturesAreFetchedOnlyOnceTheyAreSwitchedOn() {
        page.paste("players: [{name: Ann, battlefield: ['Orla, Reed Queen']}, Bob]");
        assertThat(page.all("main img")).isEmpty();
        assertThat(FETCHED).isEmpty();

        page.click("[role=switch]");
        Patience.until("the picture", () -> "63".equals(page.find(".card img").getDomProperty("naturalWidth")));
        assertThat(FETCHED).containsOnly("/orla.svg");
        page.click("[role=switch]");
        assertThat(page.all("main img")).isEmpty();
    }

    @Test
    void theDefaultOrderOfTriggersCanBeChanged() {
        page.paste("""
            players:
            - name: Ann
              battlefield:
              - {name: Nest, type: Artifact, text: "Whenever a creature dies, you gain 1 life."}
              - {name: Urn, type: Artifact, text: "Whenever a creature dies, draw a card."}
              - {name: Gnat, type: Creature, power: 1, toughness: 1, count: 2}
              hand: [{name: Frost, type: Sorcery, cost: "{W}", text: Destroy all creatures.}]
            - Bob
            """);
        page.click(key("object:frost"));
        page.submit("Cast");
        page.press("Resolve top");
        assertThat(page.text("[aria-label=Stack] li")).startsWith("2 × Urn");

        page.press("Change");
        page.click(key("raise:urn"));
        page.press("Confirm");
        assertThat(page.text(".given")).contains("Urn ×2, then Nest ×2");
        assertThat(page.text("[aria-label=Stack] li")).startsWith("2 × Nest");
    }
}
