package dev.judgecall.skirmish;

import dev.judgecall.kernel.RuleFinding;
import org.kie.api.definition.type.ClassReactive;

/** What a check found: an effect that is to join the queue. */
@ClassReactive
public final class Due extends RuleFinding {
    final QueuedEffect effect;
    /** Whether it is the first that its check found, and so begins a pass of the explanation. */
    boolean first;

    private Due(String rule, QueuedEffect effect) {
        super(rule);
        this.effect = effect;
    }

    public static Due death(String rule, Fighter unit) {
        return new Due(rule, new QueuedEffect.Death(unit));
    }

    public static Due roundEnd(String rule) {
        return new Due(rule, new QueuedEffect.RoundEnd());
    }

    public static Due matchEnd(String rule) {
        return new Due(rule, new QueuedEffect.MatchEnd());
    }

    @Override
    public long order() {
        return effect instanceof QueuedEffect.Death death ? death.fighter().place() : 0;
    }
}
