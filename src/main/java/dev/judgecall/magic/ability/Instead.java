package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a replacement effect makes of the event that it replaces. */
public sealed interface Instead {
    enum Simple implements Instead {
        /** The event does not happen. */
        NOTHING,
        /** All of the damage is prevented, or as much as a shield has left. */
        PREVENT,
        /** The permanent is tapped, healed and removed from combat, with no shield (701.19b). */
        REGENERATE,
        ENTER_TAPPED,
        ENTER_UNTAPPED,
        /** It enters under the control of an opponent whom its controller chooses. */
        ENTER_GIVEN_AWAY,
        /** The event stays as it is, and only the effect's further instructions follow. */
        UNCHANGED,
        /** The card stays where it is, and is judged as it is there (101.2). */
        CANT_ENTER
    }

    record ToZone(Zone zone, Placement placement) implements Instead {}

    /** The event's amount becomes this, with {@code THAT_MUCH} as the old one. */
    record NewAmount(Amount amount) implements Instead {}

    /** This much of each damage event is prevented. */
    record PreventSome(Amount amount) implements Instead {}

    record Redirect(Subject to) implements Instead {}

    /** The damage is dealt as though its source had the keyword. */
    record AsThough(String keyword) implements Instead {}

    /** Damage can't take a life total, or the counters of the pattern's kind, below this. */
    record LifeFloor(long life) implements Instead {}

    /** The mana is of this type: as much of it, or else just one. */
    record Produces(String type, boolean asMuch) implements Instead {}

    /** The permanent enters as a copy of one of those, with the exceptions (707.5, 707.9). */
    record EnterAsCopy(Subject among, List<Modification> except, List<AsCopy> more, Until until) implements Instead {}

    /** It enters only if so many of those permanents are sacrificed, or cards discarded; otherwise it goes to the graveyard. */
    record EnterAtPrice(Filter kind, long number, boolean discard, boolean optional) implements Instead {}

    /** A further change to how a copy enters, made if the condition holds of it as that copy (707.9f). */
    record AsCopy(Condition condition, Instead change) {}

    /** A value is chosen as it enters; or, for a reveal, it enters tapped unless one of those cards is revealed. */
    record EnterChoosing(CardStep choice) implements Instead {}

    /** The controller may, if that is possible, pay and have it enter one way; or else it enters the other. */
    record EnterEither(Condition possible, List<Instruction> payment, Instead chosen, Instead otherwise)
            implements Instead {}

    /** Any number of such permanents are sacrificed, for so many +1/+1 counters each (702.82a), or if that is negative, as many as they are. */
    record Devour(Filter food, long counters) implements Instead {}

    /** An opponent may have it enter with so many +1/+1 counters (702.104a). */
    record Tribute(long counters) implements Instead {}

    /** Cards that share a creature type with it are revealed, for so many +1/+1 counters each (702.38a). */
    record Amplify(long counters) implements Instead {}

    /**
     * Changes the tokens of a kind that would be created: how many times as many there are, what each is, and what comes with them.
     *
     * @param each none if they stay what they are
     */
    record OtherTokens(
            Filter kind,
            long times,
            List<Face> each,
            @Nullable Face extra,
            Amount extras) implements Instead {}

    /** As it enters, all of those or any number of them are sacrificed or discarded. How many is then its chosen number. */
    record EnterGiving(Subject among, boolean all) implements Instead {}

    /** As it enters, any amount of life up to that is paid, which is then its chosen number. */
    record EnterPayingLife(Amount most) implements Instead {}

    /** As it enters, the amount is noted as its chosen number. */
    record EnterNoting(Amount amount) implements Instead {}

    /** One of the shapes is chosen as its mode, and is among its copiable values from then on (707.2). */
    record EnterShaped(Map<String, List<Modification>> shapes) implements Instead {}

    /** It is that from the moment that it enters, for as long as it stays (614.1c). */
    record EnterChanged(List<Modification> changes) implements Instead {}

    record EnterDesignated(String designation) implements Instead {}

    record EnterWithCounters(String kind, Amount amount) implements Instead {}
}
