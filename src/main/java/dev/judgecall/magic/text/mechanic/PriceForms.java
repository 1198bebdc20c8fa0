package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.text.build.Build;
import java.util.List;
import java.util.Locale;

/** Permanents that enter only at a price, or with one of several counters (614.12). */
final class PriceForms {
    private PriceForms() {}

    static void extend() {
        STATEMENT.prefer(f -> {
            f.add(
                    """
if <self> would enter [the battlefield] , [you may] (sacrifice | discard) (an? | <number>) <noun> instead .
if you do , put <self> onto the battlefield . if you don't , put it into its owner's graveyard""",
                    m -> List.of(EnteringForms.own(
                            new Instead.EnterAtPrice(
                                    m.get(NOUN).filter(), m.or(NUMBER, 1L), m.says("discard"), m.says("may")),
                            false,
                            m)));
            f.add(
                    "<self> enters with your choice of an? _ [strike] [counter] (, !or _ [strike])* [,] or [an?] _ [strike] counter on it",
                    m -> {
                        String listed = m.words()
                                .slice(m.words().indexOf("of") + 2, m.words().size() - 3)
                                .text()
                                .toLowerCase(Locale.ROOT);
                        return List.of(EnteringForms.own(
                                oneOf(List.of(listed.split("( counter)?(,? or( an?)?|,) "))), false, m));
                    });
        });
    }

    private static Instead oneOf(List<String> kinds) {
        Instead first = new Instead.EnterWithCounters(kinds.get(0), Build.ONE);
        return kinds.size() == 1
                ? first
                : new Instead.EnterEither(
                        Condition.Fact.ALWAYS, List.of(), first, oneOf(kinds.subList(1, kinds.size())));
    }
}
