package dev.judgecall.magic.position;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What a permanent is after all continuous effects. */
@PositionStyle
@Value.Immutable
public interface Current {
    /** Returns the controller. */
    String controller();

    /** Returns the name that an effect has given it in place of its own (612.8), or null. */
    @Nullable
    String name();

    /** Returns the power, or null for a noncreature. */
    @Nullable
    Long power();

    /** Returns the toughness, or null for a noncreature. */
    @Nullable
    Long toughness();

    /** Returns the type line. */
    String type();

    /** Returns the colors. */
    List<Color> colors();

    /** Returns the keyword abilities, in lower case. */
    List<String> keywords();

    /** Returns whether it has every creature type, which the type line does not list. */
    @Value.Default
    default boolean everyCreatureType() {
        return false;
    }

    /** Returns an empty builder. */
    static Builder builder() {
        return new Builder();
    }

    /** Builds a {@link Current}. */
    final class Builder extends ImmutableCurrent.Builder {}
}
