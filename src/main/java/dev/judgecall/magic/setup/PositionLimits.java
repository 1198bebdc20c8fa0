package dev.judgecall.magic.setup;

/** How large a position may be. Each limit is far above what a real game reaches. */
public final class PositionLimits {
    public static final int PLAYERS = 64;
    /** Objects in all zones and in {@code create} actions, each {@code count} included. */
    public static final int OBJECTS = 30_000;

    public static final int UNKNOWN_CARDS = 1_000_000;
    /** Actions, those inside {@code together} included. */
    public static final int ACTIONS = 10_000;
    /** The length of each of {@code cards}, {@code stack}, {@code triggers}, {@code effects} and the like. */
    public static final int ENTRIES = 100_000;
    /** References, once each bare id of several alike is spelled out. */
    public static final int REFERENCES = 1_000_000;
    /** Characters of one rules text. */
    public static final int TEXT = 10_000;
    /** Characters of a name, an id or a printed value. */
    public static final int NAME = 500;
    /** The size of any number, so that sums of thousands of them still fit in a long. */
    public static final long NUMBER = 1_000_000_000_000_000L;

    private PositionLimits() {}
}
