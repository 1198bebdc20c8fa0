package dev.judgecall.magic.house;

import org.kie.api.definition.type.ClassReactive;

/** A {@link Permanent} or a {@link ZoneObject}, with its characteristics as all effects leave them. */
@ClassReactive
public interface GameObject {
    /** Returns the id that documents and events use. */
    String id();

    /** Returns the name; empty if it has none. */
    String name();

    /** Returns the owner. */
    Player ownedBy();

    /** Returns whether it is a token. */
    boolean token();

    /** Returns whether it is a commander. */
    boolean commander();

    /** Returns whether it is a creature. */
    boolean creature();

    /** Returns whether it is a land. */
    boolean land();

    /** Returns whether it has a supertype, type or subtype, spelled as on a card: {@code Legendary}, {@code Elf}. */
    boolean hasType(String word);

    /** Returns whether it has a keyword ability, spelled in lower case: {@code first strike}. */
    boolean has(String keyword);

    /** Returns how many counters of a kind are on it, such as {@code +1/+1} or {@code loyalty}. */
    long count(String kind);

    /** Returns the mana value. */
    long manaValue();

    /** Returns the power; 0 if it has none. */
    long power();

    /** Returns the toughness; 0 if it has none. */
    long toughness();
}
