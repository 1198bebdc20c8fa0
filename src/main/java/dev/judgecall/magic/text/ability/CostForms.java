package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.COST;
import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.ENERGY;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.WordForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.SomeCounters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The costs of activated abilities, and additional costs (118). */
public final class CostForms {
    private CostForms() {}

    /** Lets the text say "the sacrificed creature" of the one object that the player chose to pay with. */
    public static void offerPayment(List<Cost> costs, TextContext context) {
        List<Cost> chosen = costs.stream()
                .filter(cost -> cost instanceof Cost.Sacrifice
                        || cost instanceof Cost.TapChosen
                        || cost instanceof Cost.MoveChosen
                        || cost instanceof Cost.TapPower)
                .toList();
        Cost only = chosen.size() == 1 ? chosen.get(0) : Cost.Simple.TAP;
        TextContext.Saved before = context.save();
        if (only instanceof Cost.Sacrifice sacrifice && sacrifice.amount().equals(Build.ONE)) {
            context.mentions().add(Ref.IT, Sort.of(Zone.BATTLEFIELD, sacrifice.filter()), Mention.Role.SACRIFICED);
        } else if (only instanceof Cost.TapChosen tap && tap.amount().equals(Build.ONE)) {
            context.mentions().add(Ref.IT, Sort.PERMANENT, Mention.Role.TAPPED);
        } else if (only instanceof Cost.MoveChosen move && move.amount().equals(Build.ONE) && move.to() == Zone.EXILE) {
            context.mentions().add(Ref.IT, Sort.OBJECT, Mention.Role.EXILED);
        }
        context.leaveBranch(before);
        context.mentions().nextClause();
    }

    public static List<Cost> costs(Words price, TextContext context) {
        List<Cost> whole = COSTS.read(price, context);
        if (whole != null) {
            return whole;
        }
        List<Cost> costs = new ArrayList<>();
        for (Words part : price.split(",")) {
            Cost cost = COST.read(part, context);
            costs.add(cost == null ? new Cost.Unread(part.text()) : cost);
        }
        context.loseTrack();
        return costs.isEmpty() ? List.of(new Cost.Unread(price.text())) : List.copyOf(costs);
    }

    public static void costList(Phrase.Forms<List<Cost>> f) {
        f.add("<cost> ((, [and] | and) <cost>)*", m -> m.all(COST));
        f.add("<cost> (, <cost>)* [,] or <cost>", m -> {
            NotUnderstood.require(m.count(COST) == 2 || m.words().contain(", or"));
            return List.of(new Cost.Either(m.all(COST), m.text()));
        });
    }

    public static void cost(Phrase.Forms<Cost> f) {
        f.add("[pay] <mana>", m -> new Cost.Mana(m.get(MANA).toUpperCase(Locale.ROOT)));
        f.put("pay its mana cost", Cost.Simple.OWN_MANA_COST);
        f.put("choose an opponent", Cost.Simple.CHOOSE_OPPONENT);
        f.add("reveal <quantity> <noun>", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(m.words(NOUN).contain("(from|in) your hand"));
            m.context().loseTrack();
            return new Cost.Reveal(m.get(QUANTITY), noun.subject());
        });
        f.add("behold <quantity> <noun>", m -> {
            Filter kind = m.get(NOUN).filter();
            m.context().loseTrack();
            return new Cost.Reveal(
                    m.get(QUANTITY),
                    Build.union(List.of(
                            Build.permanents(kind, Build.YOURS),
                            new Subject.Each(Zone.HAND, Build.all(new Filter.OwnedBy(Ref.YOU), kind)))));
        });
        f.add("pay life equal to <amount>", m -> new Cost.PayLife(m.get(AMOUNT)));
        f.add("mill <quantity> cards?", m -> performed(m, CountedKind.MILL, Stat.LIBRARY_SIZE));
        f.add("discard <quantity> cards? at random", m -> performed(m, CountedKind.DISCARD_AT_RANDOM, Stat.HAND_SIZE));
        f.put("{t}", Cost.Simple.TAP);
        f.put("{q}", Cost.Simple.UNTAP);
        ofSelf(f, "sacrifice (<self> | it)", Cost.Simple.SACRIFICE_SELF);
        ofSelf(f, "discard <self>", Cost.Simple.DISCARD_SELF);
        ofSelf(f, "exile <self> [from your (graveyard|hand)]", Cost.Simple.EXILE_SELF);
        ofSelf(f, "return <self> to its owner's hand", Cost.Simple.RETURN_SELF_TO_HAND);
        f.put("discard your hand", Cost.Simple.DISCARD_HAND);
        f.word(
                word -> word.key().equals("0") || Lexicon.half(word.key(), true),
                m -> new Cost.Loyalty(WordForms.signed(m.key(), m.context())));
        f.add("pay <quantity> life", m -> new Cost.PayLife(m.get(QUANTITY)));
        f.add("pay <energy>", m -> new Cost.RemoveCounters(Ref.YOU, "energy", m.get(ENERGY)));
        f.add("sacrifice (<quantity> | another) <noun> [or an? <noun>]", m -> {
            List<Filter> kinds =
                    new ArrayList<>(m.all(NOUN).stream().map(Noun::filter).toList());
            if (m.says("another")) {
                kinds.set(0, Build.all(kinds.get(0), Build.not(new Filter.Among(Ref.SELF))));
            }
            m.context().loseTrack();
            return new Cost.Sacrifice(m.or(QUANTITY, Build.ONE), Build.anyOf(kinds));
        });
        f.add(
                "discard <quantity> <noun>",
                m -> new Cost.Discard(m.get(QUANTITY), m.get(NOUN).filter()));
        f.add("(remove <counters> from | put <counters> on) <self>", m -> {
            SomeCounters counters = m.get(COUNTERS);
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
                    m.context().loseTrack();
                    Amount amount = m.or(QUANTITY, Build.ONE);
                    return m.says("tap")
                            ? new Cost.TapChosen(amount, noun.subject())
                            : new Cost.MoveChosen(amount, noun.subject(), m.says("exile") ? Zone.EXILE : Zone.HAND);
                });
        f.add(
                "tap any number of <noun> with total power <quantity> or greater",
                m -> new Cost.TapPower(m.get(QUANTITY), m.get(NOUN).subject()));
    }

    private static Cost performed(Match m, CountedKind kind, Stat needed) {
        Amount cards = m.get(QUANTITY);
        m.context().loseTrack();

        return new Cost.Performed(
                List.of(new Instruction.Counted(kind, Ref.YOU, cards)),
                new Condition.Compare(new Amount.Total(needed, Ref.YOU), Comparison.AT_LEAST, cards),
                m.text());
    }

    private static void ofSelf(Phrase.Forms<Cost> f, String template, Cost cost) {
        f.add(template, m -> {
            m.context().mention(Ref.SELF);
            return cost;
        });
    }
}
