package dev.judgecall.magic.text;

import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.TypeLine;
import dev.judgecall.magic.position.Zone;
import java.util.List;
import java.util.Set;

/**
 * The object whose text is being read.
 *
 * @param title the name of the card that the text is printed on
 * @param names the ways in which its text may name it
 * @param depth how many quotations and keyword definitions the text is inside
 */
record Source(String title, List<String> names, TypeLine type, int depth) {
    private static final int MAX_DEPTH = 6;
    private static final Set<CardType> COMMAND_ZONE_TYPES = Set.of(
            CardType.CONSPIRACY,
            CardType.DUNGEON,
            CardType.PHENOMENON,
            CardType.PLANE,
            CardType.SCHEME,
            CardType.VANGUARD);

    static Source of(String name, TypeLine type) {
        return new Source(name, Lexer.names(name, type), type, 0);
    }

    /** Returns the source of text that this one's text contains: a token's, a granted ability's or a keyword's. */
    Source inner(String name, TypeLine innerType) {
        if (depth >= MAX_DEPTH) {
            throw new Parse.TooInvolved();
        }
        return new Source(title, Lexer.names(name, innerType), innerType, depth + 1);
    }

    Words words(String line) {
        return Lexer.words(line, names);
    }

    boolean is(CardType cardType) {
        return type.types().contains(cardType);
    }

    /** Returns whether it may be a creature, as the unknown holder of a granted ability may. */
    boolean maybeCreature() {
        return type.types().isEmpty() || is(CardType.CREATURE);
    }

    boolean spell() {
        return is(CardType.INSTANT) || is(CardType.SORCERY);
    }

    /** Returns where its abilities work unless they say otherwise (113.6). */
    Set<Zone> home() {
        if (type.types().stream().anyMatch(COMMAND_ZONE_TYPES::contains)) {
            return Set.of(Zone.COMMAND);
        }
        return Set.of(spell() ? Zone.STACK : Zone.BATTLEFIELD);
    }
}
