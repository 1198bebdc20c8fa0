package dev.judgecall.magic.text.build;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Short ways to build the model's values, which leave out what adds nothing. */
public final class Build {
    public static final Amount ZERO = new Amount.Fixed(0);
    public static final Amount ONE = new Amount.Fixed(1);
    /** What the last instruction came to, or 0 if it was an option that was declined. */
    public static final Amount RESULT_IF_DONE =
            new Amount.Product(new Amount.Count(new Subject.Where(Ref.YOU, Fact.DONE)), Amount.Variable.RESULT);

    public static final Filter CREATURE = new Filter.OfType(CardType.CREATURE);
    public static final Filter YOURS = new Filter.ControlledBy(Ref.YOU);
    public static final Set<Zone> EVERYWHERE = Set.of(Zone.values());
    public static final Set<Zone> IN_PLAY = Set.of(Zone.BATTLEFIELD);

    private Build() {}

    public static Filter all(Filter... parts) {
        return all(List.of(parts));
    }

    public static Filter all(List<Filter> parts) {
        List<Filter> flat = parts.stream()
                .flatMap(part -> part instanceof Filter.All all ? all.parts().stream() : Stream.of(part))
                .filter(part -> part != Quality.ANYTHING)
                .distinct()
                .toList();
        if (flat.size() > 1) {
            return new Filter.All(flat);
        }
        return flat.isEmpty() ? Quality.ANYTHING : flat.get(0);
    }

    public static Filter anyOf(List<Filter> parts) {
        return parts.size() == 1 ? parts.get(0) : new Filter.AnyOf(List.copyOf(parts));
    }

    public static Filter not(Filter filter) {
        return new Filter.Not(filter);
    }

    public static Filter notIf(boolean negated, Filter filter) {
        return negated ? not(filter) : filter;
    }

    public static Condition notIf(boolean negated, Condition condition) {
        return negated ? new Condition.Not(condition) : condition;
    }

    public static Condition both(Condition first, Condition second) {
        if (first == Fact.ALWAYS || second == Fact.ALWAYS) {
            return first == Fact.ALWAYS ? second : first;
        }
        return new Condition.All(List.of(first, second));
    }

    public static Condition atLeast(Amount amount, long least) {
        return new Condition.Compare(amount, Comparison.AT_LEAST, new Amount.Fixed(least));
    }

    public static Condition exists(Subject subject) {
        return atLeast(new Amount.Count(subject), 1);
    }

    public static Subject permanents(Filter... parts) {
        return new Subject.Each(Zone.BATTLEFIELD, all(parts));
    }

    public static Subject union(List<Subject> parts) {
        return parts.size() == 1 ? parts.get(0) : new Subject.Union(List.copyOf(parts));
    }

    public static Amount times(Amount left, Amount right) {
        if (left.equals(ZERO) || right.equals(ONE)) {
            return left;
        }
        return left.equals(ONE) ? right : new Amount.Product(left, right);
    }

    public static Amount times(long factor, Amount amount) {
        return amount instanceof Amount.Fixed fixed && Math.abs(factor) == 1
                ? new Amount.Fixed(factor * fixed.value())
                : times(new Amount.Fixed(factor), amount);
    }

    public static long fixed(Amount amount) {
        if (amount instanceof Amount.Fixed fixed) {
            return fixed.value();
        }
        throw new NotUnderstood();
    }

    public static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    /** Returns a filter for whatever the condition holds of, as {@code IT}. */
    public static Filter such(Condition condition) {
        return new Filter.Among(new Subject.Where(Ref.ANY, condition));
    }
}
