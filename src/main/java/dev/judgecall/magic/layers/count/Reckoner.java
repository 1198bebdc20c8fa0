package dev.judgecall.magic.layers.count;

import dev.judgecall.kernel.Memo;
import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.layers.reading.FactsRead;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Works out conditions and amounts as their {@link Scope} would, but from tallies, and leaves a trail of what it read. */
public final class Reckoner {
    private static final int CACHE_LIMIT = 4_096;
    private static final Memo<Condition, FactsRead> CONDITIONS = new Memo<>(FactsRead::by);
    private static final Memo<Amount, Analysis> AMOUNTS =
            new Memo<>(amount -> new Analysis(FactsRead.by(List.of(amount)), CountPlan.of(amount)));

    private final Signals signals;
    private final Tallies tallies;

    /** A tally is filed under its plan, so a game keeps to the one that it first got. */
    private final IdentityHashMap<Amount, Analysis> analyses = new IdentityHashMap<>(4);

    private record Analysis(FactsRead read, @Nullable CountPlan plan) {}

    public Reckoner(Signals signals, Tallies tallies) {
        this.signals = signals;
        this.tallies = tallies;
    }

    /** Tests the condition; {@code it} is the affected object, if the words are about one. */
    public boolean holds(Condition condition, Scope scope, @Nullable Entity it, Trail trail) {
        if (condition == Condition.Fact.ALWAYS) {
            return true;
        }
        if (condition instanceof Condition.Compare compare) {
            return compare.comparison()
                    .holds(amount(compare.left(), scope, it, trail), amount(compare.right(), scope, it, trail));
        }
        if (condition instanceof Condition.Not not) {
            return !holds(not.condition(), scope, it, trail);
        }
        if (condition instanceof Condition.All all) {
            return all.parts().stream().allMatch(part -> holds(part, scope, it, trail));
        }
        if (condition instanceof Condition.AnyOf any) {
            return any.parts().stream().anyMatch(part -> holds(part, scope, it, trail));
        }
        signals.record(CONDITIONS.of(condition), scope.source(), trail);
        return about(it, scope).holds(condition);
    }

    public long amount(Amount amount, Scope scope, @Nullable Entity it, Trail trail) {
        if (amount instanceof Amount.Fixed fixed) {
            return fixed.value();
        }
        if (amount instanceof Amount.Sum sum) {
            return Numbers.add(amount(sum.left(), scope, it, trail), amount(sum.right(), scope, it, trail));
        }
        if (amount instanceof Amount.Product product) {
            return Numbers.multiply(
                    amount(product.left(), scope, it, trail), amount(product.right(), scope, it, trail));
        }
        if (amount instanceof Amount.NotNegative bounded) {
            return Math.max(0, amount(bounded.of(), scope, it, trail));
        }
        if (amount instanceof Amount.Quotient quotient) {
            Amount whole = new Amount.Fixed(amount(quotient.of(), scope, it, trail));
            return scope.amount(new Amount.Quotient(whole, quotient.divisor(), quotient.roundUp()));
        }
        return overObjects(amount, scope, it, trail);
    }

    private long overObjects(Amount amount, Scope scope, @Nullable Entity it, Trail trail) {
        Analysis analysis = analyses.get(amount);
        if (analysis == null) {
            analysis = keep(amount, AMOUNTS.of(amount));
        }
        CountPlan plan = analysis.plan();
        if (plan != null && plan.kind() == CountPlan.Kind.ATTACHMENTS) {
            return attachments(plan.filter(), scope, it);
        }
        OptionalLong tallied = plan == null ? OptionalLong.empty() : tallies.value(plan, scope, it, trail);
        if (tallied.isPresent()) {
            return tallied.getAsLong();
        }
        signals.record(analysis.read(), scope.source(), trail);
        return about(it, scope).amount(amount);
    }

    /** This leaves no trail, since a host goes through the layers again whenever an attachment changes. */
    private static long attachments(Filter filter, Scope scope, @Nullable Entity host) {
        return host == null
                ? 0
                : host.attachments().stream()
                        .filter(attached -> attached.present() && scope.matches(filter, attached))
                        .count();
    }

    private Analysis keep(Amount words, Analysis analysis) {
        if (analyses.size() > CACHE_LIMIT) {
            analyses.clear();
        }
        analyses.put(words, analysis);
        return analysis;
    }

    private static Scope about(@Nullable Entity it, Scope scope) {
        return it == null ? scope : scope.about(it);
    }
}
