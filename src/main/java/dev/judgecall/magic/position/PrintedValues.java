package dev.judgecall.magic.position;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values printed on a card. Null means that a value is not stated. */
public interface PrintedValues {
    /** Returns the type line, such as {@code Creature — Elf}. */
    @Nullable
    String type();

    /** Returns the printed power: a number, or text such as {@code *}. */
    @Nullable
    String power();

    /** Returns the printed toughness: a number, or text such as {@code 1+*}. */
    @Nullable
    String toughness();

    /** Returns the printed loyalty. */
    @Nullable
    String loyalty();

    /** Returns the printed defense. */
    @Nullable
    String defense();

    /** Returns the mana cost, such as <code>{1}{G}</code>. */
    @Nullable
    String cost();

    /** Returns the colors, if they are not those of the cost. */
    @Nullable
    Set<Color> colors();

    /** Returns the rules text, one ability to a line. */
    @Nullable
    String text();
}
