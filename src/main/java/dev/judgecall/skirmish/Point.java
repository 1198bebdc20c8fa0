package dev.judgecall.skirmish;

import dev.judgecall.kernel.Fact;
import org.jspecify.annotations.Nullable;
import org.kie.api.definition.type.ClassReactive;

/** A slot's point, while a round is scored. */
@ClassReactive
public final class Point extends Fact {
    final Fighter unit;
    final @Nullable Fighter beaten;

    Point(Fighter unit, @Nullable Fighter beaten) {
        this.unit = unit;
        this.beaten = beaten;
    }

    public Contender player() {
        return unit.owner();
    }

    String text() {
        String how = beaten == null
                ? " is unopposed"
                : " beats " + beaten.label() + ", " + unit.shownPower() + " to " + beaten.shownPower();
        return "In slot " + unit.slot() + ", " + unit.label() + how + ": a point for " + player().name() + ".";
    }
}
