package dev.judgecall.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.judgecall.document.magic.MagicFormat;
import dev.judgecall.magic.position.Position;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads documents from text, for tests. */
public final class Documents {
    private Documents() {}

    public static RawDocument raw(String text) {
        return only("test.yaml", text.getBytes(StandardCharsets.UTF_8));
    }

    public static Position position(String text) {
        return MagicFormat.FORMAT.read(raw(text)).position();
    }

    static RawDocument only(String name, byte[] bytes) {
        List<RawDocument> all = DocumentStream.split(name, bytes);
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    /** Returns the faults that reading the text finds; there must be some. */
    static List<Problem> problems(String text) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> position(text));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.problems();
    }
}
