package dev.judgecall.magic.house;

import org.kie.api.definition.type.ClassReactive;

/** A player. One who has lost stays a fact. */
@ClassReactive
public interface Player {
    /** Returns the player's name. */
    String id();

    /** Returns the life total, which is the team's in Two-Headed Giant. */
    long life();

    /** Returns the number of poison counters. */
    long poison();

    /** Returns how many counters of a kind the player has, such as {@code energy}. */
    long count(String kind);

    /** Returns whether the player has lost the game. */
    boolean lost();

    /** Returns whether the game is Two-Headed Giant. */
    boolean twoHeaded();
}
