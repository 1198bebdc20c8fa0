package dev.judgecall.magic.setup;

import dev.judgecall.magic.card.CardSource;
import dev.judgecall.magic.position.Position;

/** Finds every fault of a position at once. */
public final class Validation {
    private Validation() {}

    /** Returns the position in normal form, or throws a {@link FaultException}. */
    public static ValidPosition validate(Position position, CardSource cards) {
        throw new UnsupportedOperationException();
    }
}
