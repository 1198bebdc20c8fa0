package dev.judgecall.kernel.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** House rules that cannot be compiled, or one that failed while it ran. */
public final class HouseFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    /** What is wrong and how to mend it. The line is 0 if it is the whole file's fault. */
    public record Problem(String file, int line, String message) {}

    public HouseFault(List<Problem> problems, @Nullable Throwable cause) {
        super(problems.get(0).message(), cause);
        this.problems = List.copyOf(problems);
    }

    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new HouseFault(problems, null);
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
