package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.phrase.Phrases.ASPECT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.POOL;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Script;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Mentions;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.Subtypes;
import java.util.List;
import java.util.function.UnaryOperator;

/** The words for cards that were revealed, chosen, left over or exiled by a linked ability. */
final class CardNouns {
    private static final String THIS_WAY = "(revealed | milled | discarded | exiled) this way";

    private CardNouns() {}

    static void known(Phrase.Forms<Subject> f, Use use) {
        // What was just found is "that card", whatever was spoken of before.
        f.add("that card | those cards", m -> {
            List<Mention> things =
                    m.context().mentions().inView(mention -> !mention.sort().players());
            Mention last = NotUnderstood.known(things.isEmpty() ? null : things.get(0));
            NotUnderstood.require((last.subject() == Ref.THOSE || last.subject() == Ref.SEEN)
                    && last.role() == Mention.Role.PLAIN
                    && last.movedTo() == null
                    && last.sort().kinds().equals(Sort.CARD.kinds())
                    && last.sort().plural() == m.says("those")
                    && !Seen.allThatWereDug(m)
                    && (use == Use.ACT || Seen.before(m).matches("(?s).*(library|hand)[^.]*(\\.[^.]*)?")));
            return m.context().refer(last, m.words(), use == Use.ACT ? use : Use.ASK_OF_CARD);
        });
        f.add("the (revealed | chosen) <noun-word> [cards?]", m -> {
            Noun.Term term = m.get(NOUN_WORD);
            boolean several = term.plural() || m.says("cards");
            List<Mention> fitting = m.context()
                    .mentions()
                    .inView(mention -> mention.sort().plural() == several
                            && !mention.sort().mayBePlayer()
                            && !mention.sort().kinds().isEmpty()
                            && mention.role() == Mention.Role.PLAIN
                            && (mention.subject() == Ref.THOSE
                                    || (m.says("chosen")
                                            ? isTargets(mention.subject())
                                            : mention.subject() == Ref.SEEN)));
            NotUnderstood.require(Seen.before(m).contains(m.says("chosen") ? "choose" : "reveal")
                    && !fitting.isEmpty()
                    && (fitting.size() == 1
                            || fitting.get(0).subject() == Ref.THOSE
                            || fitting.get(0).subject() instanceof Subject.Union)
                    && !(several && m.says("revealed") && Seen.dug(m)));
            return m.context().refer(fitting.get(0), m.words(), use);
        });
        f.add("the exiled (card | cards | <card-type> card)", m -> {
            m.passOver(CARD_TYPE);
            TextContext context = m.context();
            List<Mention> exiled =
                    context.mentions().inView(mention -> mention.movedTo() == Zone.EXILE && !mention.isSource());
            if (exiled.size() == 1
                    && exiled.get(0).sort().plural() == m.says("cards")
                    && !(m.says("cards") && Seen.dug(m))) {
                return context.refer(exiled.get(0), m.words(), use);
            }
            return linked(m, m.says("cards"));
        });
        f.add("the cards? exiled with <self>", m -> linked(m, m.says("cards")));
    }

    private static boolean isTargets(Subject subject) {
        return subject instanceof Subject.Targeted
                || (subject instanceof Subject.Union union
                        && union.parts().stream().allMatch(CardNouns::isTargets));
    }

    /** What another ability of the source exiled (607.2a). */
    private static Subject linked(Match m, boolean several) {
        TextContext context = m.context();
        NotUnderstood.require(!context.source.spell()
                && context.source.depth() == 0
                && (m.says("with")
                        || !Seen.before(m).replace("the exiled card", "").contains("exile")));
        Subject cards = several ? Ref.LINKED_CARDS : Ref.LINKED_CARD;
        context.depend(cards, m.words());
        return context.mention(cards, Sort.CARD.several(several));
    }

