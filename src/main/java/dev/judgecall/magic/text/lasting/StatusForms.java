package dev.judgecall.magic.text.lasting;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EffectStep;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.instruction.ContinuousEffectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;
import java.util.Set;

/** What a permanent is from some point on: suspected, haunted, unable to untap or to transform. */
final class StatusForms {
    private static final Filter SUSPECTED = new Filter.Designated(CardStep.SUSPECTED);

    private StatusForms() {}

    static void extend() {
        PLAIN_ADJECTIVE.extend(f -> {
            f.put("suspected", SUSPECTED);
            f.put("stickered", new Filter.Designated("stickered"));
        });
        INSTRUCTION.extend(StatusForms::instructions);
        PREDICATE.prefer(f -> {
            f.add(
                    "can't (become untapped | untap !(more | during))",
                    m -> Statics.rule(RuleChange.CANT_UNTAP, null, m));
            f.add("can't transform", m -> Statics.rule(RuleChange.CANT_TRANSFORM, null, m));
            f.add(
                    "can't draw cards [or gain life]",
                    m -> Build.join(
                            List.of(new Modification.Rule(RuleChange.DRAW_LIMIT, null, null, 0, "can't draw cards")),
                            m.says("gain")
                                    ? List.of(RuleChangeForms.rule(RuleChange.CANT_GAIN_LIFE, "can't gain life"))
                                    : List.<Modification>of()));
        });
        STATEMENT.extend(f -> {
            f.add(
                    "<counter-kind> counters can't be removed from <things>",
                    m -> Statics.of(
                            m.get(THINGS),
                            List.of(new Modification.Rule(
                                    RuleChange.KEEPS_COUNTERS, null, m.get(COUNTER_KIND), 0, m.text())),
                            m));
            f.add(
                    "damage isn't removed from <things> during cleanup steps",
                    m -> Statics.of(m.get(THINGS), Statics.rule(RuleChange.KEEPS_DAMAGE, null, m), m));
            f.add(
                    "counters remain on <self> as it moves to any zone other than a player's hand or library",
                    m -> List.of(Abilities.in(
                            Build.EVERYWHERE,
                            Statics.of(Ref.SELF, Statics.rule(RuleChange.CARRIES_COUNTERS, null, m), m)
                                    .get(0))));
        });
        CLAIM.extend(f -> f.add("(<self> | it) hasn't dealt damage yet", m -> {
            NotUnderstood.require(m.has(SELF) || Statics.as(REFERENCE, "it", m) == Ref.SELF);
            m.context().mention(Ref.SELF);
            return new Condition.Assuming(
                    new Condition.Matches(Ref.SELF, Build.not(new Filter.Designated(EffectStep.HAS_DEALT_DAMAGE))),
                    "120.1",
                    "is taken to have dealt no damage yet. `designations: [has dealt damage]` would state that it has");
        }));
        haunt();
    }

    private static void instructions(Phrase.Forms<List<Instruction>> f) {
        // 701.60d
        f.add(
                "suspect <things>",
                m -> List.of(new Instruction.Designate(
                        new Subject.Where(m.get(THINGS), new Condition.Matches(Ref.IT, Build.not(SUSPECTED))),
                        CardStep.SUSPECTED)));
        f.add(
                "<actors> (is | are | 's | becomes?) no longer suspected",
                m -> List.of(new Instruction.Designate(m.get(ACTORS), CardStep.SUSPECTED, false)));
        f.add(
                "<term> [and <term>] <player> controls don't untap during (their | that player's | the player's) next untap step",
                m -> {
                    String what = m.words()
                            .slice(
                                    0,
                                    m.words()
                                            .list()
                                            .indexOf(m.words(PLAYER).list().get(0)))
                            .text();
                    m.passOver(TERM);
                    return untapping(what, m.get(PLAYER), m);
                });
        f.add("<term> don't untap during <player> 's next untap step", m -> {
            m.passOver(TERM);
            NotUnderstood.require(m.words(TERM).begin("creatures | lands | artifacts | permanents")
                    && Statics.before(m).matches("(.*\\. )?"));
            return untapping(m.words(TERM).text(), m.get(PLAYER), m);
        });
    }

    /** A change of rules also holds for what the player comes to control later (611.2c). */
    private static List<Instruction> untapping(String what, Subject players, Match m) {
        String sentence = Character.toUpperCase(what.charAt(0)) + what.substring(1)
                + " you control don't untap during your untap step.";
        return Statics.step(new EffectStep.ForPlayers(
                players, ContinuousEffectForms.lasting(sentence, null, null, Until.END_OF_YOUR_NEXT_TURN, m)));
    }

    /** 702.55. */
    private static void haunt() {
        KEYWORD.prefer(f -> f.add("haunt", m -> {
            boolean spell = m.context().source.spell();
            EventPattern buried = EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF)
                    .moving(Set.of(spell ? Zone.STACK : Zone.BATTLEFIELD), Set.of(Zone.GRAVEYARD));
            Script script = new Script(
                    List.of(new Script.Target(Build.permanents(Build.CREATURE), 1, 1, false, "target creature")),
                    Statics.step(new EffectStep.Haunt(new Subject.Targeted(0))));
            Condition when =
                    spell ? new Condition.Matches(Ref.SELF, new Filter.Marked(EffectStep.RESOLVED, null)) : Fact.ALWAYS;
            return List.of(
                    new Ability.Keyword("haunt", null, 0, m.text()),
                    new Ability.Triggered(
                            List.of(buried),
                            when,
                            Fact.ALWAYS,
                            script,
                            List.of(),
                            false,
                            Set.of(spell ? Zone.GRAVEYARD : Zone.BATTLEFIELD),
                            m.text()));
        }));
        SOME.prefer(f -> f.add("the creature (this card | it) haunts", m -> {
            Condition unstated = new Condition.Assuming(
                    new Condition.Not(Build.exists(Build.permanents(Quality.LINKED))),
                    "702.55b",
                    "is taken to haunt nothing. An effect \"" + RuleChangeForms.LINKED
                            + "\" on a creature would state that it does");
            // The second part never holds. It is there to say what is assumed.
            Condition never = Build.both(unstated, new Condition.Not(Fact.ALWAYS));
            return Build.permanents(
                    Build.such(new Condition.InZone(Ref.SELF, Zone.EXILE)),
                    Build.anyOf(List.of(Quality.LINKED, Build.such(never))));
        }));
    }
}
