package dev.judgecall.magic.trigger;

import dev.judgecall.kernel.Fact;
import dev.judgecall.magic.object.GameObject;
import org.kie.api.definition.type.ClassReactive;

/** A state trigger (603.8). */
@ClassReactive
public final class StateTrigger extends Fact {
    private final WorkingTrigger trigger;

    public StateTrigger(WorkingTrigger trigger) {
        this.trigger = trigger;
    }

    WorkingTrigger trigger() {
        return trigger;
    }

    public GameObject source() {
        return trigger.source();
    }

    public String text() {
        return trigger.ability().text();
    }

    public boolean holds() {
        return trigger.scope().holds(trigger.ability().when())
                && trigger.scope().holds(trigger.ability().intervening());
    }
}
