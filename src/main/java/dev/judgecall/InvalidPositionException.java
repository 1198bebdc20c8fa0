package dev.judgecall;

import dev.judgecall.kernel.fault.FaultException;
import java.util.List;
import java.util.stream.Collectors;

/** A position, action or answer that is impossible or ambiguous. */
public final class InvalidPositionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    InvalidPositionException(FaultException cause) {
        super(
                cause.faults().stream()
                        .map(fault -> fault.path().isEmpty() ? fault.message() : fault.path() + ": " + fault.message())
                        .collect(Collectors.joining("\n")),
                cause);
        problems = cause.faults().stream()
                .map(fault -> new Problem(fault.path(), fault.message()))
                .toList();
    }

    /** Returns every problem that was found. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * One thing that is wrong.
     *
     * @param path the field as a document names it, such as {@code players[0].battlefield[2].card}
     * @param message what is wrong and how to mend it
     */
    public record Problem(String path, String message) {}
}
