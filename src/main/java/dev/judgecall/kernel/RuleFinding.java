package dev.judgecall.kernel;

import org.jspecify.annotations.Nullable;

/** A state check's match. Detecting rules only insert these, so that all of one pass see the same state. */
public abstract class RuleFinding extends Fact {
    private final String rule;
    private String category = "";

    @Nullable
    HouseRule houseRule;

    protected RuleFinding(String rule) {
        this.rule = rule;
    }

    public final String rule() {
        return rule;
    }

    /** Returns the {@code @category} of the DRL rule that found this. */
    public final String category() {
        return category;
    }

    final void foundIn(String ruleCategory) {
        category = ruleCategory;
    }

    /** Says that the game repeats itself with this in it. For a house rule that is a fault, and not a draw. */
    public final void foundInALoop() {
        if (houseRule != null) {
            throw houseRule.fault(
                    "never stops: the game comes back to a state in which it applies. Narrow its conditions", null);
        }
    }

    /** Returns the place among findings of the same rule, since firing order varies with insertion order. */
    public abstract long order();
}
