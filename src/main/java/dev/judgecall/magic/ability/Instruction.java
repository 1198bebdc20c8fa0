package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One step of a resolving spell or ability. It happens to all of its subject at once. */
public sealed interface Instruction {
    enum Simple implements Instruction {
        DRAW_THE_GAME,
        PLANESWALK,
        /** The controller chooses the value of X (107.3f). */
        CHOOSE_X,
        /** Makes what was kept {@code THOSE} and the {@code RESULT}, and keeps it no longer. */
        RECALL,
        /** Ends one turn of a {@link Loop}, as a resolution lays it out. */
        NEXT_MEMBER,
        /** Says that the spell or ability resolves even if all its targets are illegal. It does nothing more. */
        RESOLVES_WITHOUT_TARGETS
    }

    /** The instructions that need nothing but a subject. */
    enum PlainKind {
        DESTROY,
        DESTROY_WITHOUT_REGENERATION,
        SACRIFICE,
        /** Discards these very cards. */
        DISCARD,
        REGENERATE,
        TAP,
        UNTAP,
        PHASE_OUT,
        TRANSFORM,
        FLIP,
        UNATTACH,
        REMOVE_FROM_COMBAT,
        REMOVE_DAMAGE,
        REMOVE_ALL_COUNTERS,
        TURN_FACE_UP,
        TURN_FACE_DOWN,
        /** Counters the spells or abilities. */
        COUNTER,
        /** Doubles the X that was announced for the spells or abilities. */
        DOUBLE_X,

        /** Turns an ongoing scheme face down. */
        ABANDON,
        /** Gives each another counter of every kind that it has (701.34a). */
        PROLIFERATE,
        // The subject of these is players.
        SHUFFLE,
        DISCARD_HAND,
        WIN,
        LOSE
    }

    /** The instructions by which each of some players does something an amount of times. */
    enum CountedKind {
        DRAW,
        MILL,
        DISCARD,
        DISCARD_AT_RANDOM,
        GAIN_LIFE,
        LOSE_LIFE,
        /** 119.4. */
        PAY_LIFE,
        SET_LIFE;

        public boolean movesCards() {
            return this == DRAW || this == MILL || this == DISCARD || this == DISCARD_AT_RANDOM;
        }
    }

    record Plain(PlainKind kind, Subject subject) implements Instruction {}

    record Counted(CountedKind kind, Subject players, Amount amount) implements Instruction {}

    record DealDamage(Subject source, Amount amount, Subject to) implements Instruction {}

    /** With {@code ANY} as the second, the first is two creatures that fight each other. */
    record Fight(Subject first, Subject second) implements Instruction {}

    /** Exile, return, put into a zone, shuffle into a library. */
    record ChangeZone(Subject subject, Zone to, Placement placement) implements Instruction {}

    /** What the permanent that was just put onto the battlefield "is". Reading moves it into that {@link Placement}. */
    record EntersAs(List<Modification> modifications, String text) implements Instruction {}

    /** Each of the players sacrifices that many matching permanents of their choice. */
    record SacrificeChosen(Subject players, Amount amount, Filter filter) implements Instruction {}

    /** With {@code by}, in which {@code EACH} is what gets them, a player other than you puts them. */
    record AddCounters(
            Subject on,
            String kind,
            Amount amount,
            @Nullable Subject by) implements Instruction {
        public AddCounters(Subject on, String kind, Amount amount) {
            this(on, kind, amount, null);
        }
    }

    record RemoveCounters(Subject from, String kind, Amount amount) implements Instruction {}

    /** Puts on {@code onto} as many counters of each kind as {@code from} has, or had. */
    record CopyCounters(Subject from, Subject onto) implements Instruction {}

    /** Each of the players chooses that many, as far as there are any. What they chose is the {@code RESULT}. */
    record Choose(Subject players, Amount least, Amount most, Subject among) implements Instruction {}

    /** Fixes the value of X, so that later instructions do not change it. */
    record SetX(Amount value) implements Instruction {}

    /** With {@code size}, that is worked out as the tokens are created, and is among their copiable values (111.3). */
    record CreateTokens(
            Subject players, Amount amount, Face token, Placement placement, Modification.@Nullable SetBase size)
            implements Instruction {
        public CreateTokens(Subject players, Amount amount, Face token, Placement placement) {
            this(players, amount, token, placement, null);
        }
    }

    /** Tokens that are copies, with the changes that follow "except" as part of their copiable values (707.9). */
    record CreateCopies(
            Subject players, Amount amount, Subject original, List<Modification> except, Placement placement)
            implements Instruction {}

    /** Counters the spell, and puts it elsewhere than into a graveyard. */
    record CounterTo(Subject spell, Zone to, Placement placement) implements Instruction {}

    /**
     * Each of the players, in turn, picks one of the alternatives that they can follow (101.4, 608.2d). See {@link Condition.Decided}.
     */
    record Decide(Subject players, List<Alternative> alternatives, boolean optional) implements Instruction {
        /** As many as fit in a player's digit of the stored tally. */
        public static final int MOST_ALTERNATIVES = 7;
    }

