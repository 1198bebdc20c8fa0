package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.ALL;
import static dev.judgecall.magic.text.cards.CardGrammar.PORTION;
import static dev.judgecall.magic.text.cards.CardGrammar.TOGETHER;
import static dev.judgecall.magic.text.cards.CardGrammar.WANTED;
import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLACE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.POOL;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.CardStep.Want;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.cards.CardGrammar.Portion;
import dev.judgecall.magic.text.cards.CardGrammar.Wanted;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.WhoseZone;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Subtypes;
import java.util.List;
import java.util.Set;

/** Choosing some of the objects that were spoken of, and leaving the rest. */
final class PortionForms {
    private static final String THIS_WAY = "(revealed | milled | exiled | looked at) this way";

    private PortionForms() {}

    static void wanted(Phrase.Forms<Wanted> f) {
        f.put(
                "any card",
                new Wanted(
                        List.of(new Want(Build.ONE, Build.ONE, Quality.CARD)),
                        Condition.Fact.ALWAYS,
                        new Noun(List.of(Noun.Term.of(Noun.Head.CARD, Quality.CARD, false)), false),
                        false));
        f.add("<chosen> [(, <chosen>)* [,] (and | and/or | or) <chosen>] [<together>]", m -> {
            List<Chosen> parts = m.all(CHOSEN);
            Noun all = new Noun(
                    parts.stream().flatMap(part -> part.noun().terms().stream()).toList(), false);
            NotUnderstood.require(!m.says("or")
                    || parts.stream().allMatch(part -> part.least().equals(Build.ONE)));
            NotUnderstood.require(!m.has(TOGETHER) || parts.size() == 1);
            List<Want> wants = m.says("or")
                    ? List.of(new Want(Build.ONE, Build.ONE, all.filter()))
                    : parts.stream()
                            .map(part -> new Want(
                                    m.says("and/or") ? Build.ZERO : part.least(),
                                    part.most(),
                                    part.noun().filter()))
                            .toList();
            boolean several = wants.size() > 1 || !wants.get(0).most().equals(Build.ONE);
            return new Wanted(wants, m.or(TOGETHER, Condition.Fact.ALWAYS), all, several);
        });
        f.add("(all | each) !other <noun>", m -> {
            Noun noun = m.context().forEachPlayer(() -> m.get(NOUN));
            NotUnderstood.require(!m.words().has("target"));
            return new Wanted(List.of(new Want(ALL, ALL, noun.filter())), Condition.Fact.ALWAYS, noun, true);
        });
    }

    static void together(Phrase.Forms<Condition> f) {
        Amount number = new Amount.Count(Ref.IT);
        f.add("(with | that [each] have) different (names | powers | mana values)", m -> {
            Aspect aspect = m.says("names") ? Aspect.NAME : m.says("powers") ? Aspect.POWER : Aspect.MANA_VALUE;
            return new Condition.Compare(new Amount.Distinct(aspect, Ref.IT), Comparison.AT_LEAST, number);
        });
        f.add("with total <stat> <quantity> or less", m -> {
            NotUnderstood.require(m.words(QUANTITY).size() == 1);
            return new Condition.Compare(new Amount.Total(m.get(STAT), Ref.IT), Comparison.AT_MOST, m.get(QUANTITY));
        });
        f.put(
                "that share a land type",
                new Condition.AnyOf(Build.join(
                        List.of(new Condition.Not(Build.atLeast(number, 2))),
                        Subtypes.of(CardType.LAND).stream()
                                .map(type -> new Condition.Matches(Ref.IT, new Filter.OfSubtype(type)))
                                .toList())));
    }

    static void pool(Phrase.Forms<Subject> f) {
        f.add(
                "them | those [cards] | the (revealed | milled | exiled) cards | the cards " + THIS_WAY,
                PortionForms::latest);
    }

    /** Returns the several objects that were last spoken of, passing over those that were taken from them and moved. */
    static Subject latest(Match m) {
        TextContext context = m.context();
        Mention seen = Seen.last(context, Ref.SEEN);
        Mention taken = Seen.taken(context);
        List<Mention> several = context.mentions()
                .inView(mention -> mention.sort().plural()
                        && !mention.sort().mayBePlayer()
                        && mention.subject() != Ref.SEEN
                        && !(mention.equals(taken) && mention.movedTo() != null));
        if (!several.isEmpty() && (seen == null || several.get(0).first() > seen.first())) {
            String before = Seen.before(m);
            NotUnderstood.require((!m.says("milled") || before.contains("mill"))
                    && (!m.says("exiled") || several.get(0).movedTo() == Zone.EXILE)
                    && (!m.says("revealed") || before.contains("reveal"))
                    && !Seen.dug(m));
            return context.refer(several.get(0), m.words(), Use.ASK_OF_CARD);
        }
        if (seen == null && m.says("revealed")) {
            return NotUnderstood.known(Seen.hand(context));
        }
        // What was dug for is among them too, unless it has been put elsewhere.
        NotUnderstood.require(!Seen.dug(m)
                && !m.says("milled")
                && (!m.says("exiled") || taken == null || taken.movedTo() != Zone.EXILE));
        return Seen.refer(m);
    }

