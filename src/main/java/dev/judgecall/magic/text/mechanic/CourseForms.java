package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.STATIC;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CourseChange;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.phrase.EventClause;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Extra and skipped turns, phases and steps, the untap step, and day and night. */
final class CourseForms {
    private static final String HELD = "skips next untap";

    private CourseForms() {}

    static void extend() {
        PLAYER_INSTRUCTION.extend(f -> {
            f.add("takes? (an | <number>) extra turns? after this one", m -> {
                long turns = m.or(NUMBER, 1L);
                NotUnderstood.require(turns < 10);
                return Collections.nCopies(
                        (int) turns,
                        change(CourseChange.EXTRA_TURN, m.context().actor().who(), ""));
            });
            f.add(
                    "skips? (your|their) next (turn | draw step | untap step | combat phase)",
                    m -> List.of(change(CourseChange.SKIP, m.context().actor().who(), skipped(m))));
        });
        INSTRUCTION.extend(CourseForms::instructions);
        STATEMENT.extend(CourseForms::statements);
        // The condition is on the option, and no longer holds once that has been taken.
        STATIC.prefer(f -> f.add("if <condition> , you may exert it as it attacks [. when you do , <rest>]", m -> {
            NotUnderstood.require(m.words(CONDITION).begin("<self>"));
            return exerting(m.get(CONDITION), m);
        }));
        CLAIM.extend(f -> {
            f.put("it's day", Fact.DAY);
            f.put("it's the first combat phase of the turn", Fact.FIRST_COMBAT);
            f.put("it's night", Fact.NIGHT);
            f.put("it's neither day nor night", new Condition.Not(new Condition.AnyOf(List.of(Fact.DAY, Fact.NIGHT))));
        });
        EVENT.extend(f -> f.put(
                "day becomes night or night becomes day",
                EventClause.of(
                        EventPattern.of(EventKind.KEYWORD_ACTION, Ref.PLAYERS).ofCounter("dusk or dawn"))));
    }

    private static String skipped(Match m) {
        return m.says("turn")
                ? "turn"
                : (m.says("draw")
                                ? Step.DRAW
                                : m.says("untap") ? Step.UNTAP : m.says("upkeep") ? Step.UPKEEP : Step.BEGIN_COMBAT)
                        .toString();
    }

    private static Instruction change(CourseChange change, Subject players, String what) {
        return new Instruction.ChangeCourse(change, players, what);
    }

    private static void instructions(Phrase.Forms<List<Instruction>> f) {
        f.add("""
                [after this [main | combat] phase ,] there (is|'s) an additional combat phase [after this phase]
                [[,] followed by an additional main phase]""", m -> {
            NotUnderstood.require(m.says("after"));
            Instruction extra = change(
                    m.says("followed") ? CourseChange.EXTRA_COMBAT_AND_MAIN : CourseChange.EXTRA_COMBAT, Ref.YOU, "");
            return List.of(
                    m.words().begin("after this main")
                            ? new Instruction.If(
                                    new Condition.During(Set.of(Step.MAIN1, Step.MAIN2)), List.of(extra), List.of())
                            : extra);
        });
        f.add(
                "after the second main phase this turn , there (is|'s) an additional combat phase [followed by an additional main phase]",
                m -> List.of(change(
                        m.says("followed") ? CourseChange.EXTRA_COMBAT_AND_MAIN : CourseChange.EXTRA_COMBAT,
                        Ref.YOU,
                        "second main phase")));
        f.put("end the turn", List.of(change(CourseChange.END_TURN, Ref.YOU, "")));
        f.add(
                "it becomes (day|night)",
                m -> List.of(change(CourseChange.SET_TIME, Ref.YOU, m.words().key(2))));
        f.add(
                "[<actors>] (doesn't|don't) untap during (its controller's | their controller's | their controllers's | your) next untap steps?",
                m -> {
                    Subject held =
                            m.has(ACTORS) ? m.get(ACTORS) : m.context().actor().who();
                    NotUnderstood.require(!m.context().sortOf(held).mayBePlayer());
                    return List.of(new Instruction.Designate(held, m.says("your") ? "exerted" : HELD));
                });
        f.add("tap or untap <thing>", m -> {
            Subject one = SubjectForms.single(m.get(THING), m.context());
            NotUnderstood.require(m.context().innermost(Frame.Option.class).isPresent());
            return List.of(new Instruction.If(
                    new Condition.Matches(one, Quality.TAPPED),
                    List.of(new Instruction.Plain(PlainKind.UNTAP, one)),
                    List.of(new Instruction.Plain(PlainKind.TAP, one))));
        });
    }

    private static void statements(Phrase.Forms<List<Ability>> f) {
        f.add(
                "[<player>] skips? (your|their) (draw|untap|upkeep) steps? | players skip their (draw|untap|upkeep) steps",
                m -> rule(
                        m.says("players") ? Ref.PLAYERS : m.or(PLAYER, Ref.YOU),
                        new Modification.Rule(RuleChange.SKIPS_STEP, null, skipped(m), 0, m.text()),
                        m));
        f.add(
                "you may choose not to untap <self> during your untap step",
                m -> rule(Ref.SELF, RuleChangeForms.rule(RuleChange.MAY_STAY_TAPPED, m.text()), m));
        f.add(
                "untap <things> during each (other player | opponent) 's untap step",
                m -> rule(m.get(THINGS), RuleChangeForms.rule(RuleChange.UNTAPS_ON_OTHERS_TURNS, m.text()), m));
        f.add("you may exert <self> as (it|he|she) attacks [. when you do , <rest>]", m -> exerting(Fact.ALWAYS, m));
        f.add("all creatures able to block <things> do so", m -> rule(m.get(THINGS), RuleChangeForms.LURE, m));
        f.add(
                "you may have <things> assign (its|their|his) combat damage as though (it|they|he) weren't blocked",
                m -> rule(m.get(THINGS), RuleChangeForms.rule(RuleChange.ASSIGNS_AS_UNBLOCKED, m.text()), m));
        f.add(
                "if it's neither day nor night , it becomes day as <self> enters",
                m -> List.of(new Ability.Replacement(
                        EventPattern.of(EventKind.ZONE_CHANGE, Ref.SELF).moving(Set.of(), Build.IN_PLAY),
                        new Condition.Not(new Condition.AnyOf(List.of(Fact.DAY, Fact.NIGHT))),
                        Instead.Simple.UNCHANGED,
                        List.of(change(CourseChange.SET_TIME, Ref.YOU, "day")),
                        false,
                        Build.EVERYWHERE,
                        m.text())));
    }

    private static List<Ability> rule(Subject subject, Modification change, Match m) {
        return List.of(new Ability.Static(
                subject, List.of(change), Fact.ALWAYS, false, m.context().source.home(), m.text()));
    }

    private static List<Ability> exerting(Condition condition, Match m) {
        List<Ability> may = List.of(Abilities.onlyIf(
                condition,
                rule(Ref.SELF, RuleChangeForms.rule(RuleChange.MAY_BE_EXERTED, "may be exerted"), m)
                        .get(0)));
        if (!m.has(REST)) {
            return may;
        }
        Source source = m.context().source;
        return Build.join(
                may,
                source.inner(source.title(), source.type())
                        .read("Whenever you exert ~, " + m.get(REST).text()));
    }
}
