package dev.judgecall.document.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick parser may give up, but whatever it takes, it must read as the lenient one does. */
class CompactJsonTest {
    private static final String RECORD = """
            {"title": "A \\"b\\" \\u2014 c\\\\\\n/", "n":[0,-0,12,-7,true,false,null,[],{}],\
            "Aa":{"BB":"é","Aa":"","a very long key that is not worth sharing":1}}""";
    private static final String TYPED = "{}[]\",:\\/#'+-.0eu9 \t\ntfn";

    @Test
    void takesARecordAsProgramsWriteIt() {
        assertThat(CompactJson.parse(RECORD, 7)).isNotNull().isEqualTo(Json.parseLeniently(RECORD, 7));
    }

    @Test
    void agreesWithTheLenientParserOnDamagedRecords() {
        Random random = new Random(1);
        int taken = 0;
        for (int i = 0; i < 20_000; i++) {
            int at = random.nextInt(RECORD.length());
            String text = RECORD.substring(0, at)
                    + TYPED.charAt(random.nextInt(TYPED.length()))
                    + RECORD.substring(Math.min(RECORD.length(), at + random.nextInt(3)));
            Node compact = CompactJson.parse(text, 1);
            if (compact != null) {
                taken++;
                assertThat(compact).as(text).isEqualTo(Json.parseLeniently(text, 1));
            }
        }
        assertThat(taken).isBetween(1_000, 19_000);
    }

    @Test
    void leavesWhatIsCutShortOrTooDeep() {
        for (int end = 0; end < RECORD.length(); end++) {
            assertThat(CompactJson.parse(RECORD.substring(0, end), 1)).isNull();
        }
        int depth = DocumentLimits.DEPTH + 1;
        assertThat(CompactJson.parse("[".repeat(depth) + 1 + "]".repeat(depth), 1))
                .isNull();
    }
}
