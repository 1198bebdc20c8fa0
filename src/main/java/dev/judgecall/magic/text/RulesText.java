package dev.judgecall.magic.text;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.TypeLine;
import java.util.List;

/** The entry points of the grammar. All are thread-safe, and none throws: what is not understood is marked unread. */
public final class RulesText {
    private RulesText() {}

    /** Reads the text of a card face, with the abilities that its types give it (310.12b), but not 305.6's. */
    public static List<Ability> abilities(String name, TypeLine type, String text) {
        throw new UnsupportedOperationException();
    }

    /** Reads the rest of a sentence whose subject is known, such as "gets +3/+3 and gains flying". */
    public static List<Modification> predicate(String text) {
        throw new UnsupportedOperationException();
    }

    /** Reads a whole sentence of a lasting effect into static abilities and replacements; "it" is {@code BOUND}. */
    public static List<Ability> sentence(String text) {
        throw new UnsupportedOperationException();
    }

    /** Reads bare instructions, such as "Sacrifice it."; "it" is {@code IT}. */
    public static Script script(String sourceName, String text) {
        throw new UnsupportedOperationException();
    }

    /** Writes modifications whose amounts are all fixed as a predicate that reads back as the same. */
    public static String wording(List<Modification> modifications) {
        throw new UnsupportedOperationException();
    }
}
