package dev.judgecall.magic.position;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** An object as it last was before it changed zones (608.2h). */
@PositionStyle
@Value.Immutable
public interface LastKnown {
    /** Returns the object, with its id and its last values in place of the printed ones. */
    ObjectState object();

    /** Returns the zone that it was in. */
    @Value.Default
    default Zone zone() {
        return Zone.BATTLEFIELD;
    }

    /** Returns its last controller. */
    String controller();

    /** Returns whether the ability can still find the card in the zone that it went to (400.7). */
    @Value.Default
    default boolean followed() {
        return false;
    }

    /** Returns the copiable values of a token or copy, which has left no card behind. */
    @Nullable
    ObjectState copiable();

    /** Returns what was attached to it. */
    List<String> attachments();

    /** Returns the creatures that it blocked, or that blocked it. */
    List<String> foes();

    /** Returns a spell's targets, with a list for each "target" of its text. */
    List<List<String>> targets();

    /** Returns a spell's modes. */
    List<Integer> modes();

    /** Returns how a spell divided its effect among its targets. */
    List<Long> divide();

    /** Returns a spell's value of X. */
    @Value.Default
    default long x() {
        return 0;
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link LastKnown}. */
    final class Builder extends ImmutableLastKnown.Builder {}
}
