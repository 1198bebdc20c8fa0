package dev.judgecall;

import java.util.Optional;
import java.util.OptionalInt;

/** One thing that happened, with the rule behind it. Immutable. */
public interface Event {
    /**
     * Returns the kind of event, such as {@code state-based-action}, {@code replacement}, {@code trigger}, {@code move} or
     * {@code game-end}. The kinds are for grouping and later releases may add more; {@link #rule} says exactly what it is.
     */
    String type();

    /** Returns the number of the rule, such as {@code 704.5g}. */
    String rule();

    /** Returns the id of the object or the name of the player that it happened to; empty for the whole game. */
    String subject();

    /** Returns what happened and why, as a plain sentence. */
    String text();

    /** Returns the pass of a state-based action, counted from 1 over the passes that did something. */
    OptionalInt pass();

    /** Returns the category of a state-based action. */
    Optional<Category> category();

    /** Returns that category as documents name it. Skirmish has its own, for which {@link #category} is empty. */
    Optional<String> categoryName();

    /** Returns the index, in the same verdict, of the event that led to this one. */
    OptionalInt cause();

    /** Returns where the change came from. */
    ChangeSource source();
}
