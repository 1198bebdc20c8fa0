package dev.judgecall.magic.object;

import dev.judgecall.kernel.fault.LimitException;

/** How many objects a game may grow to. */
public final class ObjectLimit {
    public static final int MOST = 100_000;

    private ObjectLimit() {}

    public static void requireRoom(long objects) {
        if (objects > MOST) {
            throw new LimitException("The game grew past the limit of " + MOST
                    + " objects. Use smaller numbers, or remove what keeps it growing.");
        }
    }
}