    static void portion(Phrase.Forms<Portion> f) {
        f.add("([up to] <quantity> | any number) of <pool> [at random]", m -> {
            Amount most = m.or(QUANTITY, ALL);
            Want want = new Want(m.says("up", "any") ? Build.ZERO : most, most, Quality.ANYTHING);
            Subject pool = m.get(POOL);
            Sort sort = new Sort(kinds(pool, m), Set.of(), Set.of(), false, !most.equals(Build.ONE));
            return take(pool, List.of(want), Condition.Fact.ALWAYS, sort, m);
        });
        f.add("(one | two) &(into | onto | on | face)", m -> {
            Amount number = new Amount.Fixed(m.says("one") ? 1 : 2);
            Want want = new Want(number, number, Quality.ANYTHING);
            return take(latest(m), List.of(want), Condition.Fact.ALWAYS, Sort.CARD.several(m.says("two")), m);
        });
        f.add("<wanted> (from among <pool> | from it | " + THIS_WAY + ") [with <feature>]", m -> {
            Subject pool =
                    m.says("it") ? NotUnderstood.known(Seen.hand(m.context())) : m.has(POOL) ? m.get(POOL) : latest(m);
            Wanted wanted = m.get(WANTED);
            Filter feature = m.context().aside(() -> m.or(FEATURE, Quality.ANYTHING));
            NotUnderstood.require(wanted.noun().terms().stream().allMatch(term -> term.zone() == null));
            List<Want> wants = wanted.wants().stream()
                    .map(want -> new Want(want.least(), want.most(), Build.all(want.filter(), feature)))
                    .toList();
            return take(pool, wants, wanted.together(), wanted.noun().sort(wanted.several()), m);
        });

        f.add("<wanted> from <place>", m -> {
            Wanted wanted = m.get(WANTED);
            WhoseZone place = m.context().forEachPlayer(() -> m.get(PLACE));
            NotUnderstood.require(wanted.together() != Condition.Fact.ALWAYS && place.zone() != Zone.LIBRARY);
            return take(
                    new Subject.Each(place.zone(), place.whose()),
                    wanted.wants(),
                    wanted.together(),
                    wanted.noun().sort(wanted.several()),
                    m);
        });
        f.add("<wanted> from among [the] <noun>", m -> {
            Wanted wanted = m.get(WANTED);
            Noun among = m.context().forEachPlayer(() -> m.get(NOUN));
            // One permanent may be chosen for two of its types, which this choice does not allow.
            NotUnderstood.require(among.located() && wanted.wants().size() == 1);
            return take(
                    among.subject(),
                    wanted.wants(),
                    wanted.together(),
                    wanted.noun().sort(wanted.several()),
                    m);
        });
        f.add("<wanted>", m -> located(m.get(WANTED), m));
        f.add("<quantity> <noun> at random from <place>", m -> {
            Amount number = m.get(QUANTITY);
            Noun noun = m.get(NOUN);
            WhoseZone place = m.context().forEachPlayer(() -> m.get(PLACE));
            Want want = new Want(number, number, noun.filter());
            return take(
                    new Subject.Each(place.zone(), place.whose()),
                    List.of(want),
                    Condition.Fact.ALWAYS,
                    noun.sort(!number.equals(Build.ONE)),
                    m);
        });
        f.add("one pile", m -> {
            NotUnderstood.require(Seen.before(m).matches("(?s).* piles?\\. $|.* piles?\\. put "));
            return new Portion(choosePile(m), Ref.THOSE);
        });
        f.add("those cards &(into their graveyard)", m -> {
            NotUnderstood.require(Seen.allThatWereDug(m));
            return revealed(m);
        });
        f.add(
                "(all | the) cards revealed this way [that (weren't | were not) put (onto the battlefield | into your hand)] | the revealed cards",
                PortionForms::revealed);
        f.add(
                "(all revealed cards | the revealed cards | all cards revealed this way) (not | that weren't) cast [this way]",
                m -> {
                    NotUnderstood.require(!Seen.dug(m) && Seen.taken(m.context()) == null);
                    return new Portion(
                            List.of(), new Subject.Where(Seen.refer(m), new Condition.InZone(Ref.IT, Zone.LIBRARY)));
                });
        f.add("the rest [of the [revealed] cards]", m -> {
            Mention taken = Seen.taken(m.context());
            // A card that may be taken from those dug through, and is not, is one of the rest.
            return taken != null
                            && taken.movedTo() != null
                            && Seen.dug(m)
                            && Seen.before(m).contains("may ")
                    ? withUntaken(m, taken)
                    : new Portion(List.of(), CardNouns.rest(m));
        });
        // Where each of several players has found one card, "it" is all of those.
        f.add("it | that card", m -> {
            TextContext context = m.context();
            Mention found = NotUnderstood.known(Seen.last(context, Ref.THOSE));
            NotUnderstood.require(context.sortOf(context.actor().who()).plural()
                    && found.sort().plural()
                    && Seen.before(m).matches("(?s).*each (player|opponent) (may )?(search|choose)[^.]*"));
            return new Portion(List.of(), context.refer(found, m.words(), Use.ACT));
        });
        f.add("<things>", m -> new Portion(List.of(), m.get(THINGS)));
    }

