package dev.judgecall.magic.text.instruction;

import dev.judgecall.input.Names;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tokens that the rules define (111.10). */
public final class PredefinedTokens {
    /** Ends the name of each. */
    public static final String TOKEN = " Token";

    private static final String ANY_COLOR = "Sacrifice this token: Add one mana of any color.";
    private static final String ARTIFACT_MANA = "{T}: Add {C}. This mana can't be spent to cast a nonartifact spell.";

    private static final List<Token> ALL = new ArrayList<>();

    /** One token, with the shorter names that it also goes by. */
    public record Token(String name, CardDefinition definition, List<String> otherNames) {}

    static {
        artifact("Treasure", "{T}, " + ANY_COLOR);
        artifact("Gold", ANY_COLOR);
        artifact("Food", "{2}, {T}, Sacrifice this token: You gain 3 life.");
        artifact("Clue", "{2}, Sacrifice this token: Draw a card.");
        artifact("Blood", "{1}, {T}, Discard a card, Sacrifice this token: Draw a card.");
        artifact("Powerstone", ARTIFACT_MANA);
        artifact("Vibranium", "Indestructible\n" + ARTIFACT_MANA);
        artifact("Map", asSorcery("{1}, {T}, Sacrifice this token: Target creature you control explores."));
        artifact("Mutagen", asSorcery("{1}, {T}, Sacrifice this token: Put a +1/+1 counter on target creature."));
        artifact(
                "Junk",
                asSorcery("{T}, Sacrifice this token: Exile the top card of your library. "
                        + "You may play that card this turn."));
        artifact(
                "Lander",
                "{2}, {T}, Sacrifice this token: Search your library for a basic land card, "
                        + "put it onto the battlefield tapped, then shuffle.");
        token("Shard", face("Enchantment — Shard", "{2}, Sacrifice this token: Scry 1, then draw a card."));
        token(
                "Walker",
                face("Creature — Zombie", "")
                        .name("Walker")
                        .power("2")
                        .toughness("2")
                        .colors(Set.of(Color.B)));
        CardDefinition phyrexian = face("Artifact Creature — Phyrexian", "")
                .name("Phyrexian" + TOKEN)
                .power("0")
                .toughness("0")
                .build();
        token(
                "Incubator",
                face("Artifact — Incubator", "{2}: Transform this token.").back(phyrexian));

        role("Cursed", "has base power and toughness 1/1.");
        role("Monster", "gets +1/+1 and has trample.");
        role("Royal", "gets +1/+1 and has ward {1}.");
        role("Sorcerer", "gets +1/+1 and has \"Whenever this creature attacks, scry 1.\"");
        role("Virtuous", "gets +1/+1 for each enchantment you control.");
        role(
                "Wicked",
                "gets +1/+1.\nWhen this token is put into a graveyard from the battlefield, "
                        + "each opponent loses 1 life.");
        role(
                "Young Hero",
                "has \"Whenever this creature attacks, if its toughness is 3 or less, put a +1/+1 counter on it.\"");
    }

    private PredefinedTokens() {}

    public static List<Token> all() {
        return Collections.unmodifiableList(ALL);
    }

    static @Nullable Token find(String name) {
        String key = Names.key(name);
        return ALL.stream()
                .filter(token -> Stream.concat(Stream.of(token.name()), token.otherNames().stream())
                        .anyMatch(known -> Names.key(known).equals(key)))
                .findFirst()
                .orElse(null);
    }

    private static CardDefinition.Builder face(String type, String text) {
        return CardDefinition.builder().type(type).text(text);
    }

    private static String asSorcery(String ability) {
        return ability + " Activate only as a sorcery.";
    }

    private static void artifact(String subtype, String text) {
        token(subtype, face("Artifact — " + subtype, text));
    }

    private static void role(String name, String predicate) {
        String text = "Enchant creature\nEnchanted creature " + predicate;
        add(
                name + " Role" + TOKEN,
                face("Enchantment — Aura Role", text).name(name),
                name + " Role",
                name + TOKEN,
                name);
    }

    private static void token(String name, CardDefinition.Builder face) {
        add(name + TOKEN, face, name);
    }

    private static void add(String name, CardDefinition.Builder face, String... otherNames) {
        ALL.add(new Token(name, face.build(), List.of(otherNames)));
    }
}
