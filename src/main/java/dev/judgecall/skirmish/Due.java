package dev.judgecall.skirmish;

import dev.judgecall.kernel.Finding;
import org.kie.api.definition.type.ClassReactive;

/** What a check found: an effect that is to join the queue. */
@ClassReactive
public final class Due extends Finding {
    final Effect effect;
    /** Whether it is the first that its check found, and so begins a pass of the explanation. */
    boolean first;

    private Due(String rule, Effect effect) {
        super(rule);
        this.effect = effect;
    }

    public static Due death(String rule, Fighter unit) {
        return new Due(rule, new Effect.Death(unit));
    }

    public static Due roundEnd(String rule) {
        return new Due(rule, new Effect.RoundEnd());
    }

    public static Due matchEnd(String rule) {
        return new Due(rule, new Effect.MatchEnd());
    }

    @Override
    public long order() {
        return effect instanceof Effect.Death death ? death.fighter().place() : 0;
    }
}
