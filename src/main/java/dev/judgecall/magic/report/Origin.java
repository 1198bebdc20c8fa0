package dev.judgecall.magic.report;

/** Where a change comes from, as the log records it. The names are those of the API's {@code ChangeSource}. */
public final class Origin {
    public static final String SPELL_RESOLUTION = "SPELL_RESOLUTION";
    public static final String ABILITY_RESOLUTION = "ABILITY_RESOLUTION";
    public static final String COST_PAYMENT = "COST_PAYMENT";
    public static final String PRIORITY_ACTION = "PRIORITY_ACTION";
    public static final String TURN_BASED_ACTION = "TURN_BASED_ACTION";
    public static final String MANUAL = "MANUAL";

    private Origin() {}
}
