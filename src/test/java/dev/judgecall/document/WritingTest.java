package dev.judgecall.document;

import static dev.judgecall.document.Documents.position;
import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.Json;
import dev.judgecall.document.tree.Node;
import dev.judgecall.document.tree.YamlWriter;
import dev.judgecall.magic.position.Position;
import org.junit.jupiter.api.Test;

class WritingTest {
    @Test
    void everyAttributeOfAPositionReadsBackFromJsonAndYaml() throws ReflectiveOperationException {
        for (int seed = 0; seed < 40; seed++) {
            Position position = new RandomPositions(seed).next();
            Node tree = MagicFormat.FORMAT.write(position);
            assertThat(position(Json.line(tree))).as("JSON, seed %d", seed).isEqualTo(position);
            assertThat(position(YamlWriter.write(tree)))
                    .as("YAML, seed %d", seed)
                    .isEqualTo(position);
            assertThat(PublishedSchema.faults(Json.line(tree)))
                    .as("schema, seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void aStateIsSpelledAsTheFormatSays() {
        Position position = position("""
                players:
                  - name: Ann
                    battlefield: [{id: a, power: "2", toughness: "*", face: back, counters: {loyalty: 0}}]
                    hand: [{unknown: 2}, Forest]
                    library: [{unknown: 30}]
                stack: [{id: s, card: Zap, controller: Ann, targets: a}]
                effects: [{object: [a], text: gets +1/+1}]
                choices: [{ask: may, pick: yes}]
                """);
        assertThat(Json.line(MagicFormat.FORMAT.write(position)).replace('"', '\''))
                .contains(
                        "{'id':'a','power':2,'toughness':'*','counters':{'loyalty':0},'face':'back'}",
                        "'hand':[{'unknown':2},{'card':'Forest'}],'library':30,'graveyard':[]",
                        "'stack':[{'id':'s','card':'Zap','controller':'Ann','targets':['a']}]",
                        "{'object':'a','text':'gets +1/+1'",
                        "{'ask':'may','pick':true}");
    }
}
