package dev.judgecall;

import dev.judgecall.kernel.fault.HouseFault;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** House rules that cannot be used, or one that threw or never stopped while a position was judged. */
public final class HouseRuleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    HouseRuleException(HouseFault fault) {
        this(
                fault.problems().stream()
                        .map(problem -> new Problem(problem.file(), problem.line(), problem.message()))
                        .toList(),
                fault.getCause());
    }

    private HouseRuleException(List<Problem> problems, @Nullable Throwable cause) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), cause);
        this.problems = problems;
    }

    /** Returns every problem that was found. */
    public List<Problem> problems() {
        return problems;
    }

    /**
     * One thing that is wrong.
     *
     * @param file the file, or the name that the text was given
     * @param line counted from 1; 0 if no one line is at fault
     * @param message what is wrong and how to mend it
     */
    public record Problem(String file, int line, String message) {
        /** Returns the problem as {@code file:line: message}. */
        @Override
        public String toString() {
            return file + (line > 0 ? ":" + line : "") + ": " + message;
        }
    }
}
