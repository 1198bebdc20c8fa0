package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.ARRIVAL;
import static dev.judgecall.magic.text.phrase.Phrases.COLORS;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.QUOTED;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SIZE;
import static dev.judgecall.magic.text.phrase.Phrases.TOKEN;
import static dev.judgecall.magic.text.phrase.Phrases.TOKENS;
import static dev.judgecall.magic.text.phrase.Phrases.TOKEN_TEXT;
import static dev.judgecall.magic.text.phrase.Phrases.TYPE_WORDS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.CardDefinition;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.TypeWords;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.TypeLine;
import dev.judgecall.magic.type.TypeLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Instructions that create tokens (111). */
public final class TokenForms {
    private static final String ENTER = "[[that's | that are | . (the|those) tokens? enters?] <arrival>]";

    private TokenForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("creates? <tokens> ((, [and] | and) <tokens>)*", m -> {
            List<Instruction> parts = m.all(TOKENS);
            if (parts.size() == 1) {
                return parts;
            }
            m.context().loseTrack();
            m.context().introduce(Sort.PERMANENT.asToken().several(true), Mention.Role.PLAIN);
            return List.of(new Instruction.AtOnce(parts));
        });
        f.add(
                "investigates? [twice | <quantity> times]",
                m -> List.of(new Instruction.CreateTokens(
                        m.context().actor().who(),
                        m.or(QUANTITY, new Amount.Fixed(m.says("twice") ? 2 : 1)),
                        predefined("Clue", m.context()),
                        new Placement(Set.of(Placement.Flag.INVESTIGATED), null, Map.of(), null))));
    }

    public static void tokens(Phrase.Forms<Instruction> f) {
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
                                m.context());
                    }
                    Subject players = m.context().actor().who();
                    Placement how = placement(m);
                    Words sized = m.words(TOKEN).from(m.words(TOKEN).begin("legendary") ? 1 : 0);
                    Modification.SetBase size = varies(sized) ? SIZE.read(sized.slice(0, 1), m.context()) : null;
                    NotUnderstood.require(size != null || !varies(m.words(TOKEN)));
                    return new Instruction.CreateTokens(players, made(m, sort(token)), token, how, size);
                });
        f.add("<name> [, the <name>] , an? <token> " + ENTER, m -> {
            NotUnderstood.require(!varies(m.words(TOKEN)));
            Face token = m.get(TOKEN);
            Placement how = placement(m);
            m.context().introduce(sort(token), Mention.Role.PLAIN);
            Face named = face(
                    String.join(", the ", m.all(NAME)),
                    token.type(),
                    token.colors(),
                    token.power(),
                    token.toughness(),
                    token.text(),
                    m.context());
            return new Instruction.CreateTokens(m.context().actor().who(), Build.ONE, named, how);
        });
        f.add(
                "<quantity> [tapped [and attacking]] tokens? (that's a copy | that are copies) of <reference> [and (that's | that are) tapped and attacking] [<for-each>] [, except (it | they | the token) <predicates> ((, [and] | and) (it | they) <predicates>)*]",
                m -> {
                    Subject players = m.context().actor().who();
                    Subject original = m.get(REFERENCE);
                    List<Modification> except = m.flat(PREDICATES);
                    // Whatever else the sentence says would be one more exception.
                    NotUnderstood.require(except.isEmpty()
                            || m.words()
                                    .line()
                                    .substring(m.words().end())
                                    .matches("(?s)(\\.|, then|, where|\\s*$| [A-Z]).*"));
                    NotUnderstood.require(except.stream().allMatch(TokenForms::copiable));
                    return new Instruction.CreateCopies(
                            players, made(m, m.context().sortOf(original).asToken()), original, except, placement(m));
                });
    }

    /** Returns whether the change can be an exception to a copy. */
    public static boolean copiable(Modification change) {
        return change instanceof Modification.Grant
                || change instanceof Modification.AddTypes
                || change instanceof Modification.SetCardTypes
                || change instanceof Modification.SetColors
                || change instanceof Modification.AddColors
                || (change instanceof Modification.SetSubtypes set && set.family() == CardType.CREATURE)
                || (change instanceof Modification.SetBase base
                        && base.power() instanceof Amount.Fixed
                        && base.toughness() instanceof Amount.Fixed)
                || (change instanceof Modification.RemoveTypes remove
                        && remove.types().types().isEmpty());
    }

    private static Amount made(Match m, Sort sort) {
        Amount amount = m.context()
                .forEachPlayer(
                        () -> m.has(AMOUNT) ? m.get(AMOUNT) : Build.times(m.get(QUANTITY), m.or(FOR_EACH, Build.ONE)));
        boolean several = !amount.equals(Build.ONE)
                || m.words().has("tokens")
                || m.context().sortOf(m.context().actor().who()).plural();
        m.context().mentions().nextClause();
        m.context().introduce(sort.several(several || sort.plural()), Mention.Role.PLAIN);
        return amount;
    }

    public static boolean varies(Words token) {
        return token.list().stream().anyMatch(word -> word.key().matches("x/[x0-9]+|[0-9]+/x"));
    }

    private static Sort sort(Face token) {
        return Sort.PERMANENT.with(token.type()).asToken();
    }

    private static Placement placement(Match m) {
        Set<Flag> flags = m.says("attacking")
                ? Set.of(Flag.TAPPED, Flag.ATTACKING)
                : m.says("tapped") ? Set.of(Flag.TAPPED) : Set.of();
        return ZoneChangeForms.merged(
                List.of(new Placement(flags, null, Map.of(), null), m.or(ARRIVAL, Placement.PLAIN)));
    }

    public static void token(Phrase.Forms<Face> f) {
        f.add(
                "<capital> (<capital>)* tokens?",
                m -> predefined(m.words().slice(0, m.words().size() - 1).text(), m.context()));
        f.add(
                "<type-words> tokens? [named <name>] [with <token-text>] [named <name>] [that ('s|is|are) <colors>]",
                m -> {
                    TypeWords words = m.get(TYPE_WORDS);
                    Modification.SetBase size = words.size();
                    NotUnderstood.require(!words.types().types().isEmpty());
                    // The instruction sets a size that varies.
                    Long power = size == null
                            ? null
                            : Long.valueOf(varies(m.words()) ? 0 : Build.fixed(NotUnderstood.known(size.power())));
                    Long toughness = size == null
                            ? null
                            : Long.valueOf(varies(m.words()) ? 0 : Build.fixed(NotUnderstood.known(size.toughness())));
                    // A token with no stated name is named for its subtypes (111.4).
                    String name = m.or(NAME, (String.join(" ", words.types().subtypes()) + " Token").strip());
                    return face(
                            name,
                            words.types(),
                            m.or(COLORS, words.colors() == null ? Set.of() : words.colors()),
                            power,
                            toughness,
                            m.or(TOKEN_TEXT, ""),
                            m.context());
                });
    }

    public static void text(Phrase.Forms<String> f) {
        f.add("(<keyword> | <quoted>) ([, [and] | and] (<keyword> | <quoted>))*", m -> {
            m.passOver(KEYWORD);
            List<String> lines = new ArrayList<>();
            for (int i = 0; i < m.count(KEYWORD); i++) {
                lines.add(m.words(KEYWORD, i).text());
            }
            lines.addAll(m.all(QUOTED));
            return String.join("\n", lines);
        });
    }

    private static Face predefined(String name, TextContext context) {
        PredefinedTokens.Token token = NotUnderstood.known(PredefinedTokens.find(name + PredefinedTokens.TOKEN));
        CardDefinition printed = token.definition();
        return face(
                Objects.requireNonNullElse(printed.name(), token.name()),
                TypeLines.read(Objects.requireNonNull(printed.type())),
                Objects.requireNonNullElse(printed.colors(), Set.of()),
                printed.power() == null ? null : Long.valueOf(printed.power()),
                printed.toughness() == null ? null : Long.valueOf(printed.toughness()),
                Objects.requireNonNull(printed.text()),
                context);
    }

    private static Face face(
            String name,
            TypeLine type,
            Set<Color> colors,
            @Nullable Long power,
            @Nullable Long toughness,
            String text,
            TextContext context) {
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
                context.source.inner(name, type).read(lines));
    }
}
