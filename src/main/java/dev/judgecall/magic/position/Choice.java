package dev.judgecall.magic.position;

import java.util.List;
import java.util.Map;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** An answer to a question that the referee may ask. */
@PositionStyle
@Value.Immutable
public interface Choice {
    /** Returns the kind of question, such as {@code legend}. */
    String ask();

    /** Returns what the question must be about; null matches any. */
    @Nullable
    String about();

    /** Returns the answer: one word or reference, or several. */
    List<String> pick();

    /** Returns the answer to {@code assign}; a document writes it as {@code pick}. */
    Map<String, Long> amounts();

    /** Returns whether it answers every such question, and not only the first. */
    @Value.Default
    default boolean repeat() {
        return false;
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Choice}. */
    final class Builder extends ImmutableChoice.Builder {}
}
