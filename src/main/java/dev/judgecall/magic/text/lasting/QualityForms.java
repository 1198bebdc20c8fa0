package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.QUALITY;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.NotUnderstood;
import java.util.List;

/** What protection and hexproof are from, where the game has to say. The holder is {@code EACH} there. */
final class QualityForms {
    private static final Amount VALUE = new Amount.Total(Stat.MANA_VALUE, Ref.IT);

    static final Condition EVEN =
            new Condition.Compare(Build.times(2, new Amount.Quotient(VALUE, 2, false)), Comparison.EQUAL, VALUE);

    private QualityForms() {}

    static void extend() {
        QUALITY.prefer(f -> {
            f.put("[each of] its colors", from(new Filter.Shares(Aspect.COLOR, Ref.EACH)));
            f.put("the last chosen color", from(Quality.CHOSEN_COLOR));
            f.put("the chosen card type", from(Quality.CHOSEN_TYPE));
            f.put("ring-bearers", from(new Filter.Designated(CardStep.RING_BEARER)));
            f.add("(the colors of | each (color | mana value | card type) among) <term> you control", m -> {
                // "You" controls what gave the ability, which need not be what has it.
                Subject among = Build.permanents(
                        m.get(TERM).filter(), new Filter.ControlledBy(new Subject.ControllerOf(Ref.SELF)));
                NotUnderstood.require(!m.context().resolving());
                return from(new Filter.Shares(
                        m.says("value") ? Aspect.MANA_VALUE : m.says("type") ? Aspect.CARD_TYPE : Aspect.COLOR, among));
            });
            f.add("each of the exiled card's (card types | colors)", m -> {
                NotUnderstood.require(!m.context().resolving());
                return from(new Filter.Shares(m.says("colors") ? Aspect.COLOR : Aspect.CARD_TYPE, Ref.LINKED_CARD));
            });
            f.put(
                    "each mana value other than the chosen number",
                    from(Build.not(new Filter.Measures(Stat.MANA_VALUE, Comparison.EQUAL, Variable.CHOSEN_NUMBER))));
            f.add("each mana value of the chosen quality", m -> {
                Condition odd = new Condition.Chose("mode", "odd");
                return from(Build.such(new Condition.AnyOf(
                        List.of(Build.both(odd, new Condition.Not(EVEN)), Build.both(new Condition.Not(odd), EVEN)))));
            });
        });
    }

    private static Subject from(Filter quality) {
        return new Subject.Each(null, quality);
    }
}
