package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The page in a real browser. */
class PageTest {
    private static Served served;
    private static Browser page;

    @BeforeEach
    void open() throws IOException {
        Browser.assumeInstalled();
        if (page == null) {
            served = Served.usual();
            page = Browser.start();
        }
        page.resize(1440, 900);
        page.open(served.service.uri());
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

    private static String key(String key) {
        return "[data-key='" + key + "']";
    }

    private static String seat(String player) {
        return "[data-player=" + player + "]";
    }

    @Test
    void aPositionIsBuiltByClicking() {
        page.press("New");
        page.press("+ Player");
        page.click(key("add:Ann"));
        page.enter("Mud Ox");
        assertThat(page.text("dialog")).contains("No card goes by “Mud Ox”", "no card data", "cards update");
        page.press("Creature");
        page.type("[name=toughness]", "3");
        page.press("Add as described");
        page.press("Aura");
        page.type("[name=card]", "Clay Hide");
        page.press("Add as described");
        page.tick("Bob");
        page.type("[name=card]", "Fores");
        page.click("[role=option]");
        page.submit("Done");
        page.click(key("player:Cat"));
        page.type("[name=life]", "7");
        page.type("[aria-label='poison counters']", "3");
        page.submit("Save");

        page.click(key("object:mud-ox"));
        page.press("At the start");
        page.type("[name=damage]", "5");
        page.type("[aria-label='+1/+1 counters']", "1");
        page.submit("Save");

        assertThat(page.text(seat("Ann") + " .cluster"))
                .contains("Mud Ox", "5 damage", "1 × +1/+1", "4/5", "Clay Hide");
        assertThat(page.text(seat("Bob"))).contains("Forest");
        assertThat(page.text(seat("Cat"))).contains("7 life", "3 poison");
        assertThat(page.text("#timeline")).contains("704.5g", "704.5m");
        assertThat(page.yaml()).contains("attachedTo: mud-ox", "name: Cat");

        page.click(key("object:mud-ox"));
        page.press("At the start");
        page.submit("Remove");
        assertThat(page.yaml()).contains("clay-hide").doesNotContain("mud-ox");
        page.press("Undo");
        assertThat(page.yaml()).contains("attachedTo: mud-ox");
    }

    @Test
    void aCascadeIsSteppedThroughPassByPass() {
        assertThat(page.text(key("object:scout"))).contains("4/2");
        assertThat(page.text(seat("Cat"))).contains("4 poison", "12 from Maelis");
        assertThat(page.all("#table .changed")).isEmpty();

        page.press("Step through ›");
        assertThat(page.text("[aria-current=step]")).contains("Pass 1", "704.5g", "Moss Warden has 2 damage");
        assertThat(page.text(key("left:warden"))).contains("704.5g", "Graveyard");
        assertThat(page.text(key("object:scout") + ".changed ins")).isEqualTo("3/1");
        assertThat(page.all(seat("Dan") + " .changed")).isEmpty();

        page.press("Next ›");
        page.press("Next ›");
        assertThat(page.text(key("left:fang"))).contains("704.5m");
        page.press("‹ Back");
        assertThat(page.text(key("object:maelis") + " ins")).isEqualTo("1/1");
    }

    @Test
    void aCommandersPromptIsAnsweredAndPlayGoesOn() {
        page.press("End »");
        assertThat(page.text(seat("Ann") + " [data-zone=graveyard] " + key("object:maelis")))
                .contains("Commander");
        assertThat(page.text(".prompt")).contains("Does Ann put Maelis, the Many into the command zone");

        page.press("Command zone");
        assertThat(page.text(seat("Ann") + " [data-zone=command] " + key("object:maelis")))
                .isEqualTo("Maelis, the Many");
        assertThat(page.all(".prompt")).isEmpty();
        assertThat(page.yaml()).contains("{ask: commander, about: maelis, pick: command}");
        assertThat(page.text("[aria-label=Stack]")).contains("3 × Toll Collector");

        page.press("Resolve top");
        assertThat(page.text(seat("Cat") + " .life ins")).isEqualTo("2");
        page.press("Resolve all");
        assertThat(page.text(seat("Cat"))).contains("Has lost");
        page.press("Advance…");
        page.choose("step", "End step");
        page.submit("Advance");
        assertThat(page.text(key("turn"))).contains("End step");
    }

    @Test
    void priorityGoesRoundATableOfFour() {
        page.press("Examples");
        page.type("[type=search]", "table of four");
        page.click("[data-example$=table-of-four]");
        List<String> players = List.of("Ann", "Bob", "Cat", "Dan");
        for (String player : players) {
            assertThat(page.all(".seat.priority"))
                    .map(seat -> seat.getDomAttribute("data-player"))
                    .containsExactly(player);
            assertThat(page.all(".seat:has(.passed)"))
                    .map(seat -> seat.getDomAttribute("data-player"))
                    .isEqualTo(players.subList(0, players.indexOf(player)));
            assertThat(page.text("[aria-label=Stack]")).contains("Reed Spark → Bramble Bruin");
            page.press(player + " passes");
        }
        assertThat(page.text("[aria-label=Stack]")).contains("empty");
        assertThat(page.text(seat("Cat") + " [data-zone=graveyard]")).contains("Bramble Bruin");
        assertThat(page.text(seat("Ann"))).contains("Has priority");
    }

    @Test
    void aResponseIsCastFromItsCardAndThePassesBeforeItAreAutomatic() throws IOException {
        page.paste(Served.scenario("worked-examples/priority-goes-round-table-of-four"));
        page.click(key("object:blessing"));
        assertThat(page.text("dialog")).contains("Ann and Bob pass first", "Targeting Cat’s Bramble Bruin");
        page.submit("Cast and resolve all");

        assertThat(page.text(key("object:bruin"))).contains("5/5", "2 damage");
    }

    @Test
    void questionsWithManyAnswersArePutTogetherByHand() {
        String mourners = IntStream.rangeClosed(1, 4)
                .mapToObj(n ->
                        "{id: m%1$d, name: Mourner %1$d, type: Creature, power: 0, toughness: 0, text: 'When this creature dies, you gain %1$d life.'}"
                                .formatted(n))
                .collect(Collectors.joining(", "));
        page.paste("players: [{name: Ann, battlefield: [" + mourners + "]}, Bob]");
        List.of("m3", "m3", "m4").forEach(id -> page.click(key("raise:" + id)));
        page.press("Confirm");
        assertThat(page.yaml()).contains("[m3, m1, m4, m2]");
        assertThat(page.text("[aria-label=Stack] li")).startsWith("Mourner 2");

        page.paste("""
                cards: {Ox: {type: Creature, power: 8, toughness: 8}, Wall: {type: Creature, power: 0, toughness: 5}}
                players: [{name: Ann, battlefield: [Ox]}, {name: Bob, battlefield: [{id: a, card: Wall}, {id: b, card: Wall}]}]
                actions: [attack: {Ox: Bob}, block: {a: Ox, b: Ox}, advance: end-of-combat]
                """);
        page.type(".prompt [name=a]", "2");
        assertThat(page.text(".prompt")).contains("3 still to give");
        assertThat(page.find(".prompt .primary").isEnabled()).isFalse();
        page.type(".prompt [name=b]", "6");
        page.press("Confirm");
        assertThat(page.text("#timeline")).contains("has 6 damage");
    }

    @Test
    void namesAndTextAreNeverMarkup() {
        String markup = "<img src=x onerror=alert(1)>";
        page.paste("""
                title: "%1$s"
                cards: {"%1$s": {type: Legendary Creature, power: 1, toughness: 1, text: "%1$s"}}
                players: [{name: "<b>Ann", battlefield: [{id: a, card: "%1$s"}, {id: b, card: "%1$s"}]}, __proto__]
                """.formatted(markup));
        assertThat(List.of("#summary h2", key("object:a"), ".prompt", "#unread"))
                .allSatisfy(part -> assertThat(page.text(part)).contains(markup));
        page.press(markup + " (a)");
        assertThat(page.text("#timeline")).contains(markup, "<b>Ann");
        page.click(key("object:a"));
        assertThat(page.text("dialog")).contains(markup);
        assertThat(page.all("main img, dialog img")).isEmpty();
    }

    @Test
    void aFaultInTheYamlIsMarkedAtItsLineAndARefusedFormLosesNothing() {
        page.paste("players:\n  - name: Ann\n    life: much\n  - name: Bob\n");
        assertThat(page.all(".lines .faulty"))
                .map(line -> line.getText().strip())
                .containsExactly("life: much");
        assertThat(page.text("#faults")).contains("Line 3", "players[0].life");
        page.paste("players:\n  - name: Ann\n  - name: Bob\n");
        assertThat(page.all(".lines .faulty, #faults li, #alert *")).isEmpty();

        String before = page.yaml();
        page.click(key("player:Bob"));
        page.type("[name=name]", "Ann");
        page.press("Save");
        assertThat(page.text("dialog [role=alert]")).contains("Ann");
        assertThat(page.yaml()).isEqualTo(before);
    }

    @Test
    void aLinkHoldsThePositionWithItsAnswers() {
        page.press("Stay in graveyard");
        String yaml = page.yaml();
        page.press("Share");
        String link = page.find("[name=link]").getDomProperty("value");
        page.open(URI.create(link));
        assertThat(page.yaml()).isEqualTo(yaml).contains("pick: stay");
        page.open(URI.create(link.substring(0, link.length() - 20)));
        assertThat(page.text("#alert")).contains("cut short");
    }

    @Test
    void theKeyboardAloneStepsAnswersAndEdits() {
        page.keys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
        assertThat(page.text("[aria-current=step]")).contains("Pass 2");
        tabTo("Command zone");
        page.keys(Keys.ENTER);
        assertThat(focused()).isEqualTo("Ann passes");
        page.keys(Keys.ENTER);
        assertThat(focused()).isEqualTo("Bob passes");
        tabTo("Toll Collector");
        page.keys(Keys.ENTER);
        assertThat(page.text("dialog h2")).isEqualTo("Toll Collector");
        page.keys(Keys.ESCAPE);
        assertThat(focused()).startsWith("Toll Collector");
    }

    private static String focused() {
        return page.driver.switchTo().activeElement().getText();
    }

    private static void tabTo(String label) {
        for (int i = 0; i < 40 && !focused().startsWith(label); i++) {
            page.keys(Keys.TAB);
        }
        assertThat(focused()).startsWith(label);
    }

    @Test
    void aPhoneShowsTheStepAndThePromptWithoutScrollingSideways() {
        page.resize(360, 740);
        page.open(served.service.uri());
        page.press("Step through ›");
        assertThat(page.text("#now")).contains("704.5g", "Moss Warden");
        page.press("End »");
        page.press("Command zone");
        page.press("YAML");
        assertThat(page.find("#source").getRect().getWidth()).isLessThanOrEqualTo(360);
        assertThat(page.driver.executeScript(
                        "return document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isEqualTo(0L);
    }

    @Test
    void skirmishShowsAsSlots() {
        page.paste("game: skirmish\nplayers: [Ann, Bob]\nslots: [{Ann: {id: archer, power: 2}}, {}, {}]");
        assertThat(page.all(".slot")).hasSize(3);
        page.click(key("slot:2:Bob"));
        page.type("[name=id]", "knight");
        page.submit("Make it happen");
        assertThat(page.all(".slot .name")).map(WebElement::getText).containsExactly("archer", "knight");
        page.press("Ann passes");
        page.press("Bob passes");
        assertThat(page.text(seat("Bob"))).contains("1 round won");
    }

    @Test
    void aServiceWithATokenAsksForIt() throws IOException {
        try (Served guarded = Served.guarded("s3cret")) {
            page.open(guarded.service.uri());
            page.type("[name=token]", "s3cret");
            page.submit("Continue");
            assertThat(page.text("#summary h2")).isEqualTo("One death leads to another");
        }
    }

    @Test
    void axeFindsNothingSeriousInEitherScheme() throws IOException {
        page.press("Step through ›");
        assertThat(page.barriers()).isEmpty();
        page.photograph("cascade");
        page.resize(1440, 900);
        page.driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", "dark"))));
        assertThat(page.barriers()).isEmpty();
        page.press("Examples");
        page.find("[data-example]");
        assertThat(page.barriers()).isEmpty();
        page.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    }

    @Test
    void aTapIsKeptThoughThePageChangesUnderTheFinger() {
        new Actions(page.driver)
                .clickAndHold(page.find(key("player:Ann")))
                .sendKeys(Keys.ARROW_RIGHT)
                .release()
                .perform();

        assertThat(page.text("dialog h2")).isEqualTo("Ann");
        assertThat(page.text("[aria-current=step]")).contains("Pass 1");
    }
}
