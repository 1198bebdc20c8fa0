package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSE;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;

import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import java.util.List;

/** Effects that last for as long as their object has a counter or stays as it is (611.2b), or through a certain player's next untap step. */
final class DurationForms {
    private static final String HAS = "has an? <counter-kind> counter on it";
    private static final String STATE = "(enchanted | equipped | tapped)";

    private DurationForms() {}

    static void extend() {
        // The words in which a position stores the duration.
        PREDICATE.extend(
                f -> f.add("needs an? <counter-kind> counter for that", m -> List.of(needs(m.get(COUNTER_KIND)))));
        PREDICATE.extend(f -> f.add("needs to be " + STATE + " for that", m -> List.of(needs(m))));
        CLAUSE.extend(f -> {
            f.add(
                    "<instruction> for as long as (it | that (creature | permanent | land | artifact)) (" + HAS
                            + " | (is | remains) " + STATE + ")",
                    DurationForms::whileCounted);
            f.add("for as long as (that _ | it) " + HAS + " , &it <instruction>", DurationForms::whileCounted);
        });
        INSTRUCTION.extend(f -> f.add(
                "&(those creatures) <actors> don't untap during that player's next untap step",
                m -> List.of(new Instruction.Designate(m.get(ACTORS), "exerted"))));
    }

    private static List<Instruction> whileCounted(Match m) {
        List<Instruction> steps = m.get(INSTRUCTION);
        List<Modification> duration = List.of(m.has(COUNTER_KIND) ? needs(m.get(COUNTER_KIND)) : needs(m));
        if (steps.size() == 1 && steps.get(0) instanceof Instruction.EntersAs as && m.has(COUNTER_KIND)) {
            return List.of(new Instruction.EntersAs(Build.join(as.modifications(), duration), as.text()));
        }
        if (steps.size() != 1
                || !(steps.get(0) instanceof Instruction.Continuous effect)
                || effect.until() != Until.FOREVER
                || (m.context().sortOf(effect.subject()).plural() && !m.words().begin("each"))
                || effect.subject() == Subject.Ref.SELF
                || m.words(INSTRUCTION).contain("<self>")) {
            throw new NotUnderstood();
        }
        return List.of(new Instruction.Continuous(
                effect.subject(), Build.join(effect.modifications(), duration), Until.FOREVER));
    }

    private static Modification needs(Match m) {
        Quality state = m.says("tapped") ? Quality.TAPPED : m.says("equipped") ? Quality.EQUIPPED : Quality.ENCHANTED;
        return new Modification.Rule(
                RuleChange.LASTS_WHILE, state, null, 0, "needs to be " + Lexicon.lower(state) + " for that");
    }

    private static Modification needs(String counter) {
        return new Modification.Rule(
                RuleChange.NEEDS_COUNTER, null, counter, 0, "needs a " + counter + " counter for that");
    }
}
