package dev.judgecall.magic.layers.count;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.layers.reading.Signal;
import dev.judgecall.magic.layers.reading.Signals;
import dev.judgecall.magic.layers.reading.Trail;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.ObjectLimit;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** "The number of", "the total power of", devotion: a sum over the members. */
final class SumTally extends Tally<Long> {
    /** No board holds enough shares of this size to pass the limit on numbers. */
    private static final long SAFE_SHARE = Numbers.LIMIT / ObjectLimit.MOST;

    private final Signal signal = new Signal();
    private long total;
    private int hugeShares;

    SumTally(CountPlan plan, Scope scope, Signals signals) {
        super(plan, scope, signals);
    }

    @Override
    Long shareOf(GameObject member) {
        return measure(member);
    }

    @Override
    void add(Long share, int times) {
        if (Math.abs(share) > SAFE_SHARE) {
            hugeShares += times;
        } else {
            total += share * times;
        }
        if (share != 0) {
            signals.raise(signal);
        }
    }

    @Override
    OptionalLong value(Scope asker, @Nullable Entity it, Trail trail) {
        trail.add(signal);
        if (hugeShares > 0) {
            return OptionalLong.empty();
        }
        Entity leftOut = plan.leftOut(asker, it);
        long value = total - number(counted(leftOut));
        Entity drafted = trail.drafted();
        if (drafted != null && drafted != leftOut) {
            value += number(shareNow(drafted)) - number(counted(drafted));
        }
        return OptionalLong.of(value);
    }

    private static long number(@Nullable Long share) {
        return share == null ? 0 : share;
    }

    @Override
    boolean hasSubscribers() {
        return signal.hasSubscribers();
    }
}
