package dev.judgecall.magic.ability;

import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The copiable values of one face of a card or token.
 *
 * @param name empty for an object with no name
 * @param cost the mana cost, empty for none
 * @param power the printed number, with {@code *} as 0; null if none is printed
 * @param abilities {@code text} as the grammar read it
 */
public record Face(
        String name,
        TypeLine type,
        String cost,
        long manaValue,
        Set<Color> colors,
        @Nullable Long power,
        @Nullable Long toughness,
        @Nullable Long loyalty,
        @Nullable Long defense,
        String text,
        List<Ability> abilities) {}
