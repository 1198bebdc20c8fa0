package dev.judgecall.kernel.fault;

/**
 * One thing that is wrong with a position.
 *
 * @param path the field as a document names it, such as {@code players[0].name}; empty for the whole
 * @param message what is wrong and how to mend it
 * @param overLimit it is too large, and not otherwise wrong
 */
public record Fault(String path, String message, boolean overLimit) {
    public Fault(String path, String message) {
        this(path, message, false);
    }
}
