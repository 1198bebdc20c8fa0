package dev.judgecall.skirmish.position;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A unit in a slot, or one that is played. */
@SkirmishStyle
@Value.Immutable
public interface Unit {
    /** Returns the id. Without one, the unit is named after its player and slot, such as {@code ann-1}. */
    @Nullable
    String id();

    /** Returns the power. In a verdict it is never below 0. */
    long power();

    /** Returns the effects that join the queue when the unit dies, in order. */
    List<SkirmishAction> onDeath();

    /** Returns a unit with these values. */
    static Unit of(String id, long power, SkirmishAction... onDeath) {
        return builder().id(id).power(power).addOnDeath(onDeath).build();
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Unit}. */
    final class Builder extends ImmutableUnit.Builder {}
}
