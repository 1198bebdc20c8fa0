package dev.judgecall.kernel;

import dev.judgecall.kernel.fault.LimitException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/** Tells a loop, which repeats a state, from a long run, which ends, and from one that only grows. */
public final class LoopWatch {
    /** How many rounds of checks and effects one action may lead to, besides four for each object. */
    public static final int ROUNDS = 20_000;

    private static final int PARTS = 100_000;

    private Set<Long> outlines = new HashSet<>();
    private Set<Long> states = new HashSet<>();
    private long limit = ROUNDS;
    private long rounds;
    private long parts;

    /** Starts anew for an action, in a game of that many objects. */
    public void restart(int objects) {
        forget();
        rounds = 0;
        parts = 0;
        limit = ROUNDS + 4L * objects;
    }

    /** Forgets the states so far, as after a choice that could have gone the other way. */
    public void forget() {
        if (!outlines.isEmpty()) {
            outlines = new HashSet<>();
            states = new HashSet<>();
        }
    }

    /**
     * Counts a round, and returns whether the game has been in this state before.
     *
     * @param outline a cheap digest that equal states share
     * @param state a digest of the whole state, which is worked out only once an outline recurs
     */
    public boolean repeats(long outline, LongSupplier state) {
        count();
        return !outlines.add(outline) && !states.add(state.getAsLong());
    }

    /** Counts one part of an effect that is carried out a part at a time. */
    public void countPart() {
        if (++parts > PARTS) {
            throw new LimitException(
                    "One action led to more than " + PARTS + " single steps of effects. Use smaller numbers.");
        }
    }

    /** Counts a round that cannot repeat a state. */
    public void count() {
        if (++rounds > limit) {
            throw new LimitException("The game went on for more than " + limit
                    + " rounds of checks and effects after one action without ending or repeating itself."
                    + " Play it forward in smaller actions, or remove what keeps it growing.");
        }
    }
}
