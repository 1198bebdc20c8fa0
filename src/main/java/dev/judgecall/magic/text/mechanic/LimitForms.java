package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.LANDWALK;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Effects that limit how many creatures fight, how much is drawn, untapped or kept in hand, and what blocking costs. */
final class LimitForms {
    private LimitForms() {}

    static void extend() {
        // These come before the forms that take any other such words as unread.
        STATEMENT.prefer(LimitForms::statements);
        PREDICATE.prefer(LimitForms::predicates);
    }

    private static void statements(Phrase.Forms<List<Ability>> f) {
        f.add(
                "no more than <number> creatures? can (attack [you] | block) each combat",
                m -> of(
                        m.says("you") ? Ref.YOU : Ref.PLAYERS,
                        numbered(
                                m.says("block")
                                        ? RuleChange.BLOCKER_LIMIT
                                        : m.says("you") ? RuleChange.ATTACKED_LIMIT : RuleChange.ATTACKER_LIMIT,
                                m),
                        m));
        f.add("<whose> maximum hand size is <number>", m -> of(m.get(WHOSE), numbered(RuleChange.HAND_SIZE_SET, m), m));
        f.add(
                "if (a player | an opponent) would begin an extra turn , that player skips that turn instead",
                m -> of(
                        m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS,
                        RuleChangeForms.rule(RuleChange.SKIPS_EXTRA_TURNS, m.text()),
                        m));
        f.add("creatures with <landwalk> can be blocked as though they didn't have <landwalk>", m -> {
            NotUnderstood.require(m.get(LANDWALK, 0).equals(m.get(LANDWALK, 1))
                    && !m.get(LANDWALK).equals("land"));
            return ignoring(m.words(LANDWALK).text(), m);
        });
        f.add(
                "creatures with landwalk abilities can be blocked as though they didn't have those abilities",
                m -> ignoring(null, m));
    }

    private static void predicates(Phrase.Forms<List<Modification>> f) {
        f.add("can't draw more than <number> cards? each turn", m -> List.of(numbered(RuleChange.DRAW_LIMIT, m)));
        f.add(
                "can't untap more than <number> <noun> during (their|your) untap steps?",
                m -> List.of(new Modification.Rule(
                        RuleChange.UNTAP_LIMIT, m.get(NOUN).filter(), null, m.get(NUMBER), m.text())));
        f.add("""
can't [attack or] block unless (their controller | its controller | you) pays? <mana>
[for each (of those creatures | blocking creature they control) | <for-each>]""", LimitForms::costs);
    }

    private static List<Modification> costs(Match m) {
        Amount times = m.or(FOR_EACH, Build.ONE);
        NotUnderstood.require(!m.get(MANA).contains("x")
                && (times.equals(Build.ONE) || m.get(MANA).matches("\\{[0-9]+}")));
        String mana = m.words(MANA).text().toUpperCase(Locale.ROOT);
        String cost = m.words().from(m.words().indexOf("unless")).text();
        Modification block = new Modification.Rule(RuleChange.BLOCK_COSTS, null, mana, 0, "can't block " + cost, times);
        return m.says("attack")
                ? List.of(
                        new Modification.Rule(RuleChange.ATTACK_COSTS, null, mana, 0, "can't attack " + cost, times),
                        block)
                : List.of(block);
    }

    private static List<Ability> ignoring(@Nullable String landwalk, Match m) {
        return of(
                Build.permanents(Build.CREATURE),
                new Modification.Rule(RuleChange.LANDWALK_IGNORED, null, landwalk, 0, m.text()),
                m);
    }

    private static Modification numbered(RuleChange change, Match m) {
        return new Modification.Rule(change, null, null, m.get(NUMBER), m.text());
    }

    private static List<Ability> of(Subject subject, Modification change, Match m) {
        return List.of(new Ability.Static(
                subject,
                List.of(change),
                Condition.Fact.ALWAYS,
                false,
                m.context().source.home(),
                m.text()));
    }
}
