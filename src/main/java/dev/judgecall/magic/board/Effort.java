package dev.judgecall.magic.board;

import dev.judgecall.kernel.fault.LimitException;

/**
 * Meters the work of one event. Most boards take work in proportion to their size, but one on which thousands of objects
 * each bear on thousands of others does not, and is refused before it runs out of time or memory.
 */
public final class Effort {
    /** The limit, in tests of one object against one description. */
    private static final long LIMIT = 20_000_000;
    /** An effect that applies to an object leaves a record on it. */
    private static final long APPLICATION = 20;
    /** An ability that matches an event leaves an activation on the agenda. */
    private static final long MATCH = 200;

    private long spent;

    public void restart() {
        spent = 0;
    }

    public void tested(long objects) {
        spend(objects);
    }

    public void applied(long objects) {
        spend(objects * APPLICATION);
    }

    /** Counts a match, and returns whether it is one. */
    public boolean matched(boolean matches) {
        spend(matches ? MATCH : 1);
        return matches;
    }

    private void spend(long units) {
        LimitException.throwIfInterrupted();
        spent += units;
        if (spent > LIMIT) {
            throw new LimitException("Too many objects bear on each other: one event is past the limit of " + LIMIT
                    + " tests, " + LIMIT / APPLICATION + " effects applied or " + LIMIT / MATCH
                    + " abilities matched. Use fewer of the objects whose text is about all the others.");
        }
    }
}
