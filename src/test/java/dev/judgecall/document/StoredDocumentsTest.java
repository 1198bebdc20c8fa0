package dev.judgecall.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.Answerer;
import dev.judgecall.Referee;
import dev.judgecall.judging.Case;
import dev.judgecall.judging.Difference;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Documents that users stored with version 1 must open in every release. Add files there, and change none. */
class StoredDocumentsTest {
    static final Path STORED = Path.of("src/test/resources/stored/version-1");

    static Iterable<RawDocument> stored() {
        return Inputs.of(STORED);
    }

    @ParameterizedTest(name = "document {index}")
    @MethodSource("stored")
    void stillOpensAndGivesItsResult(RawDocument raw) {
        Case<?> stored = Case.read(raw, Referee.builder().build());
        Document<?> document = stored.document();
        Expectation stated = document.expect() != null ? document.expect() : document.claim();
        if (stated == null) {
            assertThat(stored.judge(Answerer.FIRST).verdict().question()).isEmpty();
        } else {
            assertThat(differences(stored, stated)).isEmpty();
        }
    }

    private static <P> List<Difference> differences(Case<P> stored, Expectation stated) {
        return stored.compare(stated, stored.judge(Answerer.NONE).verdict());
    }
}
