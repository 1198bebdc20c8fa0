package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.object.Entity;
import java.util.List;

/** Target phrases that speak of the target before them: "another target creature with the same controller". */
public final class TiedTargets {
    /** Holds until the earlier target is given, so that all that could fit are screened. */
    private static final Condition UNTIED =
            new Condition.Compare(new Amount.Count(Subject.Ref.EACH), Comparison.EQUAL, new Amount.Fixed(0));

    private TiedTargets() {}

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

    /** Returns the scope in which to test the phrase at that place, given the targets of all phrases. */
    public static Scope scope(Scope scope, List<Script.Target> phrases, List<List<Entity>> targets, int place) {
        return place > 0
                        && place < phrases.size()
                        && tied(phrases.get(place))
                        && !targets.get(place - 1).isEmpty()
                ? scope.forEach(targets.get(place - 1).get(0))
                : scope;
    }
}
