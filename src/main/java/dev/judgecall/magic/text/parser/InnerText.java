package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Modification;
import java.util.List;

/** Reads the text that other text contains or stands for: a quoted ability, a token's, a keyword's meaning. */
public interface InnerText {
    List<Ability> abilities(String text, Source source);

    /** Reads the sentence of a lasting effect, in which "it" is {@code BOUND}. */
    List<Ability> sentence(String text, Source source);

    /** Reads the rest of a sentence whose subject is known. */
    List<Modification> predicate(String text);
}
