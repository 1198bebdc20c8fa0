package dev.judgecall.kernel;

import dev.judgecall.kernel.fault.HouseFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that a user added, and where it was written. */
public record HouseRule(String name, String file, int line) {
    /** Returns the fault of this rule, for a sentence that goes on after its name. */
    public HouseFault fault(String rest, @Nullable Throwable cause) {
        return new HouseFault(List.of(problem(rest)), cause);
    }

    public HouseFault.Problem problem(String rest) {
        return new HouseFault.Problem(file, line, "the house rule \"" + name + "\" " + rest);
    }
}
