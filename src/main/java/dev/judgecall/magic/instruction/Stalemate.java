package dev.judgecall.magic.instruction;

import dev.judgecall.kernel.Fact;

/** A reason for the game to be a draw. */
public final class Stalemate extends Fact {
    private final boolean loop;

    public Stalemate(boolean loop) {
        this.loop = loop;
    }

    /** Returns true if the game is back in a state that it has been in, and false if an effect says so. */
    public boolean loop() {
        return loop;
    }
}