    static void things(Phrase.Forms<Subject> f) {
        f.add(
                "&(that card | it | those cards | them) <reference> from (your | a | their | its owner's) graveyard",
                m -> {
                    // What has died is the card that it became there, and no other. A discarded card may have gone
                    // elsewhere.
                    Subject card = NotUnderstood.known(THING.read(m.words(REFERENCE), m.context()));
                    m.passOver(REFERENCE);
                    return Seen.before(m).matches("(?s).*(discard|mill|sacrific|cycle).*") ? stillThere(card, m) : card;
                });
        f.add(
                "your graveyard &(into | on the bottom)",
                m -> m.context().mention(new Subject.Each(Zone.GRAVEYARD, new Filter.OwnedBy(Ref.YOU))));
        f.add(
                "the (rest | others | other [card | pile]) !<term> | all other (cards (revealed | exiled) this way | revealed cards) | the other cards (revealed | exiled) this way",
                CardNouns::rest);
        f.add("(that | the chosen) pile", m -> m.context().refer(Seen.taken(m.context()), m.words(), Use.ACT));
        f.add(
                "(the exiled cards | all cards exiled this way | the cards exiled this way) (that (weren't | were not) | not) cast [this way]",
                m -> {
                    Mention found = NotUnderstood.known(Seen.last(m.context(), Ref.THOSE));
                    Subject exiled = m.context().refer(Seen.first(m.context(), found), m.words(), Use.ASK_OF_CARD);
                    NotUnderstood.require(Seen.before(m).contains("exile"));
                    return new Subject.Where(
                            Seen.dug(m) ? Build.union(List.of(exiled, Seen.refer(m))) : exiled,
                            new Condition.InZone(Ref.IT, Zone.EXILE));
                });
    }

    private static Subject stillThere(Subject card, Match m) {
        // Later words could not follow it from there.
        String after = m.words().line().substring(m.words().end());
        NotUnderstood.require(!after.matches("(?s).*\\b([Ii]ts?|[Tt]hat|[Tt]hey|[Tt]hem|[Tt]hose)\\b(?! owner).*"));
        return new Subject.Where(card, new Condition.InZone(Ref.IT, Zone.GRAVEYARD));
    }

    static Subject rest(Match m) {
        Mention exiled = Seen.last(m.context(), Ref.THOSE);
        if (Seen.last(m.context(), Ref.SEEN) == null
                && exiled != null
                && exiled.movedTo() == Zone.EXILE
                && Seen.before(m).matches("(?s).*may cast [^.]*from among [^.]*without paying[^.]*\\. [^.]*")
                && !Seen.before(m).matches("(?s).*(this turn|until).*")) {
            Subject cards = m.context().refer(Seen.first(m.context(), exiled), m.words(), Use.ASK_OF_CARD);
            return new Subject.Where(cards, new Condition.InZone(Ref.IT, Zone.EXILE));
        }
        Mention seen = NotUnderstood.known(Seen.last(m.context(), Ref.SEEN));
        if (Seen.before(m).matches("(?s).*(look at|reveal) the top .*may (cast|play) .*without paying.*")
                && !Seen.before(m).contains("exile")) {
            return new Subject.Where(Seen.refer(m), new Condition.InZone(Ref.IT, Zone.LIBRARY));
        }
        NotUnderstood.require(seen.sort().kinds().isEmpty());
        return Seen.refer(m);
    }

    static void qualifier(Phrase.Forms<UnaryOperator<Noun>> f) {
        f.add("with [a] mana value of the chosen quality", m -> {
            Amount value = new Amount.Total(Stat.MANA_VALUE, Ref.IT);
            Condition even = new Condition.Compare(
                    Build.times(2, new Amount.Quotient(value, 2, false)), Comparison.EQUAL, value);
            Condition odd = new Condition.Chose("mode", "odd");
            Condition fits = new Condition.AnyOf(
                    List.of(Build.both(odd, new Condition.Not(even)), Build.both(new Condition.Not(odd), even)));
            return noun -> noun.with(Build.such(fits));
        });
        f.add("[that was] exiled with (<self> | it)", m -> {
            // Only a permanent can be turned over by an instruction so far.
            NotUnderstood.require(!m.words().line().substring(m.words().end()).startsWith(" face up"));
            NotUnderstood.require(!m.context().source.spell()
                    && m.context().source.depth() == 0
                    && (!m.says("it")
                            || m
                                    .context()
                                    .mentions()
                                    .inView(mention -> !mention.sort().players())
                                    .stream()
                                    .allMatch(Mention::isSource)));
            return noun -> noun.map(term ->
                    term.headed(Noun.Head.CARD, Quality.CARD).in(Zone.EXILE).with(new Filter.Among(Ref.LINKED_CARDS)));
        });
        f.add("with that name | of that (color | type)", m -> {
            String what = m.words().key(2);
            NotUnderstood.require(Seen.before(m).matches("(?s).*chooses? an? [a-z, ]*" + what + "\\b.*"));
            Filter chosen =
                    m.says("name") ? Quality.CHOSEN_NAME : m.says("color") ? Quality.CHOSEN_COLOR : Quality.CHOSEN_TYPE;
            return noun -> noun.with(chosen);
        });
    }

