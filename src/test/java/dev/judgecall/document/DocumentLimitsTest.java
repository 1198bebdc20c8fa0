package dev.judgecall.document;

import static dev.judgecall.document.Documents.position;
import static dev.judgecall.document.Documents.problems;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.document.tree.DocumentLimits;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentLimitsTest {
    @Test
    void aTextMayBeAsLongAsTheLimitAndNoLonger() {
        for (String form : List.of("players: [@]", "{\"players\": [\"@\"]}")) {
            assertThat(position(form.replace("@", "a".repeat(DocumentLimits.TEXT)))
                            .players())
                    .hasSize(1);
            assertThat(problems(form.replace("@", "a".repeat(DocumentLimits.TEXT + 1)))
                            .get(0)
                            .message())
                    .contains("100,000");
        }
    }

    @Test
    void commentsAreNotAText() {
        assertThat(position("title: x\n" + "# remark\n".repeat(DocumentLimits.TEXT) + "players: [A]")
                        .players())
                .hasSize(1);
    }

    @Test
    void aliasesCountAsIfSpelledOut() {
        String laughs = IntStream.range(1, 20)
                .mapToObj(level -> "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        assertThat(problems(laughs).get(0).message()).contains("aliases");
        String deep = "[".repeat(20) + "@" + "]".repeat(20);
        assertThat(problems("a: &a " + deep.replace("@", "x") + "\nb: " + deep.replace("@", "*a"))
                        .get(0)
                        .message())
                .contains("nests deeper");
    }

    @Test
    void onlyTheFirstFaultsAreListed() {
        List<Problem> problems = problems("players: [" + "{name: A, life: x},".repeat(150) + "]");
        assertThat(problems).hasSize(BadInputException.LISTED + 1);
        assertThat(problems.get(BadInputException.LISTED).message()).startsWith("50 more faults");
    }

    @Test
    void theRecordAfterAnOversizedOneIsStillRead() {
        String text = "{\"title\": \"" + "a".repeat(DocumentLimits.CHARACTERS) + "\"}\n{\"players\": [\"A\"]}\n";
        List<RawDocument> records = DocumentStream.split("x.jsonl", text.getBytes(StandardCharsets.UTF_8));
        assertThat(records).hasSize(2);
        assertThatThrownBy(() -> MagicFormat.FORMAT.read(records.get(0))).hasMessageContaining("16,000,000");
        assertThat(MagicFormat.FORMAT.read(records.get(1)).position().players()).hasSize(1);
    }
}
