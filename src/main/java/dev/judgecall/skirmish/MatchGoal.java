package dev.judgecall.skirmish;

import dev.judgecall.kernel.Fact;
import org.kie.api.definition.type.ClassReactive;

/** What it takes to win the match. */
@ClassReactive
public final class MatchGoal extends Fact {
    private final long roundsToWin;

    MatchGoal(long roundsToWin) {
        this.roundsToWin = roundsToWin;
    }

    public long roundsToWin() {
        return roundsToWin;
    }
}