    private static Set<Sort.Kind> kinds(Subject pool, Match m) {
        Mention seen = Seen.last(m.context(), Ref.SEEN);
        return pool == Ref.SEEN && seen != null
                ? Seen.first(m.context(), seen).sort().kinds()
                : m.context().sortOf(pool).kinds();
    }

    private static Portion revealed(Match m) {
        Mention taken = Seen.taken(m.context());
        if (taken == null || (m.says("that") && !Seen.dug(m))) {
            return new Portion(List.of(), Seen.refer(m));
        }
        if (Seen.dug(m)) {
            return withUntaken(m, taken);
        }
        NotUnderstood.require(Seen.before(m).contains("look at") && taken.movedTo() == null);
        return new Portion(List.of(), m.context().refer(taken, m.words(), Use.ACT));
    }

    private static Portion withUntaken(Match m, Mention taken) {
        NotUnderstood.require(Seen.before(m).contains("reveal"));
        Subject rest = Seen.refer(m);
        Subject found = m.context().refer(Seen.first(m.context(), taken), m.words(), Use.ASK_OF_CARD);
        return new Portion(
                List.of(),
                Build.union(List.of(rest, new Subject.Where(found, new Condition.InZone(Ref.IT, Zone.LIBRARY)))));
    }

    /** A choice among all that the words describe. */
    private static Portion located(Wanted wanted, Match m) {
        NotUnderstood.require(wanted.noun().located()
                && (wanted.wants().size() == 1
                        || !wanted.noun().sort(false).kinds().contains(Sort.Kind.PERMANENT)));
        return take(
                wanted.noun().subject(),
                wanted.wants(),
                wanted.together(),
                wanted.noun().sort(wanted.several()),
                m);
    }

    private static Portion take(Subject among, List<Want> wants, Condition together, Sort sort, Match m) {
        return take(among, wants, together, sort, m.says("random"), m);
    }

    static Portion take(Subject among, List<Want> wants, Condition together, Sort sort, boolean atRandom, Match m) {
        TextContext context = m.context();
        Subject players = context.actor().who();
        boolean many = context.sortOf(players).plural();
        // Several players choose each among their own.
        boolean ownCards = many && among == Ref.SEEN && Seen.before(m).contains("of their library");
        NotUnderstood.require(!many || ownCards || Understanding.mentions(among, Ref.EACH));
        Seen.divide(context, among, sort.several(sort.plural() || many));
        Subject theirs = ownCards
                ? new Subject.Where(among, new Condition.Matches(Ref.IT, new Filter.OwnedBy(Ref.EACH)))
                : among;
        return new Portion(step(new CardStep.Take(players, theirs, wants, together, atRandom)), Ref.THOSE);
    }

    private static List<Instruction> choosePile(Match m) {
        Mention pile = NotUnderstood.known(Seen.taken(m.context()));
        Seen.refer(m);
        Seen.divide(m.context(), Ref.SEEN, pile.sort());
        return step(new CardStep.TakePile(AmountForms.one(m.context().actor().who())));
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("chooses? <portion>", m -> {
            Portion portion = m.get(PORTION);
            NotUnderstood.require(!portion.choosing().isEmpty() && !m.words().contain("all | source"));
            return portion.choosing();
        });
        f.add("chooses? (one of those piles | a pile | one pile)", PortionForms::choosePile);
        f.add("separates? (<pool> | <things>) into two piles", m -> {
            Subject among = m.has(POOL) ? m.get(POOL) : m.get(THINGS);
            Sort sort = new Sort(kinds(among, m), Set.of(), Set.of(), false, true);
            return take(among, List.of(new Want(Build.ZERO, ALL, Quality.ANYTHING)), Condition.Fact.ALWAYS, sort, m)
                    .choosing();
        });
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        // The targets were chosen long before, so nothing is left to do.
        f.add("choose &(... target) <things>", m -> {
            Subject targets = m.get(THINGS);
            List<Subject> parts = targets instanceof Subject.Union union ? union.parts() : List.of(targets);
            NotUnderstood.require(parts.stream().allMatch(Subject.Targeted.class::isInstance)
                    && m.context().innermost(Frame.Option.class).isEmpty());
            return List.of();
        });
        f.add("an opponent &(chooses | separates) <player-instruction>", m -> {
            m.context().actor(new TextContext.Actor(m.context().mention(Ref.CHOSEN_PLAYER), true));
            return Build.join(
                    step(new CardStep.Name(Ref.YOU, "player", List.of(), Ref.OPPONENTS, false)),
                    m.get(PLAYER_INSTRUCTION));
        });
    }
}
