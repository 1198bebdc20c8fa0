package dev.judgecall.magic.text;

import dev.judgecall.coverage.AbilityOutline;
import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.card.Faces;
import java.util.List;
import java.util.stream.Collectors;

/** Reads the text of an invented card. */
final class Texts {
    static final String NAME = "Orla, Tide Warden";

    private Texts() {}

    static List<Ability> read(String text) {
        return read("Legendary Creature — Merfolk", text);
    }

    static List<Ability> read(String type, String text) {
        return RulesText.abilities(NAME, Faces.typeLine(type), text);
    }

    /** Returns the reading without the words that it was read from, so that two wordings can be compared. */
    static String outline(String type, String text) {
        return read(type, text).stream()
                .map(ability -> String.join(" / ", AbilityOutline.outline(ability)))
                .collect(Collectors.joining(" // "));
    }

    static Script spell(String text) {
        return ((Ability.Spell) read("Instant", text).get(0)).script();
    }

    static Ability.Triggered trigger(String text) {
        return (Ability.Triggered) read(text).get(0);
    }
}
