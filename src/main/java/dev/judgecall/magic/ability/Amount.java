package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Color;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A number, fixed or worked out from the game. */
public sealed interface Amount {
    enum Variable implements Amount {
        /** The X chosen on casting or activating. */
        X,
        /** "That much" or "that many": the amount of the triggering or replaced event. */
        THAT_MUCH,
        /** The amount that the previous instruction really dealt, drained, gained or moved: "… this way". */
        RESULT,
        /** The damage that a prevention effect really prevented (615.12). */
        PREVENTED,
        /** What the last coins, dice, clash or vote came to; see {@link CardStep}. */
        TALLY,
        /** The number that was chosen for the source. */
        CHOSEN_NUMBER,
        /** How many players have lost the game. */
        PLAYERS_LOST
    }

    record Fixed(long value) implements Amount {}

    record Count(Subject of) implements Amount {}

    /** The sum of the stat over the subject. */
    record Total(Stat stat, Subject of) implements Amount {}

    record Greatest(Stat stat, Subject of) implements Amount {}

    record Least(Stat stat, Subject of) implements Amount {}

    /** The counters of the kind, or of all kinds, on the objects or players. */
    record Counters(@Nullable String kind, Subject on) implements Amount {}

    record Distinct(Aspect aspect, Subject among) implements Amount {}

    /** The mana symbols of these colors in the subject's mana costs; devotion, for permanents you control (700.5). */
    record Symbols(Set<Color> colors, Subject among) implements Amount {}

    /** The size of the largest party among the creatures (700.8). */
    record Party(Subject among) implements Amount {}

    /** How often that cost was paid for the spell, or for the one that the permanent was. */
    record TimesPaid(String way, Subject of) implements Amount {}

    /** The mana of these types that was spent to cast it; with {@code distinct}, how many of the types. */
    record ManaSpent(List<String> types, boolean distinct, Subject on, String text) implements Amount {}

    /** The mana of these types in your pool. */
    record Unspent(List<String> types, String text) implements Amount {}

    /** What was announced for each target in turn, of a total that is divided among them (601.2d). */
    record Share(Amount total, Subject.Targeted among) implements Amount {}

    /** The turns that text asks about. */
    enum Span {
        THIS_COMBAT,
        THIS_TURN,
        LAST_TURN,
        GAME
    }

    /** How often such an event has happened in those turns; with {@code sum}, how much it came to. */
    record Happened(EventPattern event, boolean sum, Span span) implements Amount {
        public Happened(EventPattern event, boolean sum, boolean lastTurn) {
            this(event, sum, lastTurn ? Span.LAST_TURN : Span.THIS_TURN);
        }
    }

    /** How often the objects did that this turn; see {@link Filter.Marked}. */
    record TimesMarked(String mark, Subject of) implements Amount {}

    /** How often the ability that is resolving has resolved this turn, this time included. */
    record Resolutions(String ability) implements Amount {}

    /** Zero in place of a negative result (107.1b). */
    record NotNegative(Amount of) implements Amount {}

    /** The greatest that the amount is for one of these, as {@code EACH}. */
    record Most(Subject among, Amount each) implements Amount {}

    /** The damage from that source that would be lethal to the creature now (120.4a). */
    record Lethal(Subject creature, Subject source) implements Amount {}

    /** How much of the damage that the last instruction had that source deal was more than lethal (120.10). */
    record Excess(Subject source, String text) implements Amount {}

    record Sum(Amount left, Amount right) implements Amount {}

    record Product(Amount left, Amount right) implements Amount {}

    record Quotient(Amount of, long divisor, boolean roundUp) implements Amount {}

    /** Words that are not understood. Working it out gives 0 and reports them. */
    record Unread(String text) implements Amount {}
}
