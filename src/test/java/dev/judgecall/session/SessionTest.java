package dev.judgecall.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.judgecall.Referee;
import dev.judgecall.cli.Run;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.JudgedGames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class SessionTest {
    private static final Path SCHEMA = Path.of("docs/session.schema.json");
    private static final String TABLE = """
            {'title': 'Queens', 'cards': {'Queen': {'type': 'Legendary Creature', 'power': 2, 'toughness': 2}, \
            'Spark': {'type': 'Instant', 'cost': '{R}', 'text': 'Spark deals 2 damage to any target.'}}, \
            'players': [{'name': 'Ann', 'battlefield': [{'id': 'old', 'card': 'Queen'}], 'hand': ['Spark']}, {'name': 'Zoë'}]}""";
    private static final String START = request("start", "'document': " + TABLE);
    private static final String TWIN = apply("{'create': {'player': 'Ann', 'id': 'new', 'card': 'Queen'}}");
    private static final String FALL = "{'life': {'player': 'Zoë', 'change': -25}}";
    private static final String RISE = "{'life': {'player': 'Zoë', 'change': 10}}";

    private static String request(String method, String params) {
        return ("{'jsonrpc': '2.0', 'id': 1, 'method': '" + method + "', 'params': {" + params + "}}")
                .replace('\'', '"');
    }

    private static String onGame(String method, String... params) {
        return request(
                method,
                Stream.concat(Stream.of("'game': 'g1'"), Stream.of(params)).collect(Collectors.joining(", ")));
    }

    private static String apply(String action) {
        return onGame("apply", "'action': " + action);
    }

    private static List<JsonNode> replies(List<String> options, String... lines) {
        Run run = Run.of(
                String.join("\r\n", lines),
                Stream.concat(Stream.of("session"), options.stream()).toArray(String[]::new));
        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        return run.json();
    }

    /** Returns the results of requests that must succeed, and holds both to the published schema. */
    private static List<JsonNode> results(String... lines) throws IOException {
        List<JsonNode> replies = replies(List.of(), lines);
        assertThat(replies).hasSameSizeAs(lines);
        for (int i = 0; i < lines.length; i++) {
            JsonNode request = JsonMapper.shared().readTree(lines[i]);
            assertThat(replies.get(i).has("result")).as("%s", replies.get(i)).isTrue();
            assertFits("request", request);
            assertFits("response", replies.get(i));
            assertFits(
                    request.get("method").asString() + ".result", replies.get(i).get("result"));
        }
        return replies.stream().map(reply -> reply.get("result")).toList();
    }

    private static ObjectNode definitions(String schema) {
        String text = schema.replace("judgecall.schema.json#", "#");
        return (ObjectNode) JsonMapper.shared().readTree(text).get("$defs");
    }

    private static void assertFits(String part, JsonNode value) throws IOException {
        ObjectNode schema = JsonMapper.shared().createObjectNode().put("$ref", "#/$defs/" + part);
        schema.set("$defs", definitions(Json.line(JudgedGames.schema())).setAll(definitions(Files.readString(SCHEMA))));
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                        .getSchema(schema)
                        .validate(value))
                .as("%s: %s", part, value)
                .isEmpty();
    }

    @Test
    void theSchemaHasEachMethodWithItsParameters() throws IOException {
        Map<String, List<String>> described = new HashMap<>();
        definitions(Files.readString(SCHEMA)).forEachEntry((name, schema) -> {
            if (name.endsWith(".params")) {
                described.put(
                        name.replace(".params", ""),
                        List.copyOf(schema.get("properties").propertyNames()));
            }
        });
        assertThat(described).isEqualTo(new LiveGames(Referee.builder().build(), 1).paramsByMethod());
    }

    @Test
    void anUpdateIsTheVerdictWithoutItsState() throws IOException {
        String document = "{\"title\": \"Out\", \"players\": [{\"name\": \"Ann\", \"life\": 0}, {\"name\": \"Bob\"}]}";
        ObjectNode verdict = (ObjectNode)
                Run.of(document, "judge", "-", "--format", "json").json().get(0);
        List<JsonNode> results = results(request("start", "'document': " + document), onGame("state"));
        assertThat(results.get(1)).isEqualTo(verdict.remove("state"));
        assertThat(results.get(0)).isEqualTo(verdict.put("game", "g1"));
    }

    @Test
    void aQuestionListsItsAnswersAndTakesOne() throws IOException {
        List<JsonNode> results = results(
                START,
                TWIN,
                onGame("answers", "'limit': 1"),
                onGame("answers", "'skip': 1"),
                onGame("answer", "'pick': 'new'"));
        assertThat(results.get(1).at("/question/ask").asString()).isEqualTo("legend");
        assertThat(results.get(2)).hasToString("{\"picks\":[\"old\"],\"complete\":false}");
        assertThat(results.get(3)).hasToString("{\"picks\":[\"new\"],\"complete\":true}");
        assertThat(results.get(4).at("/events/0/subject").asString()).isEqualTo("old");
    }

    @Test
    void aBatchHasNoCheckInsideAndChecksCanWait() throws IOException {
        List<JsonNode> results = results(
                request("start", "'reportChecks': true, 'document': " + TABLE),
                onGame("batch", "'actions': [" + FALL + ", " + RISE + "]"),
                onGame("apply", "'action': {'damage': {'to': 'old', 'amount': 2}}", "'source': 'spell-resolution'"),
                onGame("automaticChecks", "'on': false"),
                apply(FALL),
                onGame("check"));
        assertThat(results)
                .extracting(result -> result.get("result").asString())
                .containsExactly("ongoing", "ongoing", "ongoing", "ongoing", "ongoing", "win");
        assertThat(results.get(2).at("/checks/0/source").asString()).isEqualTo("spell-resolution");
        assertThat(results.get(3).get("checks")).isEmpty();
    }

    @Test
    void aGameCanBeRead() throws IOException {
        List<JsonNode> results = results(
                START,
                onGame("plays"),
                apply("{'cast': {'player': 'Ann', 'object': 'Spark', 'targets': ['old']}}"),
                onGame("glance"),
                onGame("explain", "'object': 'Queen'"),
                onGame("object", "'object': 'old'"),
                onGame("object", "'object': 'nobody'"),
                onGame("close"),
                request("echo", "'text': 'é'"));
        assertThat(results.get(1).get("plays").toString()).contains("\"cast\"");
        assertThat(results.get(3).at("/life/Zoë").asInt()).isEqualTo(20);
        assertThat(results.get(3).at("/stack/0/id").asString()).isEqualTo("spark");
        assertThat(results.get(4).at("/result/power").asInt()).isEqualTo(2);
        assertThat(results.get(5).get("card").asString()).isEqualTo("Queen");
        assertThat(results.get(6).isNull()).isTrue();
        assertThat(results.get(8).get("text").asString()).isEqualTo("é");
    }

    static Stream<Arguments> aBadMessageGetsAnErrorAndHarmsNoGame() {
        return Stream.of(
                arguments("{\"jsonrpc\": ", -32700, "ends too soon"),
                arguments("[".repeat(100_000), -32700, "limit"),
                arguments("[]", -32600, "not a request"),
                arguments("{\"id\": 1, \"method\": \"state\"}", -32600, "jsonrpc"),
                arguments(onGame("state").replace("\"id\": 1", "\"id\": {}"), -32600, "not a request"),
                arguments(onGame("aply"), -32601, "apply"),
                arguments(onGame("apply"), -32602, "action: is missing"),
                arguments(onGame("state", "'gmae': 1"), -32602, "which takes game"),
                arguments(onGame("state", "'game': 'g2'"), -32602, "twice"),
                arguments(apply("{'damage': {'to': 'old', 'amont': 2}}"), -32602, "did you mean amount"),
                arguments(onGame("batch", "'actions': [{'destroy': 'old'}, {'destroy': 'odl'}]"), -32602, "odl"),
                arguments(onGame("batch", "'actions': [{'pass': 'Ann'}]"), -32602, "actions[0]"),
                arguments(onGame("apply", "'action': " + RISE, "'source': 'magic'"), -32602, "spell-resolution"),
                arguments(onGame("explain", "'object': 'odl'"), -32602, "object: "),
                arguments(request("start", "'document': 'players: [{name: A, hand: [Forrest]}, B]'"), -32602, "Forest"),
                arguments(
                        request("start", "'document': {'game': 'skirmish', 'players': ['A', 'B']}"),
                        -32602,
                        "only Magic"),
                arguments(request("state", "'game': 'g2'"), -32001, "g2"),
                arguments(onGame("answer", "'pick': 'old'"), -32002, "no question"));
    }

    @ParameterizedTest(name = "{1} {2}")
    @MethodSource
    void aBadMessageGetsAnErrorAndHarmsNoGame(String line, int code, String words) throws IOException {
        List<JsonNode> replies = replies(List.of(), START, onGame("state"), line, onGame("state"));
        assertThat(replies.get(2).at("/error/code").asInt()).isEqualTo(code);
        assertThat(replies.get(2).at("/error/message").asString()).contains(words);
        assertFits("response", replies.get(2));
        assertThat(replies.get(3)).isEqualTo(replies.get(1));
    }

    @Test
    void aWrongAnswerOrAnEarlyChangeLeavesTheQuestionOpen() {
        assertThat(codes(replies(
                        List.of(),
                        START,
                        TWIN,
                        onGame("answer", "'pick': 'Zoë'"),
                        apply(RISE),
                        onGame("answer", "'pick': 'old'"))))
                .containsExactly(0, 0, -32602, -32002, 0);
    }

    @Test
    void gamesAreApartAndLimited() {
        List<JsonNode> replies = replies(
                List.of("--max-games", "2"),
                START,
                START,
                START,
                apply(FALL),
                apply(RISE),
                onGame("close"),
                START,
                onGame("state"),
                request("glance", "'game': 'g2'"));
        assertThat(codes(replies)).containsExactly(0, 0, -32003, 0, -32002, 0, 0, -32001, 0);
        assertThat(replies.get(8).at("/result/life/Zoë").asInt()).isEqualTo(20);
    }

    @Test
    void aNotificationIsCarriedOutInSilenceAndAListGetsAList() {
        List<JsonNode> replies = replies(
                List.of(),
                START,
                "",
                apply(RISE).replace("\"id\": 1, ", ""),
                "[" + onGame("glance").replace("\"id\": 1", "\"id\": \"a\"") + ", 7]");
        assertThat(replies).hasSize(2);
        assertThat(replies.get(1).at("/0/id").asString()).isEqualTo("a");
        assertThat(replies.get(1).at("/0/result/life/Zoë").asInt()).isEqualTo(30);
        assertThat(replies.get(1).at("/1/error/code").asInt()).isEqualTo(-32600);
    }

    @Test
    void houseRulesApply() {
        List<JsonNode> replies = replies(
                List.of("--rules", "docs/examples/poison-15.drl"),
                START,
                apply("{'counters': {'to': 'Zoë', 'kind': 'poison', 'change': 14}}"),
                apply("{'counters': {'to': 'Zoë', 'kind': 'poison', 'change': 1}}"));
        assertThat(replies)
                .extracting(reply -> reply.at("/result/result").asString())
                .containsExactly("ongoing", "ongoing", "win");
    }

    private static List<Integer> codes(List<JsonNode> replies) {
        return replies.stream().map(reply -> reply.at("/error/code").asInt(0)).toList();
    }
}
