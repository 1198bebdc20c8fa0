package dev.judgecall.kernel;

/**
 * A remark beside the log's entries: something that did not happen, or the reason for something that did.
 *
 * @param entriesBefore how many entries the log had when it was made
 */
public record Aside(String subject, String rule, String text, int entriesBefore) {}