    /** One thing to pick, and the instructions that must be possible for that. */
    record Alternative(String label, List<Instruction> needs) {}

    /** Notes, until the turn ends, that the object did something; see {@link Filter.Marked}. */
    record Mark(Subject object, String mark) implements Instruction {}

    /** 702.95a. */
    record Pair(Subject first, Subject second) implements Instruction {}

    /** Removes counters of the controller's choice, of one kind or of any, and with {@code onto} moves them there (122.5). */
    record TakeCounters(
            Subject from,
            @Nullable String kind,
            Amount least,
            Amount most,
            @Nullable Subject onto,
            Spread spread) implements Instruction {
        public TakeCounters(Subject from, @Nullable String kind, Amount least, Amount most, @Nullable Subject onto) {
            this(from, kind, least, most, onto, Spread.FROM_EACH);
        }
    }

    /** What the number of counters to take is a number of. */
    enum Spread {
        FROM_EACH,
        IN_ALL,
        /** Of each kind that is not yet where they are to go. */
        OF_EACH_NEW_KIND
    }

    /** 701.12c. */
    record ExchangeLife(Subject players) implements Instruction {}

    /** The permanents become copies of the original (707.2). */
    record BecomeCopy(Subject subject, Subject original, List<Modification> except, Until until)
            implements Instruction {}

    /** Changes the targets of a spell or ability (115.7): all that can be, or as the controller likes. */
    record Retarget(Subject subject, boolean must) implements Instruction {}

    /** Changes the course of the game for each of the players; {@code what} is the step or "turn" that is skipped. */
    record ChangeCourse(CourseChange change, Subject players, String what) implements Instruction {}

    /** The changes to the order of turns and phases, and to day and night. */
    enum CourseChange {
        EXTRA_TURN,
        SKIP,
        EXTRA_COMBAT,
        EXTRA_COMBAT_AND_MAIN,
        END_TURN,
        SET_TIME
    }

    /** One instruction, at once for each of the subject as {@code IT}. It asks no question. */
    record ForEach(Subject among, Instruction instruction) implements Instruction {}

    /** Tells triggered abilities and the game's history that a keyword action has been performed. */
    record Performed(Subject by, String action) implements Instruction {}

    /** Each of the players gets an emblem (114.2). */
    record CreateEmblem(Subject players, Face emblem) implements Instruction {}

    record Attach(Subject attachment, Subject to) implements Instruction {}

    /** Gives objects or players a designation, or takes it away; see {@link Filter.Designated}. */
    record Designate(Subject subject, String designation, boolean has) implements Instruction {
        public Designate(Subject subject, String designation) {
            this(subject, designation, true);
        }
    }

    /** One player, who need not be the effect's controller, gains control of the permanents. */
    record GiveControl(Subject player, Subject permanents, Until until) implements Instruction {}

    /** Exchanges control of two permanents; with fewer, nothing happens (701.12a). */
    record ExchangeControl(Subject permanents) implements Instruction {}

    /** A continuous effect. Its objects and amounts are fixed as it begins (611.2c). */
    record Continuous(Subject subject, List<Modification> modifications, Until until) implements Instruction {}

    /**
     * An effect that acts as the abilities would, for a time: a prevention shield, a fog, a rule for all creatures.
     *
     * @param sentence reads back as {@code abilities} through {@code RulesText.sentence}, with "it" for {@code about}
     * @param abilities static abilities and replacements, in which {@code BOUND} means {@code about}
     * @param shield how much damage it prevents before it is used up
     */
    record Lasting(
            String sentence,
            List<Ability> abilities,
            @Nullable Subject about,
            @Nullable Amount shield,
            Until until) implements Instruction {}

    /**
     * A delayed trigger (603.7).
     *
     * @param text reads back through {@code RulesText.script} as what it does, with "it" for {@code about}
     * @param yourTurn the step must be in its controller's turn
     */
    record Delayed(Step at, boolean yourTurn, @Nullable Subject about, String text, Occasion occasion)
            implements Instruction {
        public Delayed(Step at, boolean yourTurn, @Nullable Subject about, String text) {
            this(at, yourTurn, about, text, Occasion.NEXT);
        }
    }

    /** A reflexive trigger (603.12), which triggers at once. Its parts are as for {@link Delayed}. */
    record Reflexive(@Nullable Subject about, String text) implements Instruction {}

    /**
     * Adds mana, where it is tracked (106.4).
     *
     * @param options the runs of symbols of which one is added, {@code amount} times
     * @param of the objects that {@code types} speaks of
     * @param mixed each time may be another of the options
     * @param rider what is said of the mana (106.6), or nothing
     */
    record AddMana(
            Subject players,
            Amount amount,
            List<String> options,
            ManaTypes types,
            Subject of,
            boolean mixed,
            String rider,
            String text)
            implements Instruction {}

