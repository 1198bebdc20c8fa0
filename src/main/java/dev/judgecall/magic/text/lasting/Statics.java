package dev.judgecall.magic.text.lasting;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the forms of this package have in common. */
final class Statics {
    private Statics() {}

    static List<Ability> of(Subject subject, List<Modification> changes, Match m) {
        return List.of(new Ability.Static(
                subject, changes, Fact.ALWAYS, false, m.context().source.home(), m.text()));
    }

    static List<Modification> rule(RuleChange change, @Nullable Filter filter, Match m) {
        return List.of(new Modification.Rule(change, filter, null, 0, m.text()));
    }

    static List<Instruction> step(EffectStep step) {
        return List.of(new Instruction.OnEffects(step));
    }

    /** Reads other words that mean the same as all of the form's. */
    static <T> T as(Phrase<T> phrase, String words, Match m) {
        m.readAgain();
        return NotUnderstood.known(phrase.read(m.context().source.words(words), m.context()));
    }

    /** Returns the line up to the form's words. */
    static String before(Match m) {
        return m.words().line().substring(0, m.words().start());
    }
}
