package dev.judgecall;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.document.Inputs;
import dev.judgecall.document.RawDocument;
import dev.judgecall.document.tree.Json;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.JudgedGames;
import dev.judgecall.magic.position.Position;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ConstantsTest {
    private static Set<Object> valuesOf(Class<?> constants) throws IllegalAccessException {
        Set<Object> values = new HashSet<>();
        for (Field field : constants.getFields()) {
            values.add(field.get(null));
        }
        return values;
    }

    @Test
    void theKindsOfQuestionAreThoseOfTheFormat() throws IllegalAccessException {
        JsonNode schema = JsonMapper.shared().readTree(Json.line(JudgedGames.schema()));
        assertThat(valuesOf(QuestionKinds.class))
                .containsExactlyInAnyOrderElementsOf(schema.at("/$defs/choice/properties/ask/enum")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
    }

    @Test
    void everyEventOfTheScenariosHasAConstant() throws IllegalAccessException {
        Referee referee = Referee.builder().build();
        Set<Object> seen = new HashSet<>();
        for (RawDocument raw : Inputs.of(Path.of("scenarios"))) {
            Case<?> scenario = Case.read(raw, referee);
            if (scenario.document().position() instanceof Position) {
                scenario.judge(Answerer.NONE).verdict().events().forEach(event -> seen.add(event.type()));
            }
        }
        assertThat(seen).hasSizeGreaterThan(30).isSubsetOf(valuesOf(EventTypes.class));
    }
}
