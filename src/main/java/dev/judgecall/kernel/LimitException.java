package dev.judgecall.kernel;

/** A run went past a stated limit, or was interrupted. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }
}
