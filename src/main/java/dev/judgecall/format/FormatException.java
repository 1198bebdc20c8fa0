package dev.judgecall.format;

import dev.judgecall.document.BadInputException;
import java.util.List;
import java.util.function.Supplier;

/** A document that cannot be read or judged. The message has a line for each fault. */
public final class FormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    private FormatException(BadInputException cause) {
        super(cause.getMessage(), cause);
        faults = cause.problems().stream()
                .map(it -> new Fault(it.line(), it.path(), it.message()))
                .toList();
    }

    static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw new FormatException(bad);
        }
    }

    /** Returns the faults, in the order of their lines. */
    public List<Fault> faults() {
        return faults;
    }

    /**
     * One thing that is wrong.
     *
     * @param line counted from 1; 0 for a fault of the whole text
     * @param path the field, such as {@code players[0].life}
     * @param message what is wrong and how to mend it
     */
    public record Fault(int line, String path, String message) {}
}
