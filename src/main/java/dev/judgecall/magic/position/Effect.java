package dev.judgecall.magic.position;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** A continuous effect of a spell or ability that has resolved. */
@PositionStyle
@Value.Immutable
public interface Effect {
    /** Returns the subjects of {@code text}; with none, {@code text} is a whole sentence. */
    List<String> objects();

    /** Returns the rest of a sentence, such as {@code gets +3/+3}, or a whole one. */
    String text();

    /** Returns who "you" is; by default the first subject's controller, or else the active player. */
    @Nullable
    String controller();

    /** Returns the object that made the effect. */
    @Nullable
    String source();

    /** Returns when it ends. */
    @Value.Default
    default Until until() {
        return Until.FOREVER;
    }

    /** Returns the timestamp; by default after all objects. */
    @Nullable
    Long timestamp();

    /** Returns what "it" means in a whole sentence. */
    List<String> about();

    /** Returns how much damage a prevention shield can still prevent. */
    @Nullable
    Long remaining();

    /** Returns the last known information of a source or an object that has changed zones, where the text needs it. */
    List<LastKnown> lastKnown();

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Effect}. */
    final class Builder extends ImmutableEffect.Builder {}
}
