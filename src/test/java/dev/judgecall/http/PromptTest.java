package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Each kind of question that some scenario answers can be answered on a phone, so a new kind is tried once it has one. */
class PromptTest {
    /** Asks what scenarios state in the play itself. */
    private static final String MORE = """
            cards:
              Ebb // Flow: {name: Ebb, type: Sorcery, cost: "{U}", text: "Kicker {1}\\nYou gain 1 life.", back: {name: Flow, type: Sorcery, cost: "{G}", text: Draw a card.}}
            players:
            - name: Ann
              hand:
              - {name: Gift, type: Sorcery, cost: "{G}", text: You may cast a spell from your hand without paying its mana cost.}
              - Ebb // Flow
              - {name: Banner, type: Artifact, cost: "{1}", text: "As this artifact enters, choose a creature type.\\nCreatures you control of the chosen type get +1/+1."}
              - {name: Pin, type: Artifact, cost: "{1}", text: "As this artifact enters, choose a card name.\\nSpells with the chosen name can't be cast."}
              - {name: Mimic, type: Creature, cost: "{U}", power: 0, toughness: 0, text: You may have this creature enter as a copy of any creature on the battlefield.}
              battlefield: [{id: ox, name: Ox, type: Creature, power: 2, toughness: 2}]
            - Bob
            actions: [cast: {player: Ann, object: Mimic}, resolve: all,
              cast: {player: Ann, object: Banner}, resolve: all, cast: {player: Ann, object: Pin}, resolve: all, cast: {player: Ann, object: Gift}, resolve: all]
            """;

    @Test
    void everyKindOfQuestionCanBeAnswered() throws IOException {
        Browser.assumeInstalled();
        try (Served served = Served.usual();
                Browser page = Browser.start()) {
            Map<String, JsonNode> waiting = waitingForEachKind(served);
            assertThat(waiting.keySet())
                    .contains("legend", "order", "targets", "assign", "modes", "face", "with", "type", "name", "copy");
            page.resize(390, 844);
            page.open(served.service.uri());

            for (Map.Entry<String, JsonNode> kind : waiting.entrySet()) {
                page.paste(kind.getValue().toString());
                if (!page.all("[data-key=end]:enabled").isEmpty()) {
                    page.press("End »");
                }
                assertThat(page.text(".prompt")).as(kind.getKey()).doesNotContain("undefined", "null", "[object");
                page.photograph("ask-" + kind.getKey());
                answer(page, firstAnswer(served, kind.getValue()).path("pick"));

                JsonNode choices = Served.json(served.post("/v1/convert?to=json", page.yaml()))
                        .path("choices");
                assertThat(choices.path(kind.getValue().get("choices").size())
                                .path("ask")
                                .asString(""))
                        .isEqualTo(kind.getKey());
            }
            assertThat(page.errors()).isEmpty();
        }
    }

    private static void answer(Browser page, JsonNode usual) {
        if (!page.all(".prompt [name=answer]").isEmpty()) {
            page.type(".prompt [name=answer]", usual.asString());
        }
        while (!page.all(".prompt .primary:disabled").isEmpty()) {
            page.click(".prompt [aria-pressed=false]");
        }
        page.click(".prompt :is(.primary, [data-key^=pick])");
    }

    /** Cuts a scenario's answers off before the first of a kind, and keeps it if that question is then open. */
    private static Map<String, JsonNode> waitingForEachKind(Served served) {
        Map<String, JsonNode> waiting = new TreeMap<>();
        ObjectNode more = (ObjectNode) Served.json(served.post("/v1/convert?to=json", MORE));
        ArrayNode given = more.putArray("choices");
        for (JsonNode first = firstAnswer(served, more); first.isObject(); first = firstAnswer(served, more)) {
            waiting.putIfAbsent(first.get("ask").asString(), more.deepCopy());
            given.add(first);
        }
        for (byte[] file : Resources.folder("scenarios").values()) {
            String yaml = new String(file, StandardCharsets.UTF_8);
            if (Pattern.compile("ask: (\\w+)")
                    .matcher(yaml)
                    .results()
                    .allMatch(ask -> waiting.containsKey(ask.group(1)))) {
                continue;
            }
            ObjectNode document = (ObjectNode) Served.json(served.post("/v1/convert?to=json", yaml));
            document.remove("expect");
            ArrayNode choices = document.withArrayProperty("choices");
            for (int kept = choices.size(); kept >= 0; kept--) {
                choices.remove(kept);
                JsonNode ask = Served.json(served.post("/v1/judge", document.toString()))
                        .at("/question/ask");
                if (ask.isString()) {
                    waiting.putIfAbsent(ask.asString(), document.deepCopy());
                }
            }
        }
        return waiting;
    }

    private static JsonNode firstAnswer(Served served, JsonNode document) {
        return Served.json(served.post("/v1/steps", document.toString())).at("/answers/0");
    }
}
