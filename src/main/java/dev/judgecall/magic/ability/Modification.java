package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that a continuous effect does to each object or player that it affects. */
public sealed interface Modification {
    enum Simple implements Modification {
        /** The effect's controller controls it. */
        CONTROL,
        ALL_CREATURE_TYPES,
        ADD_CHOSEN_TYPE,
        SET_CHOSEN_TYPE,
        SET_CHOSEN_COLOR,
        ADD_CHOSEN_COLOR,
        LOSE_ALL_ABILITIES,
        LOSE_ALL_BUT_MANA_ABILITIES,
        /** Every color word in its text becomes the chosen one (612.2). */
        CHOSEN_COLOR_WORDS,
        SWITCH_POWER_AND_TOUGHNESS
    }

    /** "In addition to its other types", "still a land", "artifact creature" (205.1b). */
    record AddTypes(TypeLine types) implements Modification {}

    /** Replaces the card types; subtypes of the lost types go with them (205.1a). */
    record SetCardTypes(Set<CardType> types) implements Modification {}

    /** Replaces the subtypes of one card type. For basic land types it also does what 305.7 says. */
    record SetSubtypes(CardType family, List<String> subtypes) implements Modification {}

    record RemoveTypes(TypeLine types) implements Modification {}

    /** Sets its name, as a change of text (612.8) or as an exception to a copy (707.9b). */
    record Rename(String name) implements Modification {}

    /** Replaces a color word or a subtype, each as it is printed, in its text and type line (612.2). */
    record ChangeWord(String from, String to) implements Modification {}

    /**
     * Gives those abilities of other objects that are of a kind.
     *
     * @param keyword which keyword, if that is the kind
     */
    record Borrow(Subject from, Borrowed kind, String keyword, String text) implements Modification {}

    /** The kinds of ability that an object can have from others. */
    enum Borrowed {
        ACTIVATED,
        ACTIVATED_AND_TRIGGERED,
        LOYALTY,
        NOT_LOYALTY,
        NOT_MANA,
        KEYWORD
    }

    /** Only as an exception to a copy. */
    record NoManaCost() implements Modification {}

    record SetColors(Set<Color> colors) implements Modification {}

    record AddColors(Set<Color> colors) implements Modification {}

    /** Gives the abilities that one keyword or one quoted text is read into. */
    record Grant(List<Ability> abilities) implements Modification {}

    /** Takes a keyword away; with {@code forGood}, the object also "can't have or gain" it. */
    record LoseKeyword(String keyword, boolean forGood) implements Modification {}

    record SetBase(@Nullable Amount power, @Nullable Amount toughness) implements Modification {}

    record Boost(Amount power, Amount toughness) implements Modification {}

    /**
     * Changes a rule of the game for the affected object or player (613.11).
     *
     * @param text a predicate that reads back as this, such as "can't block"
     */
    record Rule(
            RuleChange change,
            @Nullable Filter filter,
            @Nullable String counter,
            long number,
            String text,
            @Nullable Amount times)
            implements Modification {
        public Rule(RuleChange change, @Nullable Filter filter, @Nullable String counter, long number, String text) {
            this(change, filter, counter, number, text, null);
        }
    }

    /** A predicate that is not understood. It is reported once it affects something as one of the topics arises. */
    record Unread(String text, Set<UnreadTopic> topics) implements Modification {}
}
