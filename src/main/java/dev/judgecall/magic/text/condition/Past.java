package dev.judgecall.magic.text.condition;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.QualifierForms;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;
import java.util.Set;

/** Builds questions about earlier events, as far as the game remembers enough to answer them. */
public final class Past {
    /** What one object did or underwent this turn. */
    public static final Phrase<Filter> MARK = Phrase.of("mark");

    public static final Phrase<Integer> ORDINAL = Phrase.of("ordinal");

    private Past() {}

    /** Returns that no such event has happened yet this turn. */
    public static Condition never(EventPattern event) {
        return new Condition.Not(Build.atLeast(happened(event, false, false), 1));
    }

    /** Of an object, the past holds its name, types, colors, cost and size. Of the last turn, it holds spells and lost life. */
    public static Amount happened(EventPattern event, boolean sum, boolean lastTurn) {
        NotUnderstood.require((!lastTurn || event.kind() == EventKind.CAST || event.kind() == EventKind.LOSE_LIFE)
                && Understanding.find(event, Filter.class).stream().allMatch(Past::remembered)
                && !Understanding.mentions(event, Ref.SELF));
        return new Amount.Happened(event, sum, lastTurn);
    }

    private static boolean remembered(Filter filter) {
        if (filter instanceof Filter.All all) {
            return all.parts().stream().allMatch(Past::remembered);
        }
        if (filter instanceof Filter.AnyOf any) {
            return any.parts().stream().allMatch(Past::remembered);
        }
        return filter instanceof Filter.Not not
                ? remembered(not.filter())
                : filter instanceof Filter.OfType
                        || filter instanceof Filter.OfSubtype
                        || filter instanceof Filter.OfSupertype
                        || filter instanceof Filter.OfColor
                        || filter instanceof Filter.Named
                        || filter instanceof Filter.Measures
                        || filter instanceof Filter.ControlledBy
                        || filter instanceof Filter.OwnedBy
                        || filter instanceof Filter.CastFrom
                        || Set.of(
                                        Quality.ANYTHING,
                                        Quality.TOKEN,
                                        Quality.CARD,
                                        Quality.PERMANENT,
                                        Quality.SPELL,
                                        Quality.COMMANDER,
                                        Quality.COLORLESS,
                                        Quality.MONOCOLORED,
                                        Quality.MULTICOLORED,
                                        Quality.X_IN_COST)
                                .contains(filter);
    }

    /** Counts the events, less the source's own entering or being cast. */
    public static Amount others(EventPattern event) {
        boolean cast = event.kind() == EventKind.CAST;
        if (!cast && !event.to().equals(Build.IN_PLAY)) {
            return happened(event, false, false);
        }
        Filter described = event.subject() instanceof Subject.Each each ? each.filter() : Quality.ANYTHING;
        // A permanent is no longer the spell that it was.
        Filter asCard = Build.all((described instanceof Filter.All all ? all.parts() : List.of(described))
                .stream().filter(part -> part != Quality.SPELL).toList());
        Filter own = Build.all(asCard, cast ? QualifierForms.CAST_THIS_TURN : new Filter.Marked("entered", null));
        return new Amount.Sum(
                happened(event, false, false),
                Build.times(-1, new Amount.Count(new Subject.Where(Ref.SELF, new Condition.Matches(Ref.IT, own)))));
    }

    public static Filter damagedBy(Subject sources) {
        NotUnderstood.require(Understanding.find(sources, Filter.class).stream().allMatch(Past::remembered));
        return new Filter.DamagedBy(sources);
    }

    public static Subject recalled(EventPattern event) {
        return new Subject.Recalled(((Amount.Happened) happened(event, false, false)).event());
    }
}
