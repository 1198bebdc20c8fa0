package dev.judgecall.kernel.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries every fault that was found in a position. */
public final class FaultException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public FaultException(List<Fault> faults) {
        this(faults, null);
    }

    public FaultException(List<Fault> faults, @Nullable Throwable cause) {
        super(faults.get(0).message(), cause);
        this.faults = List.copyOf(faults);
    }

    public FaultException(String path, String message) {
        this(List.of(new Fault(path, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
