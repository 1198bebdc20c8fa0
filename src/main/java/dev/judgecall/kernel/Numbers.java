package dev.judgecall.kernel;

import dev.judgecall.kernel.fault.LimitException;

/** Arithmetic that refuses to wrap around. */
public final class Numbers {
    /** The largest size of any number in a game. JSON readers that use doubles still hold it exactly. */
    public static final long LIMIT = 1_000_000_000_000_000L;

    private Numbers() {}

    public static long add(long left, long right) {
        return checked(checked(left) + checked(right));
    }

    public static long multiply(long left, long right) {
        if (Math.abs((double) left * (double) right) > LIMIT) {
            throw tooLarge();
        }
        return left * right;
    }

    private static long checked(long value) {
        if (value > LIMIT || value < -LIMIT) {
            throw tooLarge();
        }
        return value;
    }

    private static LimitException tooLarge() {
        return new LimitException(
                "A number in this game grew past the limit of 10^15. Use smaller numbers or fewer actions.");
    }
}
