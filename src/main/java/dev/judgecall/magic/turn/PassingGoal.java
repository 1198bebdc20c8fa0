package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Fact;
import java.util.function.BooleanSupplier;

/** A point that everyone passes towards: what {@code resolve}, {@code advance}, {@code attack} and {@code block} ask for. */
public final class PassingGoal extends Fact {
    private final BooleanSupplier reached;
    private final Runnable onArrival;

    PassingGoal(BooleanSupplier reached, Runnable onArrival) {
        this.reached = reached;
        this.onArrival = onArrival;
    }

    boolean reached() {
        return reached.getAsBoolean();
    }

    void arrive() {
        onArrival.run();
    }
}
