package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;

import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.text.mention.Antecedents;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Mention.Role;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.TextContext.Use;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The words that point back to something: "it", "that creature", "those cards", "that player". */
final class PronounForms {
    private PronounForms() {}

    static void forms(Phrase.Forms<Subject> f, Use use) {
        f.add("it", m -> it(m, use));
        f.add("(he|she|him|her) !(or (she|her))", m -> character(m, use));
        f.add("(that|the) <noun-word> [card|token|spell] [or (<noun-word>|player)]", m -> that(m, false, use));
        f.add("[each of] those <noun-word> [cards|tokens]", m -> that(m, true, use));
        f.add("they | [each of] them", m -> {
            Mention last = Antecedents.ofPronoun(inView(
                    m, mention -> mention.sort().plural() || (mention.sort().mayBePlayer() && !m.says("each"))));
            NotUnderstood.require(last != null
                    && last.sort().plural() != last.sort().mayBePlayer()
                    && (last.sort().plural() || last.sort().players()));
            return m.context().refer(last, m.words(), use);
        });
        f.add("the (sacrificed | tapped | exiled | discarded | milled) <noun-word> [card]", m -> {
            m.passOver(NOUN_WORD);
            Role role = m.says("sacrificed")
                    ? Role.SACRIFICED
                    : m.says("tapped") ? Role.TAPPED : m.says("exiled") ? Role.EXILED : Role.IN_PASSING;
            Mention last = m.context().mentions().last(mention -> mention.role() == role);
            NotUnderstood.require(last != null && !last.sort().plural());
            return m.context().refer(last, m.words(), use);
        });
    }

    /** Returns what is in view, less what the clause has been found unable to act on. */
    private static List<Mention> inView(Match m, Predicate<Mention> test) {
        TextContext context = m.context();
        Set<Subject> unfit =
                context.innermost(Frame.Unfit.class).map(Frame.Unfit::subjects).orElse(Set.of());
        return context.mentions().inView(test.and(mention -> !unfit.contains(context.subjectOf(mention, Use.ACT))));
    }

    /** The object of a verb is not that verb's subject: cards say "itself" for that. */
    private static Predicate<Mention> isAgent(TextContext context) {
        Subject agent = context.innermost(Frame.ObjectOf.class)
                .map(Frame.ObjectOf::agent)
                .orElse(Ref.ANY);
        return mention -> context.subjectOf(mention, Use.ACT).equals(agent);
    }

    static Subject it(Match m, Use use) {
        TextContext context = m.context();
        List<Mention> candidates = inView(
                m, mention -> !mention.sort().players() && !mention.sort().plural());
        if (m.key().equals("its") && context.innermost(Frame.ObjectOf.class).isPresent()) {
            // "Deals damage to its controller" is seldom said of the ability's own source.
            candidates = Antecedents.preferring(mention -> !mention.isSource(), candidates);
        } else {
            candidates = candidates.stream().filter(isAgent(context).negate()).toList();
        }
        if (candidates.isEmpty()
                && !context.resolving()
                && context.mentions()
                                .last(mention -> !mention.isSource()
                                        && mention.sort().kinds().contains(Sort.Kind.PERMANENT)
                                        && !mention.sort().plural())
                        == null) {
            // Only the source has been spoken of, if just in passing.
            candidates = Stream.ofNullable(context.mentions().last(Mention::isSource))
                    .toList();
        }
        Mention last = NotUnderstood.known(Antecedents.ofPronoun(candidates));
        // Nobody says "it" of a target that may be a player. And after several, "it" is each of them, which the model
        // can't say.
        NotUnderstood.require(!(last.sort().mayBePlayer() && last.subject() instanceof Subject.Targeted));
        NotUnderstood.require(!context.resolving()
                || inView(
                                m,
                                mention -> mention.sort().plural()
                                        && !mention.sort().players()
                                        && mention.clause()
                                                == context.mentions().clause()
                                        && mention.place() > last.place())
                        .isEmpty());
        return context.refer(last, m.words(), use);
    }

    /** "He" and "she" are said only of a named character. */
    static Subject character(Match m, Use use) {
        TextContext context = m.context();
        NotUnderstood.require(!context.source.spell());
        if (context.mentions().inView(Mention::isSource).isEmpty()) {
            context.mention(Ref.SELF);
        }
        return context.refer(context.mentions().inView(Mention::isSource).get(0), m.words(), use);
    }

    static Subject that(Match m, boolean several, Use use) {
        TextContext context = m.context();
        List<Noun.Term> terms = new ArrayList<>(m.all(NOUN_WORD));
        Noun.Term first = terms.get(0);
        if (m.says("card", "cards")) {
            terms.set(0, first.headed(Noun.Head.CARD, Quality.CARD));
        } else if (m.says("spell")) {
            terms.set(0, first.headed(Noun.Head.SPELL, Quality.SPELL));
        } else if (m.says("token", "tokens")) {
            terms.set(0, first.with(Quality.TOKEN));
        }
        Sort noun = new Noun(terms, several).sort(several);
        boolean card = noun.kinds().equals(Sort.CARD.kinds());
        boolean either = m.says("or");
        List<Mention> candidates = inView(
                m,
                mention -> mention.sort().plural() == several
                        && (card || mention.role() != Role.IN_PASSING)
                        && !mention.sort().players()
                        && (m.words().has("'s")
                                || use != Use.ACT
                                || !isAgent(context).test(mention)));
        Mention found = NotUnderstood.known(Antecedents.ofNoun(noun, candidates));
        NotUnderstood.require(either
                || !found.sort().mayBePlayer()
                || !(found.subject() instanceof Subject.Targeted
                        || found.sort().kinds().size() == 2));
        return context.refer(found, m.words(), card && use == Use.ASK ? Use.ASK_OF_CARD : use);
    }

    static Subject thatPlayer(Match m) {
        TextContext context = m.context();
        boolean pronoun = m.says("they", "their");
        Mention last = NotUnderstood.known(Antecedents.ofPronoun(inView(
                m,
                mention -> mention.sort().mayBePlayer()
                        || (pronoun && mention.sort().plural()))));
        NotUnderstood.require(last.sort().players());
        if (last.sort().plural()) {
            NotUnderstood.require(context.within(Frame.Within.EACH_PLAYER));
            context.depend(Ref.EACH, Words.NONE);
            return Ref.EACH;
        }
        return context.refer(last, m.words(), Use.ASK);
    }
}
