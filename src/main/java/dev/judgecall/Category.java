package dev.judgecall;

import java.util.Locale;

/** The categories of state-based actions, in their default order. The order shapes explanations, never outcomes. */
public enum Category {
    PLAYER_ELIMINATION,
    CREATURE_DEATH,
    LEGEND_RULE,
    PLANESWALKER_RULE,
    ATTACHMENT_VALIDATION,
    COUNTER_MANAGEMENT,
    CARD_MOVEMENT,
    TOKEN_CLEANUP;

    /** Returns the name that documents and rules use. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
