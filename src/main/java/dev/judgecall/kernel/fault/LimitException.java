package dev.judgecall.kernel.fault;

/** A run went past a stated limit, or was interrupted. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }

    /** Long work calls this between its parts, so that an interrupt really frees the processor. */
    public static void throwIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitException("The run was interrupted before it reached a verdict.");
        }
    }
}
