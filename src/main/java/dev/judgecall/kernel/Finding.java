package dev.judgecall.kernel;

/** A state check's match. Detecting rules only insert these, so that all of one pass see the same state. */
public abstract class Finding extends Fact {
    private final String rule;
    private String category = "";

    protected Finding(String rule) {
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

    /** Returns the place among findings of the same rule, since firing order varies with insertion order. */
    public abstract long order();
}
