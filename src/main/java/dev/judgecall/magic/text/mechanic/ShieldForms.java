package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.build.Rewriting;
import dev.judgecall.magic.text.instruction.ContinuousEffectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Words;
import java.util.List;

/** Effects against a source of a player's choice (609.7), and damage that can't be prevented. */
final class ShieldForms {
    private static final String SOURCE = "an? <noun> of your choice";

    private ShieldForms() {}

    static void extend() {
        INSTRUCTION.extend(f -> {
            f.add(
                    "the next time " + SOURCE
                            + " would deal [combat] damage [to (you | <self> | <attached>)] this turn , [instead] <outcome> [instead] [. &(... this way) <rider>]",
                    m -> {
                        Words rest = m.words().from(m.words().indexOf("would"));
                        int comma = rest.indexOf(",");
                        String event = Rewriting.withoutName(rest.slice(0, comma - 2));
                        return against(
                                m,
                                "The next time it " + event + still(m) + ", "
                                        + Rewriting.withoutName(rest.from(comma + 1)) + ".");
                    });
            f.add(
                    "prevent all [combat] damage (" + SOURCE
                            + " would deal [to you] this turn | that would be dealt to you this turn by " + SOURCE
                            + ")",
                    m -> against(
                            m,
                            "If it would deal " + (m.says("combat") ? "combat " : "") + "damage"
                                    + (m.says("you") ? " to you" : "") + still(m) + ", prevent that damage."));
        });
        STATEMENT.extend(f ->
                f.add("[combat] damage (that would be dealt by <things> | &can't) can't be prevented", m -> {
                    NotUnderstood.require(m.has(THINGS) || m.says("combat"));
                    Modification rule = new Modification.Rule(
                            RuleChange.UNPREVENTABLE, null, null, m.says("combat") ? 1 : 0, m.text());
                    return List.of(new Ability.Static(
                            m.or(THINGS, Build.permanents()),
                            List.of(rule),
                            Fact.ALWAYS,
                            false,
                            m.context().source.home(),
                            m.text()));
                }));
    }

    /** The source must still fit its description when it deals the damage (609.7b). */
    private static String still(Match m) {
        return m.words(NOUN).size() == 1 && m.words(NOUN).has("source")
                ? ""
                : " while it's a " + m.words(NOUN).text();
    }

    private static List<Instruction> against(Match m, String sentence) {
        Filter kind = m.get(NOUN).filter();
        m.readAgain();
        NotUnderstood.require(!m.words().contain("target | x"));
        Subject sources = Build.union(
                List.of(Build.permanents(kind), new Subject.Each(Zone.STACK, Build.all(Quality.SPELL, kind))));
        m.context().loseTrack();
        return List.of(
                new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, sources),
                ContinuousEffectForms.lasting(sentence, Ref.RESULT, null, Until.END_OF_TURN, m));
    }
}
