package dev.judgecall.magic.setup;

import dev.judgecall.magic.position.DelayedTrigger;
import dev.judgecall.magic.position.Effect;
import dev.judgecall.magic.setup.TypedReferences.To;
import java.util.List;
import java.util.Objects;

/** Checks continuous effects and delayed triggers. */
final class EffectCheck {
    private final TypedReferences references;
    private final Faults faults;

    EffectCheck(TypedReferences references, Faults faults) {
        this.references = references;
        this.faults = faults;
    }

    /** An effect that an action begins can be about tokens that are still to be made. */
    Effect normal(Effect effect, Place place, boolean inAction) {
        faults.sentence(place, effect.text());
        StackCheck.checkLastKnown(effect.lastKnown(), place, references, faults);
        faults.number(place, "timestamp", effect.timestamp());
        faults.atLeast(place, "remaining", Objects.requireNonNullElse(effect.remaining(), 0L), 0);
        To subjects = inAction ? To.FUTURE : To.REMEMBERED;
        List<String> objects = references.each(effect.objects(), subjects, place, "object");
        if (objects.isEmpty() && !effect.objects().isEmpty()) {
            faults.add(place.in("object"), "this stands for no objects; raise its `count`, or remove the effect");
        }
        return Effect.builder()
                .from(effect)
                .objects(objects)
                .about(references.each(effect.about(), subjects, place, "about"))
                .controller(references.playerIfAny(effect.controller(), place, "controller"))
                .source(references.oneIfAny(effect.source(), inAction ? To.FUTURE : To.SOURCE, place, "source"))
                .build();
    }

    DelayedTrigger normal(DelayedTrigger trigger, Place place) {
        faults.sentence(place, trigger.text());
        StackCheck.checkLastKnown(trigger.lastKnown(), place, references, faults);
        return DelayedTrigger.builder()
                .from(trigger)
                .objects(references.each(trigger.objects(), To.REMEMBERED, place, "object"))
                .controller(references.playerIfAny(trigger.controller(), place, "controller"))
                .turnOf(references.playerIfAny(trigger.turnOf(), place, "turnOf"))
                .source(references.oneIfAny(trigger.source(), To.SOURCE, place, "source"))
                .build();
    }
}
