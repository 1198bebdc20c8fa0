package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EffectStep;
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
                            + " [with <keyword-name> | of the chosen (color|type)] would deal [combat] damage [to (you [and/or (creatures|permanents) you control] | <self> | <attached>)] this turn , [instead] <outcome> [instead] [. &(... this way) <rider>]",
                    m -> {
                        Words rest = m.words().from(m.words().indexOf("would"));
                        int comma = rest.indexOf(",");
                        String event = Rewriting.withoutName(rest.slice(0, comma - 2));
                        return against(
                                m,
                                "The next time it " + event + still(m) + ", "
                                        + Rewriting.withoutName(rest.from(comma + 1))
                                                .replaceFirst("\\.?$", "."));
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
        INSTRUCTION.extend(f -> f.add(
                "([prevent] the next _ damage that a source of your choice | the next time a source of your choice &(would deal damage to (any | target) | (!. _)* target)) (!. _)*",
                ShieldForms::linked));
        Subject chosen = EffectStep.CHOSEN_SOURCE;
        THING.extend(f -> f.put("the chosen source", chosen));
        SOME.extend(f -> f.put("the chosen source", chosen));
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
        String kind = kind(m);
        return kind.equals("source") ? "" : " while it's a " + kind;
    }

    /** Returns the source's description, without "of your choice". */
    private static String kind(Match m) {
        int after = m.words().indexOf("choice") + 1;
        Words more = m.words().slice(after, Math.max(after, m.words().indexOf("would")));
        return (m.words(NOUN).text() + " " + more.text()).strip();
    }

    /** 609.7a. */
    private static Subject sources(Filter kind) {
        return Build.union(List.of(
                Build.permanents(kind),
                new Subject.Each(Zone.STACK, Build.all(Quality.SPELL, kind)),
                new Subject.Each(Zone.COMMAND, Build.all(Build.not(Quality.FACE_DOWN), kind))));
    }

    /** An effect is about one thing, which here is its target. So the source is told by an effect of its own. */
    private static List<Instruction> linked(Match m) {
        Words words = m.context().source.words(m.text().replace("a source of your choice", "the chosen source"));
        List<Instruction> read = NotUnderstood.known(INSTRUCTION.read(words, m.context()));
        // A sentence that follows could be about the damage.
        if (read.size() != 1
                || !(read.get(0) instanceof Instruction.Lasting effect)
                || m.words().line().contains("this way")) {
            throw new NotUnderstood();
        }
        return List.of(new Instruction.OnEffects(new EffectStep.AgainstSource(sources(Quality.ANYTHING), effect)));
    }

    private static List<Instruction> against(Match m, String sentence) {
        Filter kind = NotUnderstood.known(NOUN.read(m.context().source.words(kind(m)), m.context()))
                .filter();
        m.readAgain();
        NotUnderstood.require(!m.words().contain("target | x"));

        m.context().loseTrack();
        return List.of(
                new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, sources(kind)),
                ContinuousEffectForms.lasting(sentence, Ref.RESULT, null, Until.END_OF_TURN, m));
    }
}
