package dev.judgecall;

import dev.judgecall.kernel.fault.FaultException;
import dev.judgecall.kernel.fault.HouseFault;
import dev.judgecall.kernel.fault.LimitException;
import java.util.function.Supplier;

/** Turns the engine's own exceptions into the API's. */
final class Failures {
    private Failures() {}

    static <T> T translated(Supplier<T> work) {
        try {
            return work.get();
        } catch (FaultException faults) {
            throw new InvalidPositionException(faults);
        } catch (LimitException limit) {
            throw new LimitExceededException(limit);
        } catch (HouseFault house) {
            throw new HouseRuleException(house);
        }
    }
}