    static void handOrGraveyard(Phrase.Forms<UnaryOperator<Noun>> f) {
        f.add("(from | in) <whose> (hand (or | and/or) graveyard | graveyard (or | and/or) hand)", m -> {
            // Said of a spell, it is where that is cast from.
            NotUnderstood.require(!m.context().within(Frame.Within.TARGET)
                    && Seen.before(m).replaceFirst("(?s).*[.:] ", "").matches("(?s).*\\bcards?\\b((?!spell).)*"));
            Filter theirs = new Filter.OwnedBy(m.get(WHOSE));
            return noun -> {
                NotUnderstood.require(noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD));
                return new Noun(
                                Build.join(
                                        noun.map(term -> term.in(Zone.HAND)).terms(),
                                        noun.map(term -> term.in(Zone.GRAVEYARD))
                                                .terms()),
                                noun.plural())
                        .with(theirs);
            };
        });
    }

    static void term(Phrase.Forms<Noun.Term> f) {
        f.add("[face-up] exiled <term>", m -> {
            Noun.Term cards = m.get(TERM);
            // After "the", it is a card that was spoken of.
            NotUnderstood.require(
                    cards.head() == Noun.Head.CARD && Seen.before(m).matches("(?s).*\\b(an?|target) "));
            return cards.in(Zone.EXILE).with(m.says("face-up") ? Build.not(Quality.FACE_DOWN) : Quality.ANYTHING);
        });
    }

    static void feature(Phrase.Forms<Filter> f) {
        f.add(
                "mana cost <mana> [or <mana>]",
                m -> Build.anyOf(
                        m.all(MANA).stream().<Filter>map(Filter.Costs::new).toList()));
        f.put(
                "a basic land type",
                Build.anyOf(Subtypes.BASIC_LAND.stream()
                        .<Filter>map(Filter.OfSubtype::new)
                        .toList()));
    }

    static void player(Phrase.Forms<Subject> f) {
        f.add("that player", m -> {
            List<Script.Target> targets = m.context().targets();
            NotUnderstood.require(m.context()
                            .mentions()
                            .inView(mention -> mention.sort().mayBePlayer())
                            .isEmpty()
                    && !m.context().mentions().inDoubt()
                    && targets.size() == 1
                    && targets.get(0).most() == 1
                    && targets.get(0).text().endsWith("an opponent controls"));
            Subject target = new Subject.Targeted(0);
            m.context().depend(target, Words.NONE);
            return m.context().mention(new Subject.ControllerOf(target));
        });
    }

    static void group(Phrase.Forms<Subject> f) {
        f.add("cards? exiled from their hand this way", m -> {
            NotUnderstood.require(
                    Seen.before(m).matches("(?s).*search [^.]*graveyard, hand, and library [^.]* exile them\\. [^.]*"));
            // What a search found is known as it was, in its zone.
            Subject found = m.context().refer(Seen.last(m.context(), Ref.THOSE), m.words(), Use.ASK_OF_CARD);
            return new Subject.Where(
                    found,
                    new Condition.Matches(Ref.IT, new Filter.Among(new Subject.Each(Zone.HAND, Quality.ANYTHING))));
        });
        f.add("[the] <noun> " + THIS_WAY, m -> thisWay(m, m.get(NOUN)));
        f.add("<noun> among <pool>", m -> where(m.get(POOL), m.get(NOUN)));
        f.add("&(those cards | the (revealed | milled) cards) <pool>", m -> {
            // After a choice among them, these words could mean all of them or the rest.
            NotUnderstood.require(Seen.taken(m.context()) == null);
            return m.get(POOL);
        });
    }

    private static Subject located(Noun noun) {
        NotUnderstood.require(noun.located());
        return noun.subject();
    }

    private static Subject where(Subject cards, Noun noun) {
        NotUnderstood.require(
                noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD && term.zone() == null));
        return new Subject.Where(cards, new Condition.Matches(Ref.IT, noun.filter()));
    }

    /** Returns those that fit, of the cards that the last instruction of that kind acted on. */
    private static Subject thisWay(Match m, Noun noun) {
        TextContext context = m.context();
        String before = Seen.before(m);
        Mention those = Seen.last(context, Ref.THOSE);
        Mention seen = Seen.last(context, Ref.SEEN);
        NotUnderstood.require(!Seen.dug(m));
        if (m.says("revealed", "reveal", "reveals")) {
            NotUnderstood.require(before.contains("reveal"));
            if (those != null && before.matches("(?s).*reveals? any number of [^.]* (in|from) (your|their) hand.*")) {
                return where(context.refer(those, m.words(), Use.ASK_OF_CARD), noun);
            }
            NotUnderstood.require(Seen.taken(context) == null && !before.contains("look"));
            return where(seen != null ? Seen.refer(m) : NotUnderstood.known(Seen.hand(context)), noun);
        }
        // Of the verbs that bring cards into view, the last must be the one that is named.
        String verb =
                m.says("milled", "mill", "mills") ? "mill" : m.says("exiled", "exile", "exiles") ? "exile" : "discard";
        int at = before.lastIndexOf(verb);
        NotUnderstood.require(at >= 0 && before.indexOf(verb) == at);
        List<Mention> cards = context.mentions()
                .inView(mention -> (mention.subject() == Ref.THOSE || Introductions.isGroup(mention.subject()))
                        && (verb.equals("exile")
                                ? mention.movedTo() == Zone.EXILE
                                : mention.role() == Mention.Role.IN_PASSING));
        NotUnderstood.require(!cards.isEmpty()
                && !before.substring(at)
                        .matches("(?s).*\\b(draws?|mills?) [^.]*(\\.|,).*"
                                .replace("|mills?", verb.equals("mill") ? "" : "|mills?")));
        return where(context.refer(cards.get(0), m.words(), Use.ASK_OF_CARD), noun);
    }

    static void claims(Phrase.Forms<Condition> f) {
        f.add(
                "you have <bound> <term> in your graveyard",
                m -> m.get(BOUND)
                        .on(new Amount.Count(new Subject.Each(
                                Zone.GRAVEYARD,
                                Build.all(
                                        new Filter.OwnedBy(Ref.YOU), m.get(TERM).filter())))));
        f.add("<reference> shares an? <aspect> with (<reference> | an? <noun>)", m -> {
            Subject object = SubjectForms.single(m.get(REFERENCE, 0), m.context());
            Aspect aspect = m.get(ASPECT);
            Subject with = m.context().aside(() -> m.has(NOUN) ? located(m.get(NOUN)) : m.get(REFERENCE, 1));
            return new Condition.Matches(object, new Filter.Shares(aspect, with));
        });
        f.add("<reference> has the same mana value as <reference>", m -> {
            Subject object = SubjectForms.single(m.get(REFERENCE, 0), m.context());
            Subject with = m.context().aside(() -> m.get(REFERENCE, 1));
            NotUnderstood.require(!with.equals(object));
            return new Condition.Matches(object, new Filter.Shares(Aspect.MANA_VALUE, with));
        });
        f.add(
                "there are cards exiled with <self> | a card is exiled with <self>",
                m -> Build.exists(m.context().aside(() -> linked(m, true))));

        f.add(
                "<bound> <noun> (is | was | are | were) " + THIS_WAY,
                m -> m.get(BOUND).on(new Amount.Count(thisWay(m, m.get(NOUN)))));
        f.add(
                "you (revealed | milled | discarded | exiled | reveal | mill | discard | exile) <bound> <noun> this way",
                m -> {
                    NotUnderstood.require(!Seen.before(m).contains("each "));
                    return m.get(BOUND).on(new Amount.Count(thisWay(m, m.get(NOUN))));
                });
        f.add("you (search | searched) your library this way", m -> {
            NotUnderstood.require(Seen.before(m).matches("(?s).*search your [a-z, ]*and/or .*"));
            return Build.atLeast(Variable.TALLY, 1);
        });
        f.add(
                "you (didn't | don't) put ((a | the | that) card | it) (into your hand | onto the battlefield) [this way]",
                m -> stayed(m, m.says("hand") ? Zone.HAND : Zone.BATTLEFIELD));
        f.add(
                "you (didn't | don't) cast (it | that card) [this way] | it wasn't cast this way",
                m -> stayed(m, Zone.STACK));
    }

    /** The card did not go there, whether it was declined or never on offer. What follows speaks of it where it was. */
    private static Condition stayed(Match m, Zone zone) {
        Mentions mentions = m.context().mentions();
        Mention moved = NotUnderstood.known(mentions.last(mention -> mention.movedTo() == zone));
        NotUnderstood.require(!mentions.inDoubt()
                && !moved.isSource()
                && mentions.last(mention -> mention.movedTo() == zone && mention.first() != moved.first()) == null);
        Mention first = Seen.first(m.context(), moved);
        Subject card = m.context().refer(first, Words.NONE, Use.ASK_OF_CARD);
        Mention before = mentions.last(mention -> mention.first() == moved.first() && mention.movedTo() != zone);
        mentions.again(first, first.sort(), before == null ? null : before.movedTo());
        return new Condition.Not(new Condition.InZone(card, zone));
    }
}
