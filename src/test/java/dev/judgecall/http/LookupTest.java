package dev.judgecall.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.CardData;
import dev.judgecall.cli.Run;
import dev.judgecall.judging.rulebook.OfficialRules;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What the page asks beside rulings: plays, names, tokens and pictures. */
class LookupTest {
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        served = Served.with(
                CardData.load(Files.writeString(folder.resolve("cards.jsonl"), """
                {"name": "Orla, Wardens' Voice", "type_line": "Creature", "edhrec_rank": 9, "image_uris": {"small": "x", "normal": "http://127.0.0.1:9/orla.jpg"}}
                {"name": "Orla's Call", "type_line": "Sorcery", "edhrec_rank": 2, "oracle_text": "Create two 1/1 white Pikeman creature tokens."}
                {"name": "Orla", "type_line": "Sorcery", "oracle_text": "Create a 1/1 white Pikeman creature token.", "image_uris": {"normal": "http://a;script-src */b"}}
                {"name": "Ode to Orla", "type_line": "Sorcery", "edhrec_rank": 1, "oracle_text": "Create a 2/2 blue and red Pikeman artifact creature token with flying and first strike."}
                """)),
                OfficialRules.load(Files.writeString(
                        folder.resolve("rules.txt"), "704.5. Invented words.\n704.5g More of them.\n")));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static List<String> names(String typed) {
        return Served.json(served.get("/v1/cards?q=" + typed))
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    @Test
    void namesComeByFitAndThenByPopularityWhateverTheirPunctuation() {
        assertThat(names("ORLA")).containsExactly("Orla", "Orla's Call", "Orla, Wardens' Voice", "Ode to Orla");
        assertThat(names("orla+wardens+v")).containsExactly("Orla, Wardens' Voice");
        assertThat(names("voi+orl")).containsExactly("Orla, Wardens' Voice");
    }

    @Test
    void tokensAreThoseThatTheCardsCreateTheCommonestFirst() {
        assertThat(Served.json(served.get("/v1/tokens?q=pikeman+tokens")).findValuesAsString("type"))
                .containsExactly("Creature — Pikeman", "Artifact Creature — Pikeman");
        assertThat(served.get("/v1/tokens?q=2/2+pike").body())
                .contains("Pikeman Token", "[\"U\",\"R\"]", "Flying, first strike")
                .doesNotContain("\"W\"");
    }

    @Test
    void picturesMayComeOnlyFromTheCardDatasOwnSites() {
        HttpResponse<String> reply =
                served.post("/v1/steps", "players: [{name: Ann, hand: [Orla, \"Orla, Wardens' Voice\"]}, Bob]");

        assertThat(Served.json(reply).get("pictures"))
                .hasToString("{\"Orla, Wardens' Voice\":[\"http://127.0.0.1:9/orla.jpg\"]}");
        assertThat(reply.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("img-src 'self' http://127.0.0.1:9; ");
    }

    @Test
    void playsAreTheCommandsAndEachCanBeTaken() {
        String board = "players: [{name: Ann, hand: [Forest], battlefield: [Island]}, Bob]";
        HttpResponse<String> reply = served.post("/v1/plays", board);

        assertThat(reply.body())
                .isEqualTo(Run.of(board, "plays", "-", "--format", "json").out());
        assertThat(Served.json(reply))
                .hasSize(3)
                .allSatisfy(play -> assertThat(
                                Served.json(served.post("/v1/judge", board + "\nactions: [" + play + "]"))
                                        .required("refused"))
                        .isEmpty());
        assertThat(served.post("/v1/plays", "game: skirmish\nplayers: [Ann, Bob]")
                        .body())
                .contains("only for Magic");
    }

    @Test
    void anUnknownParameterIsPointedOutAndNotRefused() {
        HttpResponse<String> reply = served.post("/v1/judge?choice=first&a%0D%0Ab=1", Served.SMALL);

        assertThat(reply.statusCode()).isEqualTo(200);
        assertThat(reply.headers().firstValue(Query.WARNING).orElseThrow())
                .contains("choice", "a%0D%0Ab", "takes choices");
        assertThat(served.post("/v1/judge?choices=first", Served.SMALL)
                        .headers()
                        .firstValue(Query.WARNING))
                .isEmpty();
    }

    @Test
    void aRulesTextComesFromTheRulebook() {
        assertThat(served.get("/v1/rules/704.5").body()).contains("Invented words.", "704.5g", "More of them.");
        assertThat(Served.json(served.get("/v1/rules/903.9a")).required("text").isNull())
                .isTrue();
        assertThat(served.get("/v1/rules/legend").statusCode()).isEqualTo(404);
        assertThat(served.get("/v1/about").body()).contains("\"cards\":4", "\"rulebook\":true");
    }

    @Test
    void anObjectIsExplainedAfterTheCheckOrBeforeIt() {
        String board = """
            players:
            - name: Ann
              battlefield:
              - {name: Imp, type: Creature, power: 1, toughness: 1, text: Flying}
              - {name: Mire, type: Enchantment, text: All creatures get -1/-1 and lose flying.}
            - Bob
            """;

        assertThat(served.post("/v1/explain?object=Imp", board).body())
                .isEqualTo(
                        Run.of(board, "explain", "-", "Imp", "--format", "json").out())
                .contains("graveyard");
        assertThat(Served.json(served.post("/v1/explain?object=Imp&check=false", board))
                        .at("/result/toughness"))
                .hasToString("0");
        assertThat(Served.json(served.post("/v1/steps", board)).at("/steps/0/abilities/imp"))
                .hasToString("{\"printed\":[\"Flying\"],\"current\":[]}");
        assertThat(List.of("", "?object=Elf", "?object=Elf&check=false", "?object=Imp&check=no"))
                .allSatisfy(query -> assertThat(
                                served.post("/v1/explain" + query, board).statusCode())
                        .isEqualTo(400));
        assertThat(served.post("/v1/judge?explain=true", board).body())
                .isEqualTo(Run.of(board, "judge", "-", "--explain", "--format", "json")
                        .out())
                .contains("\"explanations\"");

        assertThat(served.post("/v1/judge", board).body()).doesNotContain("\"explanations\"");
    }

    @Test
    void theNotesOfARulingComeInTheSameHeader() {
        HttpResponse<String> reply = served.post("/v1/judge", Served.SMALL + "\nchoices: [{ask: may, pick: true}]");

        assertThat(reply.headers().allValues(Query.WARNING))
                .singleElement()
                .asString()
                .startsWith("line 2: ");
    }
}
