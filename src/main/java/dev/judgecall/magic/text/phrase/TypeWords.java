package dev.judgecall.magic.text.phrase;

import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.type.TypeLine;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words that describe a kind of object, as in "legendary 2/2 green Elf creature". */
public record TypeWords(TypeLine types, @Nullable Set<Color> colors, Modification.@Nullable SetBase size) {}
