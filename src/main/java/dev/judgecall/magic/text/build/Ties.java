package dev.judgecall.magic.text.build;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import java.util.List;

/** Target phrases that speak of the target before them: "another target creature with the same controller". */
public final class Ties {
    /** Holds until the earlier target is given, so that all that could fit are screened. */
    private static final Condition UNTIED =
            new Condition.Compare(new Amount.Count(Subject.Ref.EACH), Comparison.EQUAL, new Amount.Fixed(0));

    private Ties() {}

    /** Returns those of the pool that fit the filter, in which {@code EACH} is the earlier target. */
    public static Subject of(Subject pool, Filter tie) {
        return new Subject.Where(
                pool, new Condition.AnyOf(List.of(UNTIED, new Condition.Matches(Subject.Ref.IT, tie))));
    }

    public static boolean tied(Script.Target phrase) {
        return phrase.among() instanceof Subject.Where where
                && where.condition() instanceof Condition.AnyOf any
                && any.parts().contains(UNTIED);
    }
}
