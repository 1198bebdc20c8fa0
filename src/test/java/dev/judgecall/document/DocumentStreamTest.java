package dev.judgecall.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.judgecall.document.magic.MagicFormat;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentStreamTest {
    private static final String A = "{\"title\": \"a\", \"players\": []}";
    private static final String B = "{\"title\": \"b\", \"players\": []}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                A + "\n" + B,
                "\n" + A + "\r\n\r\n" + B + "\r\n",
                A + "\r" + B,
                A + B,
                A + ",\n" + B + ",\n",
                "\uFEFF" + A + "\n\uFEFF" + B,
                "[" + A + "," + B + "]",
                "// two\n[\n  " + A + ", /* } */\n" + B + ",\n]\n",
                "{\n\t\"title\": \"a\", // it's {\n\"players\": [\n],\n}\n{\n\"title\": \"b\", \"players\": []}",
                "title: a\nplayers: []\n---\ntitle: b\nplayers: []",
                "%YAML 1.2\n--- # first\n  title: a\n  players: []\n...\n---\n---\n" + B + "\n---\n",
                "```yaml\ntitle: a\nplayers: []\n```\n```json\n" + B + "\n```",
                "title:\u00A0a\nplayers:\n\u00A0\u00A0-\u00A0Ann\n---\nｔｉｔｌｅ: b\nplayers: []",
                "- title: a\n  players: []\n- {title: b, players: []}",
                "{title: a, players: []}\n{title: b, players: []}",
                "[{title: a, note: Up // Down, players: []}, {\"title\": b, players: []}]",
            })
    void findsEachDocument(String text) {
        assertThat(titles("-", text.getBytes(UTF_8))).containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"title\": \"cut", "{\"title\":", "{\"players\": [", "not json", "{\"a\": 1}}", "42"})
    void aBrokenRecordCostsOnlyItself(String broken) {
        assertThat(titles("-", String.join("\n", A, broken, B).getBytes(UTF_8)))
                .containsExactly("a", "fault on line 2", "b");
        assertThat(titles("x.jsonl", String.join("\n", broken, A, B).getBytes(UTF_8)))
                .containsExactly("fault on line 1", "a", "b");
    }

    @Test
    void aBrokenYamlDocumentCostsOnlyItself() {
        String text = "title: a\nplayers: []\n---\ntitle: x\nplayers: [\n---\ntitle: b\nplayers: []";
        assertThat(titles("-", text.getBytes(UTF_8))).containsExactly("a", "fault on line 5", "b");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsEveryCommonEncodingPlainOrZipped(String charset, boolean marked) throws IOException {
        byte[] bytes =
                ((marked ? "\uFEFF" : "") + "title: Zoë’s — “é”\nplayers: []").getBytes(Charset.forName(charset));
        assertThat(titles("x.yaml", bytes)).containsExactly("Zoë’s — “é”");
        assertThat(titles("x.yaml.gz", zipped(bytes))).containsExactly("Zoë’s — “é”");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Победа,1", "windows-1252,Zoë’s,0", "UTF-8,Победа,0"})
    void anotherCodePageGetsANote(String charset, String title, int notes) {
        RawDocument raw = Documents.only("-", ("players: []\ntitle: " + title).getBytes(Charset.forName(charset)));
        assertThat(MagicFormat.FORMAT.read(raw).warnings()).hasSize(notes);
    }

    @Test
    void aCharacterMaySpanTwoBuffers() {
        String title = "é—😀".repeat(10_000);
        assertThat(titles("-", ("players: []\ntitle: " + title).getBytes(UTF_8)))
                .containsExactly(title);
    }

    @Test
    void aFileThatIsCutShortOrEmptyIsAFault() throws IOException {
        byte[] whole = zipped((A + "\n" + B + "\n").getBytes(UTF_8));
        assertThat(titles("x.gz", Arrays.copyOf(whole, whole.length - 4))).containsExactly("a", "b", "fault on line 0");
        assertThat(titles("-", ("[" + A).getBytes(UTF_8))).containsExactly("a", "fault on line 1");
        assertThat(titles("-", "# nothing\n".getBytes(UTF_8))).containsExactly("fault on line 1");
    }

    @Test
    void aRecordIsHandedOverBeforeTheNextArrives() {
        InputStream notYet = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("read past the first record");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
        InputStream pipe = new SequenceInputStream(new ByteArrayInputStream((A + "\n").getBytes(UTF_8)), notYet);
        assertThat(title(new DocumentStream("-", pipe).next())).isEqualTo("a");
    }

    @Test
    void takesFoldersFilesAndStandardInputInOrder(@TempDir Path folder) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("z")).resolve("b.JSON"), B);
        Files.writeString(folder.resolve("a.yml"), A);
        Files.writeString(folder.resolve("README.md"), "no document");
        Files.writeString(folder.resolve("._a.yml"), "no document");
        List<String> names =
                List.of(folder.toString(), folder.resolve("missing").toString(), "-");
        List<String> titles = new ArrayList<>();
        new Inputs(names, new ByteArrayInputStream(A.getBytes(UTF_8))).forEachRemaining(raw -> titles.add(title(raw)));
        assertThat(titles).containsExactly("a", "b", "fault on line 0", "a");
    }

    private static List<String> titles(String name, byte[] bytes) {
        return DocumentStream.split(name, bytes).stream()
                .map(DocumentStreamTest::title)
                .toList();
    }

    private static String title(RawDocument raw) {
        try {
            return MagicFormat.FORMAT.read(raw).header().title();
        } catch (BadInputException e) {
            return "fault on line " + e.problems().get(0).line();
        }
    }

    private static byte[] zipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }
}
