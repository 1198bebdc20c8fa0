package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.ATTACHED;
import static dev.judgecall.magic.text.phrase.Phrases.COST;
import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.ENERGY;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.WordForms;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Source;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.SomeCounters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The costs of activated abilities, and additional costs (118). */
public final class CostForms {
    /** A number of counters that the player announces, as X. */
    public static final String SOME_COUNTERS = "remove (any number of | one or more) <counter-kind> counters from";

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
        if (chosen.isEmpty()
                && costs.stream()
                        .flatMap(cost -> Stream.ofNullable(
                                cost instanceof Cost.Discard discard
                                        ? discard.amount()
                                        : cost instanceof Cost.Reveal reveal && reveal.among() instanceof Subject.Each
                                                ? reveal.amount()
                                                : null))
                        .toList()
                        .equals(List.of(Build.ONE))) {
            context.mentions().add(Ref.IT, Sort.CARD, Mention.Role.IN_PASSING);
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
            List<Cost> read = cost != null ? cost.flat() : withVerbRepeated(part, context);
            costs.addAll(read == null ? List.of(new Cost.Unread(part.text())) : read);
        }
        context.loseTrack();
        return costs.isEmpty() ? List.of(new Cost.Unread(price.text())) : List.copyOf(costs);
    }

    /** Reads "you may sacrifice any number of …" and "this spell costs {2} less to cast for each … this way", or returns null. */
    public static @Nullable Cost reducing(Words price, Words reward, TextContext context) {
        if (!price.begin("you may (sacrifice | exile | tap) any number of")
                || !reward.begin(
                        "<self> costs <mana> less to cast for each _ (sacrificed | exiled | tapped) this way $")) {
            return null;
        }
        Cost one = COST.read(
                context.source.words(price.key(2) + " one " + price.from(6).text()), context);
        return one == null
                ? null
                : new Cost.Reducing(
                        one, null, true, reward.key(reward.indexOf("less") - 1).toUpperCase(Locale.ROOT));
    }

    /** Reads "sacrifice a Swamp and a Forest" as two sacrifices. */
    private static @Nullable List<Cost> withVerbRepeated(Words part, TextContext context) {
        if (!part.begin("(sacrifice | exile | discard) ... and")) {
            return null;
        }
        String verb = part.key(0);
        // A second card is "another" only than the first, which can't pay twice anyway.
        String text =
                part.text().replaceFirst(" and ", ", " + verb + " ").replace("discard another card", "discard a card");
        return COSTS.read(context.source.words(text), context);
    }

    public static void costList(Phrase.Forms<List<Cost>> f) {
        f.add(
                "<cost> ((, [and] | and) <cost>)*",
                m -> m.all(COST).stream().flatMap(cost -> cost.flat().stream()).toList());
        f.add("<cost> (, <cost>)* [,] or <cost>", m -> {
            NotUnderstood.require(m.count(COST) == 2 || m.words().contain(", or"));
            List<Cost> options = m.all(COST).stream()
                    .flatMap(cost -> cost instanceof Cost.Either either ? either.options().stream() : Stream.of(cost))
                    .toList();
            return List.of(new Cost.Either(options, m.text()));
        });
    }

    public static void cost(Phrase.Forms<Cost> f) {
        keywordActions(f);
        counters(f);
        moves(f);
        f.add("[pay] <mana>", m -> new Cost.Mana(m.get(MANA).toUpperCase(Locale.ROOT)));
        f.put("pay its mana cost", Cost.Simple.OWN_MANA_COST);
        f.put("choose an opponent", Cost.Simple.CHOOSE_OPPONENT);
        f.add("reveal <quantity> <noun>", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(m.words(NOUN).contain("(from|in) your hand"));
            m.context().loseTrack();
            return new Cost.Reveal(m.get(QUANTITY), noun.subject());
        });
        f.add("pay <quantity> life <for-each>", m -> new Cost.PayLife(Build.times(m.get(QUANTITY), m.get(FOR_EACH))));
        f.put(
                "pay half your life , rounded up",
                new Cost.PayLife(new Amount.Quotient(new Amount.Total(Stat.LIFE, Ref.YOU), 2, true)));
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

    private static void keywordActions(Phrase.Forms<Cost> f) {
        f.add("behold <quantity> <noun> [and exile it]", m -> {
            Subject among = hereOrIn(Zone.HAND, m.get(NOUN).filter());
            m.context().loseTrack();
            return m.says("exile")
                    ? new Cost.MoveChosen(m.get(QUANTITY), among, Zone.EXILE)
                    : new Cost.Reveal(m.get(QUANTITY), among);
        });
        f.add("collect evidence <number>", m -> new Cost.Evidence(new Amount.Fixed(m.get(NUMBER)), false));
        f.add(
                "exile any number of other cards from your graveyard with <number> or more card types among them",
                m -> new Cost.Evidence(new Amount.Fixed(m.get(NUMBER)), true));
        f.add("blight <number>", m -> {
            m.context().loseTrack();
            return new Cost.CountersOnChosen(
                    "-1/-1", new Amount.Fixed(m.get(NUMBER)), Build.permanents(Build.CREATURE, Build.YOURS));
        });
        f.add("waterbend <mana>", m -> {
            String symbols = m.get(MANA).toUpperCase(Locale.ROOT);
            return new Cost.All(List.of(new Cost.Mana(symbols), new Cost.Waterbend(symbols)));
        });
        f.put(
                "forage",
                new Cost.Either(
                        List.of(
                                new Cost.MoveChosen(
                                        new Amount.Fixed(3),
                                        yours(Zone.GRAVEYARD, Filter.Quality.ANYTHING),
                                        Zone.EXILE),
                                new Cost.Sacrifice(Build.ONE, new Filter.OfSubtype("Food"))),
                        "exile three cards or sacrifice a Food"));
        // The materials of craft (702.167a).
        f.add("exile [<quantity>] <noun> as materials", m -> {
            Noun noun = m.get(NOUN);
            NotUnderstood.require(m.has(QUANTITY) == noun.plural() && !m.words().contain("cards? | that | with"));
            m.context().loseTrack();
            return new Cost.MoveChosen(m.or(QUANTITY, Build.ONE), hereOrIn(Zone.GRAVEYARD, noun.filter()), Zone.EXILE);
        });
        f.add("exile <number> or more [<noun>] as materials", m -> {
            NotUnderstood.require(!m.words().contain("cards? | that | with"));
            m.context().loseTrack();
            Filter kind = m.has(NOUN) ? m.get(NOUN).filter() : Filter.Quality.ANYTHING;
            return orMore(
                    new Cost.MoveChosen(new Amount.Fixed(m.get(NUMBER)), hereOrIn(Zone.GRAVEYARD, kind), Zone.EXILE));
        });
        f.add("sacrifice <number> or more <noun>", m -> {
            // Only a spell remembers how many there were.
            NotUnderstood.require(!m.words().line().matches("(?s).*:.*(this way|that much|that many|sacrificed).*"));
            m.context().loseTrack();
            return orMore(new Cost.Sacrifice(
                    new Amount.Fixed(m.get(NUMBER)), m.get(NOUN).filter()));
        });
        f.add("exert <self>", m -> done(new Instruction.Designate(m.get(SELF), "exerted"), Condition.Fact.ALWAYS, m));
    }

    private static Subject yours(Zone zone, Filter kind) {
        return new Subject.Each(zone, Build.all(new Filter.OwnedBy(Ref.YOU), kind));
    }

    private static Subject hereOrIn(Zone zone, Filter kind) {
        return Build.union(List.of(Build.permanents(kind, Build.YOURS), yours(zone, kind)));
    }

    private static void counters(Phrase.Forms<Cost> f) {
        f.add(
                SOME_COUNTERS + " <self>",
                m -> new Cost.RemoveCounters(
                        m.get(SELF), m.get(COUNTER_KIND), m.context().readX()));
        f.add(
                SOME_COUNTERS + " among <noun>",
                m -> new Cost.RemoveChosen(m.get(COUNTER_KIND), m.context().readX(), own(m)));
        f.add("remove all <counter-kind> counters from <self>", m -> {
            NotUnderstood.require(!m.words().line().matches("(?s).*(this way|that much|that many).*"));
            String kind = m.get(COUNTER_KIND);
            return new Cost.RemoveCounters(m.get(SELF), kind, new Amount.Counters(kind, Ref.SELF));
        });
        f.add("remove (<counters> | <quantity> counters?) from (<self> | (among | an? | another) <noun>)", m -> {
            SomeCounters some = m.orNull(COUNTERS);
            Amount amount = some == null ? m.get(QUANTITY) : some.amount();
            if (m.has(SELF)) {
                NotUnderstood.require(some == null);
                return new Cost.RemoveChosen(null, amount, m.get(SELF));
            }
            NotUnderstood.require(m.says("among") || amount.equals(Build.ONE));
            return new Cost.RemoveChosen(some == null ? null : some.kind(), amount, own(m));
        });
        f.add("put <counters> on an? <noun>", m -> {
            SomeCounters some = m.get(COUNTERS);
            return new Cost.CountersOnChosen(some.kind(), some.amount(), own(m));
        });
    }

    private static Subject own(Match m) {
        Noun noun = m.says("another") ? m.get(NOUN).with(Build.not(new Filter.Among(Ref.SELF))) : m.get(NOUN);
        NotUnderstood.require(noun.located() && m.words(NOUN).contain("you control"));
        m.context().loseTrack();
        return noun.subject();
    }

    private static void moves(Phrase.Forms<Cost> f) {
        f.add("untap <quantity> &tapped <noun>", m -> new Cost.UntapChosen(m.get(QUANTITY), own(m)));
        f.add("reveal <self> from your hand", m -> new Cost.Reveal(Build.ONE, m.get(SELF)));
        f.add("(tap | sacrifice) <attached>", m -> {
            Filter host = new Filter.Among(m.get(ATTACHED));
            return m.says("tap")
                    ? new Cost.TapChosen(Build.ONE, Build.permanents(host, Build.not(Filter.Quality.TAPPED)))
                    : new Cost.Sacrifice(Build.ONE, host);
        });
        f.add(
                "unattach &this <self>",
                m -> done(
                        new Instruction.Plain(Instruction.PlainKind.UNATTACH, m.get(SELF)),
                        Build.exists(Build.permanents(new Filter.Among(Ref.ATTACHED))),
                        m));
        f.add("exile the top [<quantity>] cards? of your library", m -> {
            Amount cards = m.or(QUANTITY, Build.ONE);
            m.context().loseTrack();
            return done(
                    new Instruction.ChangeZone(new Subject.Top(Ref.YOU, cards), Zone.EXILE, Placement.PLAIN),
                    new Condition.Compare(new Amount.Total(Stat.LIBRARY_SIZE, Ref.YOU), Comparison.AT_LEAST, cards),
                    m);
        });
        f.put(
                "put a card from your hand on top of your library",
                new Cost.MoveChosen(Build.ONE, yours(Zone.HAND, Filter.Quality.ANYTHING), Zone.LIBRARY));
    }

    private static Cost done(Instruction instruction, Condition possible, Match m) {
        return new Cost.Performed(List.of(instruction), possible, m.text());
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

    private static Cost orMore(Cost chosen) {
        return new Cost.Reducing(chosen, null, false, "{0}");
    }

    /** Reads an optional additional cost that is followed by "When you do", or returns null. */
    public static @Nullable List<Ability> additionalWithSequel(Words words, String text, Source source) {
        List<Words> sentences = words.from(words.indexOf(",") + 1).sentences();
        if (sentences.size() < 2
                || !sentences.get(0).begin("you may")
                || !sentences.get(1).begin("when you do ,")) {
            return null;
        }
        List<Cost> costs = COSTS.read(sentences.get(0).from(2), new TextContext(source));
        String sequel = words.line()
                .substring(sentences.get(1).from(4).start())
                .replaceFirst("for each \\w+ sacrificed this way", "for each time its additional cost was paid");
        List<Ability> trigger = source.inner("", source.type())
                .read("When you cast this spell, if its additional cost was paid, " + sequel);
        if (costs == null
                || !Understanding.whole(trigger)
                || source.words(sequel).contain("this way | that | sacrificed | it | x")) {
            return null;
        }
        return Build.join(
                List.of(new Ability.Way(
                        "additional", Ability.WayKind.ADDITIONAL, costs, Condition.Fact.ALWAYS, null, false, text)),
                trigger.stream().map(part -> Abilities.withText(part, text)).toList());
    }
}
