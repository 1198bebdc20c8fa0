package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.judgecall.CardData;
import dev.judgecall.judging.rulebook.OfficialRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How many taps a ruling on real cards takes on a phone, from the page as it first opens. */
class TapsTest {
    private static final Path CARDS = Path.of(System.getProperty("cards", "../shared/data/oracle-cards.jsonl.gz"));

    private static Served served;
    private static Browser page;

    @BeforeEach
    void open() throws IOException {
        assumeTrue(Files.exists(CARDS), "Taps are counted on real cards, and there is no " + CARDS);
        Browser.assumeInstalled();
        if (page == null) {
            served = Served.with(CardData.load(CARDS), OfficialRules.NONE);
            page = Browser.start();
        }
        page.resize(390, 844);
        page.open(served.service.uri());
        page.press("New");
        page.click("[data-key='add:Ann']");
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
        }
    }

    private static void castTheWrath() {
        page.click("[data-key='object:wrath-of-god']");
        page.submit("Cast and resolve");
    }

    private static void took(String what, int taps, int most) {
        System.out.println(what + ": " + taps + " taps");
        assertThat(taps).isLessThanOrEqualTo(most);
    }

    @Test
    void fourCreaturesAndAWrath() throws IOException {
        page.enter("atraxa praetors", "llanowar el", "wrath of god");
        page.tick("Bob");
        page.enter("serra angel", "darksteel myr");
        page.photograph("adding");
        page.submit("Done");
        castTheWrath();

        took("Four creatures and a Wrath", page.taps, 12);
        assertThat(page.text("[data-player=Ann] [data-zone=graveyard]"))
                .contains("Atraxa, Praetors' Voice", "Llanowar Elves");
        assertThat(page.text("[data-player=Bob] [data-zone=graveyard]"))
                .contains("Serra Angel")
                .doesNotContain("Myr");
        assertThat(page.text("#now")).contains("destroyed");
        page.photograph("wrath");
        assertThat(page.barriers()).isEmpty();
    }

    @Test
    void twentyFourTriggers() throws IOException {
        page.enter("blood artist", "zulaport cut", "teysa karlov", "2 Soldier token", "wrath of god");
        page.tick("Bob");
        page.enter("2 grizzly bears");
        page.submit("Done");
        castTheWrath();
        int before = page.taps;

        assertThat(page.text(".given")).contains("Blood Artist ×14", "Zulaport Cutthroat ×10");
        assertThat(page.text(".prompt")).containsIgnoringCase("1 of 14");
        page.press("prompt", "Bob");
        assertThat(page.text(".prompt")).containsIgnoringCase("2 of 14");
        page.photograph("triggers-asked");
        assertThat(page.barriers()).isEmpty();
        page.tick("The same for all");
        page.press("prompt", "Bob");

        took("Twenty-four triggers, after the cast", page.taps - before, 6);
        assertThat(page.text(".outcome")).contains("Ann wins");
        page.photograph("triggers");
    }

    @Test
    void whyIsThisTwoTwo() throws IOException {
        page.enter("serra angel", "glorious anthem", "humility");
        page.submit("Done");
        page.click("[data-key='object:serra-angel']");

        took("Why is this 2/2", page.taps, 6);
        assertThat(page.text(".derivation"))
                .containsSubsequence("4/4", "Layer 6", "Humility", "Layer 7b", "Layer 7c", "Glorious Anthem", "2/2");
        assertThat(page.text("dialog .abilities s")).contains("Flying");
        page.photograph("why");
        assertThat(page.barriers()).isEmpty();
    }
}
