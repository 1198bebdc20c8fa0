package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The events that a trigger waits for, or that a replacement effect watches.
 *
 * @param from the zones that the object may come from; empty means any
 * @param to the zones that the object may go to; empty means any
 * @param combat whether damage must, or must not, be combat damage
 * @param counter the kind of counter or the designation, or null for any
 * @param once "one or more": it triggers once for all the subjects of simultaneous events
 * @param perCounter it triggers once for each counter of the event
 * @param cause the resolving spell or ability that must bring it about; {@code ANY} if nothing need
 * @param onceForOthers and likewise for their other parties
 */
public record EventPattern(
        EventKind kind,
        Subject subject,
        Subject other,
        Set<Zone> from,
        Set<Zone> to,
        @Nullable Boolean combat,
        @Nullable String counter,
        @Nullable Step step,
        boolean once,
        boolean onceForOthers,
        boolean perCounter,
        Subject cause) {

    public static EventPattern of(EventKind kind, Subject subject) {
        return new EventPattern(
                kind,
                subject,
                Subject.Ref.ANY,
                Set.of(),
                Set.of(),
                null,
                null,
                null,
                false,
                false,
                false,
                Subject.Ref.ANY);
    }

    public EventPattern withOther(Subject party) {
        return new EventPattern(
                kind, subject, party, from, to, combat, counter, step, once, onceForOthers, perCounter, cause);
    }

    public EventPattern moving(Set<Zone> origins, Set<Zone> destinations) {
        return new EventPattern(
                kind,
                subject,
                other,
                origins,
                destinations,
                combat,
                counter,
                step,
                once,
                onceForOthers,
                perCounter,
                cause);
    }

    public EventPattern inCombat(@Nullable Boolean combatDamage) {
        return new EventPattern(
                kind, subject, other, from, to, combatDamage, counter, step, once, onceForOthers, perCounter, cause);
    }

    public EventPattern ofCounter(@Nullable String counterKind) {
        return new EventPattern(
                kind, subject, other, from, to, combat, counterKind, step, once, onceForOthers, perCounter, cause);
    }

    public EventPattern at(Step beginning) {
        return new EventPattern(
                kind, subject, other, from, to, combat, counter, beginning, once, onceForOthers, perCounter, cause);
    }

    public EventPattern oneOrMore() {
        return new EventPattern(
                kind, subject, other, from, to, combat, counter, step, true, onceForOthers, perCounter, cause);
    }

    public EventPattern oneOrMoreOthers() {
        return new EventPattern(kind, subject, other, from, to, combat, counter, step, once, true, perCounter, cause);
    }

    public EventPattern withSubject(Subject party) {
        return new EventPattern(
                kind, party, other, from, to, combat, counter, step, once, onceForOthers, perCounter, cause);
    }

    public EventPattern forEachCounter() {
        return new EventPattern(
                kind, subject, other, from, to, combat, counter, step, once, onceForOthers, true, cause);
    }

    public EventPattern causedBy(Subject resolving) {
        return new EventPattern(
                kind, subject, other, from, to, combat, counter, step, once, onceForOthers, perCounter, resolving);
    }
}
