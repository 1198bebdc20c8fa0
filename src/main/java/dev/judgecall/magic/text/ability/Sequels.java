package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.STATIC;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sentences of a static ability that mean something only with the one before. */
final class Sequels {
    private Sequels() {}

    /** Returns the sentence's abilities, or null. One that says "instead" also changes the last of those that were read. */
    static @Nullable List<Ability> of(Ability.Static effect, Words sentence, List<Ability> read, TextContext context) {
        if (sentence.contain("they also")) {
            List<Ability> more = STATIC.read(
                    context.source.words(sentence.text().replace("they also", "~")), new TextContext(context.source));
            return more != null
                            && more.size() == 1
                            && more.get(0) instanceof Ability.Static also
                            && effect.condition() == Fact.ALWAYS
                    ? List.of(new Ability.Static(
                            effect.subject(),
                            also.modifications(),
                            also.condition(),
                            false,
                            effect.zones(),
                            also.text()))
                    : null;
        }
        int instead = sentence.indexOf("instead");
        List<Ability> other =
                instead < 0 ? null : STATIC.read(sentence.without(sentence.slice(instead, instead + 1)), context);
        if (other == null
                || other.size() != 1
                || !(other.get(0) instanceof Ability.Static special)
                || !special.subject().equals(effect.subject())
                || special.condition() == Fact.ALWAYS
                || !isBonus(special)
                || !isBonus(effect)) {
            return null;
        }
        read.set(read.size() - 1, Abilities.onlyIf(new Condition.Not(special.condition()), read.get(read.size() - 1)));
        return List.of(Abilities.onlyIf(effect.condition(), special));
    }

    private static boolean isBonus(Ability.Static effect) {
        return effect.modifications().stream().allMatch(Modification.Boost.class::isInstance);
    }

    /** "The same is true for protection" gives each such ability that any of those objects has. */
    static @Nullable List<Ability> eachInstance(String keyword, List<Ability> read, Words previous, Source source) {
        List<Ability> again =
                STATIC.read(source.words(previous.text().replaceFirst("flying", keyword)), new TextContext(source));
        if (read.size() != 1
                || again == null
                || !(again.get(0) instanceof Ability.Static effect)
                || !(effect.condition() instanceof Condition.Compare some)
                || !(some.left() instanceof Amount.Count lenders)
                || !some.equals(Build.exists(lenders.of()))) {
            return null;
        }
        Modification loan =
                new Modification.Borrow(lenders.of(), Modification.Borrowed.KEYWORD, keyword, "has their " + keyword);
        return List.of(
                new Ability.Static(effect.subject(), List.of(loan), Fact.ALWAYS, false, effect.zones(), effect.text()));
    }
}
