package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Zone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A noun phrase: some objects or players. It can be listed, and asked whether it includes something. */
public sealed interface Subject {
    /** A word whose meaning comes from the ability's surroundings. */
    enum Ref implements Subject {
        /** The object that has the ability. */
        SELF,
        /** What the source is attached to: "enchanted creature", "equipped creature", "enchanted player". */
        ATTACHED,
        /** The creature that the source is paired with. */
        PAIRED,
        /**
         * The subject of the triggering or replaced event; the objects of a delayed trigger; in a static ability's
         * condition or amount, each affected object in turn.
         */
        IT,
        /** The other party to the event; see {@link EventKind}. */
        OTHER,
        /** What the previous instruction really created, moved or acted on: "… this way". */
        RESULT,
        /** What an earlier instruction made, chose or described; see {@code Introductions}. */
        THOSE,
        /** What a replacement effect of a resolved spell or ability was made for. */
        BOUND,
        /** The cards that an earlier instruction looked at or revealed, less those that were then chosen among them. */
        SEEN,
        /** The object or player whose turn it is in an {@link Instruction.Loop}. */
        MEMBER,
        /** What earlier instructions have had put by; see {@link Instruction.Keep}. */
        KEPT,
        /** "The exiled card" of a linked ability (607.2a). */
        LINKED_CARD,
        /** The cards "exiled with" the source. */
        LINKED_CARDS,
        YOU,
        /** The player of the event: its subject or other party if that is a player, else its subject's controller. */
        THAT_PLAYER,
        /** Each in turn of the players who follow an instruction, or of the objects that it changes. */
        EACH,
        PLAYERS,
        OPPONENTS,
        /** You and your team-mates. */
        YOUR_TEAM,
        ACTIVE_PLAYER,
        DEFENDING_PLAYER,
        CHOSEN_PLAYER,
        /** As an event's other party: some effect, as opposed to a cost, a turn-based action or combat damage. */
        EFFECT,
        /** Anything at all, even a missing source of damage. It cannot be listed. */
        ANY
    }

    /** Each matching object in the zone. With no zone, objects anywhere: "a source", "a card … from anywhere". */
    record Each(@Nullable Zone zone, Filter filter) implements Subject {}

    /** The top cards of each of the players' libraries. */
    record Top(Subject players, Amount cards) implements Subject {}

    /** The targets chosen for {@code Script.targets().get(index)}. */
    record Targeted(int index) implements Subject {}

    record ControllerOf(Subject of) implements Subject {}

    record OwnerOf(Subject of) implements Subject {}

    /** What the subject is, or last was, attached to. */
    record HostOf(Subject of) implements Subject {}

    /**
     * The permanents that earlier instructions made of the subject by putting it onto the battlefield (400.7j).
     *
     * @param orAsItWas one that did not get there still counts, as it was
     */
    record Entered(Subject of, boolean orAsItWas) implements Subject {}

    /** What the last instruction moved to become these, as it last was (608.2h). */
    record Formerly(Subject now) implements Subject {}

    /** What these have become, where the ability can still find them (400.7). */
    record Now(Subject of) implements Subject {}

    /** The subjects of such events of this turn, as they were then. They can be measured, and nothing can be done to them. */
    record Recalled(EventPattern event) implements Subject {}

    /** The player, planeswalker or battle that the creature attacks. */
    record AttackedBy(Subject attacker) implements Subject {}

    record Union(List<Subject> parts) implements Subject {}

    /** Those of {@code among} for which the condition holds, with each in turn as {@link Ref#IT}. */
    record Where(Subject among, Condition condition) implements Subject {}
}
