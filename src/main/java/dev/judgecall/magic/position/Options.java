package dev.judgecall.magic.position;

import java.util.Locale;
import org.immutables.value.Value;

/** Settings of one game. */
@PositionStyle
@Value.Immutable
public interface Options {
    /** Returns the seed for shuffles and random discards. */
    @Value.Default
    default long seed() {
        return 0;
    }

    /** Returns how much combat damage from one commander loses the game. */
    @Value.Default
    default long commanderDamage() {
        return 21;
    }

    /** Returns how a commander gets from a graveyard or exile to the command zone. */
    @Value.Default
    default CommanderRule commanderRule() {
        return CommanderRule.STATE_BASED;
    }

    /** Returns whether the referee passes for a player who has no legal action. */
    @Value.Default
    default boolean autoPass() {
        return false;
    }

    /** Returns whether mana counts as paid, or has to be made. */
    @Value.Default
    default ManaMode mana() {
        return ManaMode.PAID;
    }

    /** Returns a builder that holds the defaults. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds {@link Options}. */
    final class Builder extends ImmutableOptions.Builder {}

    /** The two forms of the rule that sends a commander home. */
    enum CommanderRule {
        /** Today's rule, 704.6d. */
        STATE_BASED,
        /** The rule before June 2020: a replacement effect, so the commander never dies. */
        REPLACEMENT;

        /** Returns the name that documents use. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The two ways to treat mana. */
    enum ManaMode {
        /** Mana costs count as paid, and mana abilities add nothing. */
        PAID,
        /** Players have pools, and costs are paid from them. */
        TRACKED;

        /** Returns the name that documents use. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
