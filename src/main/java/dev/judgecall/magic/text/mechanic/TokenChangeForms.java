package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.FACTOR;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TOKEN;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.instruction.TokenForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Effects that change which tokens are created (614.1a). */
final class TokenChangeForms {
    private static final String EVENT =
            "if (one or more <noun> would be created under your control | you would create (one or more | an?) <noun>) , ";

    private TokenChangeForms() {}

    static void extend() {
        STATEMENT.extend(f -> {
            f.add(EVENT + "[instead create] those tokens plus <quantity> <token> [are created instead]", m -> {
                Amount extras = m.words(QUANTITY).begin("that many $")
                        ? Variable.THAT_MUCH
                        : new Amount.Fixed(Build.fixed(m.get(QUANTITY)));
                m.passOver(QUANTITY);
                return change(m, 1, List.of(), token(m), extras);
            });
            f.add(
                    EVENT + "<factor> that many of those tokens are created instead",
                    m -> change(m, m.get(FACTOR), List.of(), null, Build.ZERO));
            f.add(
                    EVENT + "that many <token> are created instead",
                    m -> change(m, 1, List.of(token(m)), null, Build.ZERO));
            f.add(EVENT + "instead create one of each", m -> {
                List<Face> each = Understanding.find(m.get(NOUN).filter(), Filter.OfSubtype.class).stream()
                        .map(type -> NotUnderstood.known(
                                TOKEN.read(m.context().source.words(type.subtype() + " token"), m.context())))
                        .toList();
                return change(m, 1, each, null, Build.ZERO);
            });
        });
    }

    private static Face token(Match m) {
        NotUnderstood.require(!TokenForms.varies(m.words(TOKEN)));
        return m.get(TOKEN);
    }

    private static List<Ability> change(Match m, long times, List<Face> each, @Nullable Face extra, Amount extras) {
        Noun noun = m.get(NOUN);
        NotUnderstood.require(m.says("instead") && ofTypes(noun.filter()));
        return List.of(new Ability.Replacement(
                EventPattern.of(EventKind.CREATE_TOKENS, Ref.YOU),
                Fact.ALWAYS,
                new Instead.OtherTokens(noun.filter(), times, each, extra, extras),
                List.of(),
                false,
                m.context().source.home(),
                m.text()));
    }

    private static boolean ofTypes(Filter filter) {
        List<Filter> parts = filter instanceof Filter.All all
                ? all.parts()
                : filter instanceof Filter.AnyOf any ? any.parts() : null;
        return parts != null
                ? parts.stream().allMatch(TokenChangeForms::ofTypes)
                : filter == Quality.TOKEN || filter instanceof Filter.OfType || filter instanceof Filter.OfSubtype;
    }
}
