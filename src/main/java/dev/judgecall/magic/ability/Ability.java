package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One ability, as it was read. A line of text can be read into several: a keyword and what it stands for. */
public sealed interface Ability {
    /** Returns the printed line, or the keyword, that this was read from. Read alone, it gives this ability again. */
    String text();

    /**
     * A keyword. The engine knows some by name; any other is followed by the abilities that it stands for.
     *
     * @param name in lower case and without its parameter: "protection", "first strike", "toxic", "landwalk"
     * @param quality what protection or hexproof is from, what can be enchanted, which lands are walked
     */
    record Keyword(String name, @Nullable Subject quality, long number, String text) implements Ability {}

    /**
     * A static ability that makes a continuous effect.
     *
     * @param defining it is characteristic-defining (604.3)
     * @param zones where its source must be for it to work
     */
    record Static(
            Subject subject,
            List<Modification> modifications,
            Condition condition,
            boolean defining,
            Set<Zone> zones,
            String text)
            implements Ability {}

    /**
     * A replacement or prevention effect.
     *
     * @param also what follows the replaced event, with {@code IT} as its subject and {@code THAT_MUCH} as its amount
     */
    record Replacement(
            EventPattern event,
            Condition condition,
            Instead instead,
            List<Instruction> also,
            boolean optional,
            Set<Zone> zones,
            String text)
            implements Ability {}

    /**
     * A triggered ability.
     *
     * @param events it triggers on any of these; with none, it is a state trigger on {@code when} (603.8)
     * @param when must hold as the event happens: "while …", "during your turn"
     * @param intervening the "if" that is tested on triggering and on resolution (603.4)
     * @param chapters for a chapter ability, its chapter numbers; its event is lore counters being added
     */
    record Triggered(
            List<EventPattern> events,
            Condition when,
            Condition intervening,
            Script script,
            List<Integer> chapters,
            boolean oncePerTurn,
            Set<Zone> zones,
            String text)
            implements Ability {}

    /** An activated ability; {@code onlyIf} is its "Activate only if …" or "only during …". */
    record Activated(
            List<Cost> costs,
            Script script,
            Set<Limit> limits,
            Condition onlyIf,
            boolean mana,
            Set<Zone> zones,
            String text)
            implements Ability {}

    /** When an ability can be activated. */
    enum Limit {
        SORCERY_TIMING,
        ONCE_PER_TURN,
        TWICE_PER_TURN,
        /** Once for as long as its source stays the same object. */
        ONLY_ONCE,
        /** Not only by the controller of its source (602.2). */
        ANY_PLAYER
    }

    /** All the instructions of an instant or sorcery, as one ability. */
    record Spell(Script script, String text) implements Ability {}

    record AdditionalCost(List<Cost> costs, String text) implements Ability {}

    /**
     * A way to cast the card, or to take a special action with it, that its player may announce (601.2b).
     *
     * @param name what an action lists under {@code with}: a keyword, "alternative" or "additional"
     * @param from the zone that it lets the card be cast from, and the only one where it can be used; null for neither
     * @param flash it lets the spell be cast as though it had flash
     */
    record Way(
            String name,
            WayKind kind,
            List<Cost> costs,
            Condition condition,
            @Nullable Zone from,
            boolean flash,
            String text)
            implements Ability {}

    /** How the costs of a way stand to the mana cost. */
    enum WayKind {
        ALTERNATIVE,
        ADDITIONAL,
        /** An additional cost that can be paid any number of times. */
        REPEATABLE,
        SPECIAL_ACTION
    }

    /**
     * Changes the total cost of spells or of activated abilities (601.2f).
     *
     * @param of the spells, or the abilities' sources
     * @param abilities null for spells; otherwise the word that the abilities begin with, or nothing for any
     * @param times how often the mana counts, with the spell or ability as {@code IT}, as in the condition
     */
    record CostChange(
            Subject of,
            @Nullable String abilities,
            Change change,
            String mana,
            Amount times,
            Condition condition,
            Set<Zone> zones,
            String text)
            implements Ability {
        /** Stands for the abilities that are not mana abilities. */
        public static final String NOT_MANA = "not mana";

        /** Stands for the mana cost of the source. */
        public static final String OWN_MANA_COST = "its mana cost";
    }

    /**
     * The sentence of a lasting effect that changes the next such spell that its controller casts, and then ends.
     *
     * @param less the mana that comes off its cost, or nothing
     * @param gets what the spell has or is
     */
    record NextSpell(Filter spells, String less, boolean flash, List<Modification> gets, String text)
            implements Ability {}

    /**
     * The terms on which an effect lets a card be cast.
     *
     * @param instead what is paid in place of the mana cost, if anything is
     * @param extra what is paid in addition
     */
    record Terms(@Nullable List<Cost> instead, List<Cost> extra, Set<Manner> manners) {
        public static final Terms USUAL = new Terms(null, List.of(), Set.of());
        public static final Terms FREE = new Terms(List.of(), List.of(), Set.of());

        public boolean has(Manner manner) {
            return manners.contains(manner);
        }

        public Terms and(Manner manner) {
            return new Terms(
                    instead,
                    extra,
                    Stream.concat(manners.stream(), Stream.of(manner)).collect(Collectors.toUnmodifiableSet()));
        }
    }

    /** More that such an effect can say. */
    enum Manner {
        /** Any mana pays for any symbol but snow. */
        ANY_MANA,
        /** Mana from snow sources does. */
        ANY_SNOW_MANA,
        /** Colorless mana does. */
        ANY_COLORLESS_MANA,
        FLASH,
        /** If the spell would be put into a graveyard, it is exiled. */
        THEN_EXILED,

        /** Any number of the cards are cast, one after the other. */
        SEVERAL
    }

    /** What happens to a cost. */
    enum Change {
        MORE,
        LESS,
        /** A reduction that leaves generic mana alone. */
        LESS_COLORED,
        /** A reduction that leaves at least one mana. */
        LESS_TO_ONE,
        AT_LEAST,
        /** It takes as much life as its mana comes to. */
        MORE_LIFE
    }

    /**
     * Lets players play cards from a zone, or for another cost (601.3, 118.9).
     *
     * @param cards what can be played, as the spell or land that it would be
     * @param from whose cards in which zone; null if this only offers the cost
     * @param oncePerTurn it is good for one card each turn or, in a lasting effect, for one in all
     */
    record Permission(
            Subject players,
            Filter cards,
            @Nullable Subject from,
            Terms terms,
            boolean oncePerTurn,
            Condition condition,
            Set<Zone> zones,
            String text)
            implements Ability {}

    /**
     * Makes triggered abilities of {@code sources} trigger an additional time, or not at all (603.2d).
     *
     * @param cause the events that must have caused the trigger; null means any
     */
    record TriggerChange(@Nullable EventPattern cause, Subject sources, Condition condition, boolean stops, String text)
            implements Ability {}

    /**
     * Text that is not understood. By its kind it can matter only to certain topics, and is reported when they arise.
     *
     * @param topics empty if it never bears on a game in progress
     * @param about the objects or players that the topic must involve: {@code SELF}, {@code ANY}, or a noun phrase
     * @param kind a short name for the kind of text, which {@code cards show} prints
     */
    record Unread(Set<UnreadTopic> topics, Subject about, Set<Zone> zones, String kind, String text)
            implements Ability {}
}
