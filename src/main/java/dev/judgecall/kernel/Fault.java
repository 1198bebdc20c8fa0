package dev.judgecall.kernel;

/**
 * One thing that is wrong with a position.
 *
 * @param path the field as a document names it, such as {@code players[0].name}; empty for the whole
 * @param message what is wrong and how to mend it
 */
public record Fault(String path, String message) {}