    /** Where further options of an {@link AddMana} come from. */
    enum ManaTypes {
        LISTED,
        CHOSEN_COLOR,
        COMMANDER_IDENTITY,
        /** 106.7. */
        COLORS_PRODUCIBLE,
        TYPES_PRODUCIBLE,
        /** What the permanent of the triggering event produced. */
        PRODUCED,
        COLORS_AMONG,
        /** One mana of each of those colors, with no choice. */
        EACH_COLOR_AMONG,
        /** Words that are not understood, which matter only where mana is tracked. */
        UNKNOWN
    }

    record PayMana(Subject player, String symbols, Amount times) implements Instruction {}

    /**
     * The player casts one of the cards, or plays it if it is a land and {@code lands} is set (608.2g).
     *
     * @param way "transformed", "suspend", the keyword whose cost is paid, or nothing
     * @param only what the spell must be
     */
    record Cast(Subject cards, String way, Filter only, boolean lands, Ability.Terms terms, Subject player)
            implements Instruction {
        public Cast(Subject cards, String way, Filter only, boolean lands, Ability.Terms terms) {
            this(cards, way, only, lands, terms, Subject.Ref.YOU);
        }
    }

    /** Exiles cards from the top of a library up to one that matches. That is the {@code RESULT}, and all are {@code THOSE}. */
    record ExileUntil(Subject player, Filter filter) implements Instruction {}

    /**
     * Modes, of which the controller chooses from {@code least} to {@code most} points' worth (700.2).
     *
     * @param mostIf the most if the condition holds
     */
    record Modal(List<Mode> modes, int least, int most, Condition condition, int mostIf, Set<ModeRule> rules)
            implements Instruction {}

    /** What more a text can say of its modes. */
    enum ModeRule {
        REPEATABLE,
        NOT_CHOSEN_THIS_TURN,
        NEVER_CHOSEN
    }

    /** One mode, with its own targets, its additional costs (700.2h) and the points that it counts for (700.2i). */
    record Mode(Script script, List<Cost> costs, int points, String text) {}

    /** Begins a mode, a half or spliced text, whose first target is the one at that place among all of the spell's. */
    record Part(int firstTarget) implements Instruction {}

    /** An instruction after which "it", "this way" and "if you do" mean what they did before. */
    record Aside(Instruction instruction) implements Instruction {}

    /** Follows the instructions so many times, one after the other. They hold no other repetition. */
    record Repeat(Amount times, List<Instruction> instructions) implements Instruction {}

    /** Follows the instructions for each of those as {@code MEMBER} (608.2f). They hold no other loop. */
    record Loop(Subject among, Pace pace, List<Instruction> instructions) implements Instruction {}

    /** The order of a loop's turns. */
    enum Pace {
        /** All are one event, and ask no question. */
        AT_ONCE,
        ACTIVE_PLAYER_FIRST,
        YOU_FIRST
    }

    /** Adds those to {@code KEPT}: as they are now, or as the permanents and spells that they were. */
    record Keep(Subject things, boolean asTheyWere) implements Instruction {}

    /** The player chooses a number, which is then the {@code RESULT}. */
    record ChooseNumber(Subject player, Amount least, Amount most) implements Instruction {}

    /** The player chooses whether the instructions happen. */
    record May(Subject player, List<Instruction> instructions) implements Instruction {}

    record If(Condition condition, List<Instruction> then, List<Instruction> otherwise) implements Instruction {}

    /** Instructions of one sentence that are one event: "deals 2 damage to any target and 3 damage to you". */
    record AtOnce(List<Instruction> parts) implements Instruction {}

    /** Bears on continuous effects or on combat. */
    record OnEffects(EffectStep step) implements Instruction {}

    /** Looks at, reveals or orders cards, or has something chosen or left to chance. */
    record OnCards(CardStep step) implements Instruction {}

    /** Copies something, pays a cost, or ties a card to a permanent. */
    record OnPlay(PlayStep step) implements Instruction {}

    /** Words that are not understood. They are reported when they would resolve. */
    record Unread(String text) implements Instruction {}

    /** Returns the instructions that this one holds. */
    default List<Instruction> inside() {
        if (this instanceof If branch) {
            return Stream.concat(branch.then().stream(), branch.otherwise().stream())
                    .toList();
        }
        if (this instanceof Loop loop) {
            return loop.instructions();
        }
        if (this instanceof Repeat repeat) {
            return repeat.instructions();
        }
        return this instanceof May may
                ? may.instructions()
                : this instanceof AtOnce together ? together.parts() : List.of();
    }

    /** Which beginning of its step a delayed triggered ability waits for (603.7b). */
    enum Occasion {
        NEXT,
        /** The next, if that comes in this turn. */
        THIS_TURN,
        /** The first in a later turn. */
        LATER_TURN,
        /** That of the combat phase which has just been added. */
        ADDED_COMBAT,
        /** That of the extra turn which has just been added. */
        EXTRA_TURN
    }
}
