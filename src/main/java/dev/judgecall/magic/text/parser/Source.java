package dev.judgecall.magic.text.parser;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;

/**
 * The object whose text is being read.
 *
 * @param title the name of the card that the text is printed on
 * @param names the ways in which its text may name it
 * @param depth how many quotations and keyword definitions the text is inside
 */
public record Source(String title, List<String> names, TypeLine type, int depth, InnerText reader) {
    private static final int MAX_DEPTH = 6;
    private static final Set<CardType> COMMAND_ZONE_TYPES = Set.of(
            CardType.CONSPIRACY,
            CardType.DUNGEON,
            CardType.PHENOMENON,
            CardType.PLANE,
            CardType.SCHEME,
            CardType.VANGUARD);

    public static Source of(String name, TypeLine type, InnerText reader) {
        return new Source(name, Lexer.names(name, type), type, 0, reader);
    }

    /** Returns the source of text that this one's text contains: a token's, a granted ability's or a keyword's. */
    public Source inner(String name, TypeLine innerType) {
        if (depth >= MAX_DEPTH) {
            throw new Parse.TooInvolved();
        }
        return new Source(title, Lexer.names(name, innerType), innerType, depth + 1, reader);
    }

    /** Reads text that this object has. */
    public List<Ability> read(String text) {
        return reader.abilities(text, this);
    }

    public Words words(String line) {
        return Lexer.words(line, names);
    }

    public boolean is(CardType cardType) {
        return type.types().contains(cardType);
    }

    /** Returns whether it may be a creature, as the unknown holder of a granted ability may. */
    public boolean maybeCreature() {
        return type.types().isEmpty() || is(CardType.CREATURE);
    }

    public boolean spell() {
        return is(CardType.INSTANT) || is(CardType.SORCERY);
    }

    /** Returns where its abilities work unless they say otherwise (113.6). */
    public Set<Zone> home() {
        if (type.types().stream().anyMatch(COMMAND_ZONE_TYPES::contains)) {
            return Set.of(Zone.COMMAND);
        }
        return Set.of(spell() ? Zone.STACK : Zone.BATTLEFIELD);
    }

    /** Returns what it is when its own text speaks of it. */
    public Sort sort() {
        return Sort.of(spell() ? Sort.Kind.SPELL : Sort.Kind.PERMANENT, Sort.Kind.CARD)
                .with(type);
    }
}
