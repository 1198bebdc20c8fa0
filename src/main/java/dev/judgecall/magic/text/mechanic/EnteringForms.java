package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Match;
import java.util.List;
import java.util.Set;

/** The ways in which a permanent enters that leave its controller a choice or a cost (614.12). */
final class EnteringForms {

    private EnteringForms() {}

    static void extend() {
        STATEMENT.extend(f -> {
            f.add(
                    "as <self> enters [the battlefield] , you may pay <number> life . if you don't , it enters [the battlefield] tapped",
                    m -> {
                        Amount life = new Amount.Fixed(m.get(NUMBER));
                        return List.of(own(
                                new Instead.EnterEither(
                                        new Condition.Compare(
                                                new Amount.Total(Stat.LIFE, Ref.YOU), Comparison.AT_LEAST, life),
                                        List.of(new Instruction.Counted(CountedKind.PAY_LIFE, Ref.YOU, life)),
                                        Instead.Simple.UNCHANGED,
                                        Instead.Simple.ENTER_TAPPED),
                                false,
                                m));
                    });
            f.add(
                    "<self> enters with a +1/+1 counter on it or rioting",
                    m -> List.of(own(
                            new Instead.EnterEither(
                                    Fact.ALWAYS,
                                    List.of(),
                                    new Instead.EnterWithCounters("+1/+1", Build.ONE),
                                    new Instead.EnterDesignated("rioting")),
                            false,
                            m)));
            f.add(
                    "<self> devours <noun> for <number> counters each",
                    m -> List.of(own(new Instead.Devour(m.get(NOUN).filter(), m.get(NUMBER)), false, m)));
        });
        PLAIN_ADJECTIVE.extend(f -> f.add("rioting", m -> new Filter.Designated(m.key())));
    }

    static Ability own(Instead instead, boolean optional, Match m) {
        return new Ability.Replacement(
                EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF).moving(Set.of(), Build.IN_PLAY),
                Fact.ALWAYS,
                instead,
                List.of(),
                optional,
                Build.EVERYWHERE,
                m.text());
    }
}
