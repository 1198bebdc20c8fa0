package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.AMOUNT;
import static dev.judgecall.magic.text.Grammar.ARRIVAL;
import static dev.judgecall.magic.text.Grammar.FOR_EACH;
import static dev.judgecall.magic.text.Grammar.KEYWORD;
import static dev.judgecall.magic.text.Grammar.NAME;
import static dev.judgecall.magic.text.Grammar.PREDICATES;
import static dev.judgecall.magic.text.Grammar.QUANTITY;
import static dev.judgecall.magic.text.Grammar.QUOTED;
import static dev.judgecall.magic.text.Grammar.REFERENCE;
import static dev.judgecall.magic.text.Grammar.TOKEN;
import static dev.judgecall.magic.text.Grammar.TOKENS;
import static dev.judgecall.magic.text.Grammar.TOKEN_TEXT;
import static dev.judgecall.magic.text.Grammar.TYPE_WORDS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.TypeLine;
import dev.judgecall.magic.card.BuiltIn;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.text.Scope.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Instructions that create tokens (111). */
final class Tokens {
    private static final String ENTER = "[[that's | that are | . (the|those) tokens? enters?] <arrival>]";

    private Tokens() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("creates? <tokens> ((, [and] | and) <tokens>)*", m -> {
            List<Instruction> parts = m.all(TOKENS);
            if (parts.size() == 1) {
                return parts;
            }
            m.scope().mention(Ref.ANY, Sort.EITHER, "");
            return List.of(new Instruction.AtOnce(parts));
        });
        f.add(
                "investigates? [twice | <quantity> times]",
                m -> List.of(new Instruction.CreateTokens(
                        m.scope().actor,
                        m.or(QUANTITY, new Amount.Fixed(m.says("twice") ? 2 : 1)),
                        predefined("Clue"),
                        Placement.PLAIN)));
    }

    static void tokens(Phrase.Forms<Instruction> f) {
        f.add(
                "(<quantity> | a number of) [tapped [and attacking]] <token> " + ENTER
                        + " [<for-each> | equal to <amount>] [. (it has | they have | the token has) <token-text>]",
                m -> {
                    NotUnderstood.require(m.has(QUANTITY) != m.has(AMOUNT));
                    Face token = m.get(TOKEN);
                    if (m.has(TOKEN_TEXT)) {
                        token = face(
                                token.name(),
                                token.type(),
                                token.colors(),
                                token.power(),
                                token.toughness(),
                                token.text() + "\n" + m.get(TOKEN_TEXT),
                                m.scope());
                    }
                    Subject players = m.scope().actor;
                    Placement how = placement(m);
                    return new Instruction.CreateTokens(players, made(m), token, how);
                });
        f.add("<name> , an? <token> " + ENTER, m -> {
            Face token = m.get(TOKEN);
            Placement how = placement(m);
            m.scope().mention(Ref.RESULT, Sort.OBJECT, "token");
            Face named = face(
                    m.get(NAME),
                    token.type(),
                    token.colors(),
                    token.power(),
                    token.toughness(),
                    token.text(),
                    m.scope());
            return new Instruction.CreateTokens(m.scope().actor, Build.ONE, named, how);
        });
        f.add(
                "<quantity> [tapped [and attacking]] tokens? (that's a copy | that are copies) of <reference> [<for-each>] [, except (it | they | the token) <predicates>]",
                m -> {
                    Subject players = m.scope().actor;
                    Subject original = m.get(REFERENCE);
                    List<Modification> except = m.or(PREDICATES, List.of());
                    NotUnderstood.require(except.stream().allMatch(Tokens::copiable));
                    return new Instruction.CreateCopies(players, made(m), original, except, placement(m));
                });
    }

    private static boolean copiable(Modification change) {
        return change instanceof Modification.Grant
                || change instanceof Modification.AddTypes
                || (change instanceof Modification.RemoveTypes remove
                        && remove.types().types().isEmpty());
    }

    private static Amount made(Match m) {
        Amount amount = m.has(AMOUNT) ? m.get(AMOUNT) : Build.times(m.get(QUANTITY), m.or(FOR_EACH, Build.ONE));
        m.scope().mention(Ref.RESULT, amount.equals(Build.ONE) ? Sort.OBJECT : Sort.OBJECTS, "token");
        return amount;
    }

    private static Placement placement(Match m) {
        Set<Flag> flags = m.says("attacking")
                ? Set.of(Flag.TAPPED, Flag.ATTACKING)
                : m.says("tapped") ? Set.of(Flag.TAPPED) : Set.of();
        return Moves.merged(List.of(new Placement(flags, null, Map.of(), null), m.or(ARRIVAL, Placement.PLAIN)));
    }

    static void token(Phrase.Forms<Face> f) {
        f.add(
                "<capital> (<capital>)* tokens?",
                m -> predefined(m.words().slice(0, m.words().size() - 1).text()));
        f.add("<type-words> tokens? [named <name>] [with <token-text>] [named <name>]", m -> {
            Predicates.TypeWords words = m.get(TYPE_WORDS);
            Modification.SetBase size = words.size();
            NotUnderstood.require(!words.types().types().isEmpty());
            Long power = size == null ? null : Build.fixed(NotUnderstood.known(size.power()));
            Long toughness = size == null ? null : Build.fixed(NotUnderstood.known(size.toughness()));
            // A token with no stated name is named for its subtypes (111.4).
            String name = m.or(NAME, (String.join(" ", words.types().subtypes()) + " Token").strip());
            return face(
                    name,
                    words.types(),
                    words.colors() == null ? Set.of() : words.colors(),
                    power,
                    toughness,
                    m.or(TOKEN_TEXT, ""),
                    m.scope());
        });
    }

    static void text(Phrase.Forms<String> f) {
        f.add("(<keyword> | <quoted>) ([, [and] | and] (<keyword> | <quoted>))*", m -> {
            List<String> lines = new ArrayList<>();
            for (int i = 0; i < m.count(KEYWORD); i++) {
                lines.add(m.words(KEYWORD, i).text());
            }
            lines.addAll(m.all(QUOTED));
            return String.join("\n", lines);
        });
    }

    private static Face predefined(String name) {
        Card card = NotUnderstood.known(BuiltIn.find(name + " Token"));
        return card.front();
    }

    private static Face face(
            String name,
            TypeLine type,
            Set<Color> colors,
            @Nullable Long power,
            @Nullable Long toughness,
            String text,
            Scope scope) {
        String lines = text.strip();
        return new Face(
                name,
                type,
                "",
                0,
                colors,
                power,
                toughness,
                null,
                null,
                lines,
                Lines.read(lines, scope.source.inner(name, type)));
    }
}
