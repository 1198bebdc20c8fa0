package dev.judgecall.kernel;

/** A question that knows when it was asked, so that a search need not rule again to find that out. */
public interface Timed {
    /** Returns how many entries the log had. */
    int entriesBefore();
}
