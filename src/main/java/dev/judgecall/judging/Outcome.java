package dev.judgecall.judging;

import dev.judgecall.document.tree.Node;
import java.util.List;

/** The state after a ruling, key by key, as {@code expect} and {@code claim} see it. A null node means none. */
public interface Outcome {
    /** Returns who and what is in the state. */
    Roster roster();

    /** Returns the value of one of the game's own top-level keys, such as {@code step}. */
    Node fact(String key);

    Node player(String name, String key);

    /** Returns the value of a key for an object, which may be gone. */
    Node object(String id, String key);

    /** Returns how values under a key are compared. */
    Match match(String key);

    /** Returns the stack, top first. */
    default List<Stacked> stack() {
        return List.of();
    }

    /**
     * A spell's id or an ability's source.
     *
     * @param ability which triggered ability of the source it is, from 1; otherwise 0
     */
    record Stacked(String id, int ability) {}

    /** When two values are the same. */
    enum Match {
        /** The same text or number. */
        EXACT,
        /** The same, where none is zero and false. */
        STATE,
        /** The same words in any order and case, as of a type line or a list of keywords. */
        WORDS,
        /** The same text or mapping of texts, in any case. */
        NAMES,
        /** The same objects and players, in any order. */
        REFERENCES,
        /** The same number of each kind of counter. */
        COUNTERS,
        /** The same number for each object. */
        AMOUNTS
    }
}
