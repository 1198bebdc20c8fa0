package dev.judgecall.kernel;

import java.util.Arrays;
import java.util.Locale;

/** The salience bands, highest first. A rule's salience is at least its band's floor, and under the next one's. */
public enum Band {
    HOLD(10_000),
    /** What reacts to an event. It is above the refresh, so that it still sees the state before the event. */
    WATCH(9_000),
    REFRESH(8_000),
    GAME_END(7_000),
    /** What follows from an event at once, without waiting for a state check. */
    AT_ONCE(6_000),
    LEGALITY(5_000),
    REPLACE(4_100),
    COMMIT(4_000),
    WORK(3_900),
    TURN(3_000),
    /** State checks; {@link Priorities} gives each category its salience. */
    DETECT(2_100),
    CHOOSE(2_000),
    TRIGGERS(1_500),
    PRIORITY(Integer.MIN_VALUE);

    private final int floor;

    Band(int floor) {
        this.floor = floor;
    }

    public int floor() {
        return floor;
    }

    public static Band of(int salience) {
        return Arrays.stream(values())
                .filter(band -> salience >= band.floor)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
