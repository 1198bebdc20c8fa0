package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.CONDITION;
import static dev.judgecall.magic.text.Grammar.COST;
import static dev.judgecall.magic.text.Grammar.COSTS;
import static dev.judgecall.magic.text.Grammar.COUNTERS;
import static dev.judgecall.magic.text.Grammar.ENERGY;
import static dev.judgecall.magic.text.Grammar.LIMIT;
import static dev.judgecall.magic.text.Grammar.NOUN;
import static dev.judgecall.magic.text.Grammar.PERIOD;
import static dev.judgecall.magic.text.Grammar.QUANTITY;
import static dev.judgecall.magic.text.Grammar.RESTRICTION;
import static dev.judgecall.magic.text.Grammar.SELF;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Activated abilities (602), and costs. */
final class Activations {
    /** What "Activate only …" says. */
    record Restriction(Set<Ability.Limit> limits, Condition condition) {}

    private Activations() {}

    static Ability read(Words line, String text, Source source) {
        Scope scope = new Scope(source);
        int colon = line.indexOf(":");
        Words price = line.slice(0, colon);
        if (price.list().stream()
                .anyMatch(word -> word.key().contains("{x}")
                        || (word.key().endsWith("x") && word.key().length() <= 2))) {
            scope.allowX();
        }
        List<Cost> costs = costs(price, scope);
        scope.payment = payment(costs);
        Set<Ability.Limit> limits = EnumSet.noneOf(Ability.Limit.class);
        Condition onlyIf = Fact.ALWAYS;
        List<Words.Word> effect = new ArrayList<>();
        for (Words rest = line.from(colon + 1); !rest.isEmpty(); ) {
            Words sentence = rest.slice(0, rest.has(".") ? rest.indexOf(".") + 1 : rest.size());
            rest = rest.from(sentence.size());
            if (sentence.begin("activate | (any player | only ...) may activate | you can't activate")) {
                Restriction restriction = RESTRICTION.read(sentence, new Scope(source));
                limits.addAll(restriction == null ? Set.of() : restriction.limits());
                onlyIf = Build.both(
                        onlyIf, restriction == null ? new Condition.Unread(sentence.text()) : restriction.condition());
            } else if (!sentence.begin("this ability costs <mana> (less|more) to activate | spend only ... mana")) {
                effect.addAll(sentence.list());
            }
        }
        Words words = new Words(line.line(), effect);
        Script script = Scripts.read(words, scope);
        boolean loyalty = costs.stream().anyMatch(Cost.Loyalty.class::isInstance);
        boolean mana =
                !loyalty && script.targets().isEmpty() && words.contain("adds? (<mana> | ... mana | ... <mana>)");
        return new Ability.Activated(costs, script, Set.copyOf(limits), onlyIf, mana, Zones.of(line, source), text);
    }

    static String payment(List<Cost> costs) {
        List<String> ways = new ArrayList<>();
        for (Cost cost : costs) {
            if (cost instanceof Cost.Sacrifice sacrifice) {
                ways.add(sacrifice.amount().equals(Build.ONE) ? "sacrificed" : "");
            } else if (cost instanceof Cost.TapChosen tap) {
                ways.add(tap.amount().equals(Build.ONE) ? "tapped" : "");
            } else if (cost instanceof Cost.MoveChosen move) {
                ways.add(move.amount().equals(Build.ONE) && move.to() == Zone.EXILE ? "exiled" : "");
            }
        }
        return ways.size() == 1 ? ways.get(0) : "";
    }

    static List<Cost> costs(Words price, Scope scope) {
        List<Cost> whole = COSTS.read(price, scope);
        if (whole != null) {
            return whole;
        }
        List<Cost> costs = new ArrayList<>();
        for (Words part : price.split(",")) {
            Cost cost = COST.read(part, scope);
            costs.add(cost == null ? new Cost.Unread(part.text()) : cost);
        }
        scope.mention(Ref.ANY, Scope.Sort.EITHER, "");
        return costs.isEmpty() ? List.of(new Cost.Unread(price.text())) : List.copyOf(costs);
    }

    static void costList(Phrase.Forms<List<Cost>> f) {
        f.add("<cost> ((, [and] | and) <cost>)*", m -> m.all(COST));
    }

