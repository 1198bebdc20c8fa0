package dev.judgecall;

/** A run that kept growing without repeating itself, or whose thread was interrupted. It has no verdict. */
public final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LimitExceededException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
