package dev.judgecall.document;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that has to hold just one document. */
public final class OneDocument {
    private OneDocument() {}

    /** Takes the name that messages give the text. Throws a {@link BadInputException} if a second document follows. */
    public static RawDocument in(String name, String text) {
        return in(new DocumentStream(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))));
    }

    public static RawDocument in(DocumentStream stream) {
        RawDocument first = Objects.requireNonNull(stream.next());
        RawDocument second = stream.next();
        if (second != null) {
            first.parse(warning -> {});
            throw new BadInputException(
                    new Problem(second.file(), second.line(), "", "a second document starts here; give one at a time"));
        }
        return first;
    }
}
