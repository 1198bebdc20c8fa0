package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.LIMIT;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.RESTRICTION;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.text.build.AbilityZones;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.ConditionForms;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Restriction;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Activated abilities (602), and what limits their activation. */
public final class ActivatedAbilities {

    private ActivatedAbilities() {}

    /** Returns the ability, and any that its line holds about its cost. */
    public static List<Ability> read(Words line, String text, Source source) {
        List<Ability> abilities = new ArrayList<>();
        TextContext context = new TextContext(source);
        int colon = line.indexOf(":");
        Words price = line.slice(0, colon);
        if (price.list().stream()
                        .anyMatch(word -> word.key().contains("{x}")
                                || (word.key().endsWith("x") && word.key().length() <= 2))
                || price.contain(CostForms.SOME_COUNTERS)) {
            context.allowX();
        }
        List<Cost> costs = CostForms.costs(price, context);
        CostForms.offerPayment(costs, context);
        Set<Ability.Limit> limits = EnumSet.noneOf(Ability.Limit.class);
        Condition onlyIf = price.contain("remove one or more") ? Build.atLeast(Variable.X, 1) : Fact.ALWAYS;
        List<Words.Word> effect = new ArrayList<>();
        for (Words rest = line.from(colon + 1); !rest.isEmpty(); ) {
            Words sentence = rest.slice(0, rest.has(".") ? rest.indexOf(".") + 1 : rest.size());
            rest = rest.from(sentence.size());
            if (sentence.begin("activate | (any player | only ...) may activate | you can't activate")) {
                Restriction restriction = RESTRICTION.read(sentence, new TextContext(source));
                limits.addAll(restriction == null ? Set.of() : restriction.limits());
                onlyIf = Build.both(
                        onlyIf, restriction == null ? new Condition.Unread(sentence.text()) : restriction.condition());
            } else if (sentence.begin(
                    "this ability costs <mana> (less|more) to activate | spend only ... mana | this effect can't reduce")) {
                abilities.addAll(StaticAbilities.read(sentence, new TextContext(source)));
            } else if (sentence.begin("x can't be 0")) {
                onlyIf = Build.both(onlyIf, Build.atLeast(Variable.X, 1));
            } else {
                effect.addAll(sentence.list());
            }
        }
        Words words = new Words(line.line(), effect);
        Script script = ScriptReader.read(words, context);
        boolean loyalty = costs.stream().anyMatch(Cost.Loyalty.class::isInstance);
        boolean mana =
                !loyalty && script.targets().isEmpty() && words.contain("adds? (<mana> | ... mana | ... <mana>)");
        abilities.add(
                0,
                new Ability.Activated(
                        costs, script, Set.copyOf(limits), onlyIf, mana, AbilityZones.of(line, source), text));
        return abilities;
    }

    /** Adds what exhaust and power-up say of the ability that follows them (702.177a, 702.193a). */
    public static List<Ability> onlyOnce(Words label, List<Ability> read) {

        List<Ability> abilities = new ArrayList<>();
        for (Ability ability : read) {
            if (!(ability instanceof Ability.Activated it)) {
                abilities.add(ability);
                continue;
            }
            Set<Ability.Limit> limits = EnumSet.of(Ability.Limit.ONLY_ONCE);
            limits.addAll(it.limits());

            abilities.add(new Ability.Activated(
                    it.costs(), it.script(), Set.copyOf(limits), it.onlyIf(), it.mana(), it.zones(), it.text()));
            if (!label.begin("exhaust")) {
                Condition entered = new Condition.Matches(Subject.Ref.SELF, new Filter.Marked("entered", null));
                abilities.add(new Ability.CostChange(
                        Subject.Ref.SELF,
                        it.text(),
                        Ability.Change.LESS,
                        Ability.CostChange.OWN_MANA_COST,
                        Build.ONE,
                        entered,
                        Build.IN_PLAY,
                        it.text()));
            }
        }
        return abilities;
    }

    public static void restriction(Phrase.Forms<Restriction> f) {
        f.add(
                "(activate [this ability] | any player may activate this ability) [[but] <limit> ((, [and] | and) <limit>)*] [.]",
                m -> {
                    // "Only during their turn" would be read for the wrong player.
                    NotUnderstood.require(m.says("any") ? !m.words().contain("their | you | your") : m.has(LIMIT));
                    Set<Ability.Limit> limits =
                            m.says("any") ? EnumSet.of(Ability.Limit.ANY_PLAYER) : EnumSet.noneOf(Ability.Limit.class);
                    Condition condition = Fact.ALWAYS;
                    for (Restriction part : m.all(LIMIT)) {
                        limits.addAll(part.limits());
                        condition = Build.both(condition, part.condition());
                    }
                    return new Restriction(limits, condition);
                });
    }

    private static void before(Phrase.Forms<Restriction> f, String point, Step last) {
        f.put("only before " + point, new Restriction(Set.of(), ConditionForms.between(Step.UNTAP, last)));
    }

    public static void limit(Phrase.Forms<Restriction> f) {
        f.put(
                "only (as a sorcery | any time you could cast a sorcery)",
                new Restriction(Set.of(Ability.Limit.SORCERY_TIMING), Fact.ALWAYS));
        f.put("only once each turn", new Restriction(Set.of(Ability.Limit.ONCE_PER_TURN), Fact.ALWAYS));
        f.put("only once", new Restriction(Set.of(Ability.Limit.ONLY_ONCE), Fact.ALWAYS));
        f.put(
                "(only twice | no more than twice) each turn",
                new Restriction(Set.of(Ability.Limit.TWICE_PER_TURN), Fact.ALWAYS));
        f.put("only as an instant", new Restriction(Set.of(), Fact.ALWAYS));
        f.add("only during <period>", m -> new Restriction(Set.of(), m.get(PERIOD)));
        before(f, "attackers are declared", Step.BEGIN_COMBAT);
        before(f, "blockers are declared", Step.DECLARE_ATTACKERS);
        before(f, "the combat damage step", Step.DECLARE_BLOCKERS);
        before(f, "the end of combat step", Step.COMBAT_DAMAGE);
        before(f, "the end step", Step.MAIN2);
        f.put("only after combat", new Restriction(Set.of(), ConditionForms.between(Step.MAIN2, Step.CLEANUP)));
        f.add("only if <condition>", m -> new Restriction(Set.of(), m.get(CONDITION)));
    }
}