    static void cost(Phrase.Forms<Cost> f) {
        f.put("[pay] <mana> [or <mana>]", Cost.Simple.MANA);
        f.put("{t}", Cost.Simple.TAP);
        f.put("{q}", Cost.Simple.UNTAP);
        ofSelf(f, "sacrifice (<self> | it)", Cost.Simple.SACRIFICE_SELF);
        ofSelf(f, "discard <self>", Cost.Simple.DISCARD_SELF);
        ofSelf(f, "exile <self> [from your (graveyard|hand)]", Cost.Simple.EXILE_SELF);
        ofSelf(f, "return <self> to its owner's hand", Cost.Simple.RETURN_SELF_TO_HAND);
        f.put("discard your hand", Cost.Simple.DISCARD_HAND);
        f.word(
                word -> word.key().equals("0") || Lexicon.half(word.key(), true),
                m -> new Cost.Loyalty(Terminals.signed(m.key(), m.scope())));
        f.add("pay <quantity> life", m -> new Cost.PayLife(m.get(QUANTITY)));
        f.add("pay <energy>", m -> new Cost.RemoveCounters(Ref.YOU, "energy", m.get(ENERGY)));
        f.add("sacrifice (<quantity> | another) <noun> [or an? <noun>]", m -> {
            List<Filter> kinds =
                    new ArrayList<>(m.all(NOUN).stream().map(Noun::filter).toList());
            if (m.says("another")) {
                kinds.set(0, Build.all(kinds.get(0), Build.not(new Filter.Among(Ref.SELF))));
            }
            m.scope().mention(Ref.ANY, Scope.Sort.EITHER, "");
            return new Cost.Sacrifice(m.or(QUANTITY, Build.ONE), Build.anyOf(kinds));
        });
        f.add(
                "discard <quantity> <noun>",
                m -> new Cost.Discard(m.get(QUANTITY), m.get(NOUN).filter()));
        f.add("(remove <counters> from | put <counters> on) <self>", m -> {
            Actions.Counters counters = m.get(COUNTERS);
            Subject self = m.get(SELF);
            return m.says("put")
                    ? new Cost.AddCounters(counters.kind(), counters.amount())
                    : new Cost.RemoveCounters(self, counters.kind(), counters.amount());
        });
        f.add(
                "(tap | exile | return) (<quantity> | another) <noun> [to (its owner's | their (owner|owners)'s) hands?]",
                m -> {
                    Noun noun =
                            m.says("another") ? m.get(NOUN).with(Build.not(new Filter.Among(Ref.SELF))) : m.get(NOUN);
                    NotUnderstood.require(noun.located()
                            && m.words(NOUN).contain("you control | your")
                            && m.says("return") == m.says("to")
                            && (!m.says("tap") || m.words().has("untapped")));
                    m.scope().mention(Ref.ANY, Scope.Sort.EITHER, "");
                    Amount amount = m.or(QUANTITY, Build.ONE);
                    return m.says("tap")
                            ? new Cost.TapChosen(amount, noun.subject())
                            : new Cost.MoveChosen(amount, noun.subject(), m.says("exile") ? Zone.EXILE : Zone.HAND);
                });
        f.add(
                "tap any number of <noun> with total power <quantity> or greater",
                m -> new Cost.TapPower(m.get(QUANTITY), m.get(NOUN).subject()));
    }

    private static void ofSelf(Phrase.Forms<Cost> f, String template, Cost cost) {
        f.add(template, m -> {
            m.scope().mention(Ref.SELF, Scope.Sort.OBJECT, m.text());
            return cost;
        });
    }

    static void restriction(Phrase.Forms<Restriction> f) {
        f.add("activate [this ability] <limit> ((, [and] | and) <limit>)* [.]", m -> {
            Set<Ability.Limit> limits = EnumSet.noneOf(Ability.Limit.class);
            Condition condition = Fact.ALWAYS;
            for (Restriction part : m.all(LIMIT)) {
                limits.addAll(part.limits());
                condition = Build.both(condition, part.condition());
            }
            return new Restriction(limits, condition);
        });
    }

    private static void before(Phrase.Forms<Restriction> f, String point, Step last) {
        f.put("only before " + point, new Restriction(Set.of(), Conditions.between(Step.UNTAP, last)));
    }

    static void limit(Phrase.Forms<Restriction> f) {
        f.put(
                "only (as a sorcery | any time you could cast a sorcery)",
                new Restriction(Set.of(Ability.Limit.SORCERY_TIMING), Fact.ALWAYS));
        f.put("only once each turn", new Restriction(Set.of(Ability.Limit.ONCE_PER_TURN), Fact.ALWAYS));
        f.put("only as an instant", new Restriction(Set.of(), Fact.ALWAYS));
        f.add("only during <period>", m -> new Restriction(Set.of(), m.get(PERIOD)));
        before(f, "attackers are declared", Step.BEGIN_COMBAT);
        before(f, "blockers are declared", Step.DECLARE_ATTACKERS);
        before(f, "the combat damage step", Step.DECLARE_BLOCKERS);
        before(f, "the end of combat step", Step.COMBAT_DAMAGE);
        before(f, "the end step", Step.MAIN2);
        f.put("only after combat", new Restriction(Set.of(), Conditions.between(Step.MAIN2, Step.CLEANUP)));
        f.add("only if <condition>", m -> new Restriction(Set.of(), m.get(CONDITION)));
    }
}
