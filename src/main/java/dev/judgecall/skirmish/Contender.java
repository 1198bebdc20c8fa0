package dev.judgecall.skirmish;

import dev.judgecall.kernel.Fact;
import dev.judgecall.skirmish.position.SkirmishPlayer;
import org.kie.api.definition.type.ClassReactive;

/** A player, as the rules see one. */
@ClassReactive
public final class Contender extends Fact {
    private final String name;
    private final int seat;
    boolean passed;
    long roundsWon;

    Contender(SkirmishPlayer stated, int seat) {
        name = stated.name();
        this.seat = seat;
        passed = stated.passed();
        roundsWon = stated.roundsWon();
    }

    public String name() {
        return name;
    }

    /** Returns 0 for the first player and 1 for the second. */
    public int seat() {
        return seat;
    }

    public boolean passed() {
        return passed;
    }

    public long roundsWon() {
        return roundsWon;
    }

    SkirmishPlayer state() {
        return SkirmishPlayer.builder()
                .name(name)
                .passed(passed)
                .roundsWon(roundsWon)
                .build();
    }
}
