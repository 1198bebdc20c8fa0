package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.CARD_TYPE;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN_WORD;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.SIZE;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.SUPERTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Antecedents;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Lexicon;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.Noun.Head;
import dev.judgecall.magic.text.phrase.Noun.Term;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Nouns and the adjectives before them. */
public final class NounForms {
    private static final Filter OUTLAW = Build.anyOf(Stream.of("Assassin", "Mercenary", "Pirate", "Rogue", "Warlock")
            .<Filter>map(Filter.OfSubtype::new)
            .toList());
    private static final Filter HISTORIC = Build.anyOf(List.of(
            new Filter.OfType(CardType.ARTIFACT),
            new Filter.OfSupertype(Supertype.LEGENDARY),
            new Filter.OfSubtype("Saga")));

    private NounForms() {}

    public static void plainAdjective(Phrase.Forms<Filter> f) {
        f.add("<color>", m -> new Filter.OfColor(m.get(COLOR)));
        f.add("<supertype>", m -> new Filter.OfSupertype(m.get(SUPERTYPE)));
        for (Quality quality : List.of(
                Quality.TAPPED,
                Quality.TRANSFORMED,
                Quality.ATTACKING,
                Quality.BLOCKING,
                Quality.BLOCKED,
                Quality.COLORLESS,
                Quality.MONOCOLORED,
                Quality.MULTICOLORED,
                Quality.ENCHANTED,
                Quality.EQUIPPED,
                Quality.MODIFIED,
                Quality.PAIRED)) {
            f.put(Lexicon.lower(quality), quality);
        }
        f.put("untapped", Build.not(Quality.TAPPED));
        // An attacker is neither blocked nor unblocked until blockers are declared (509.1h).
        Condition declared = new Condition.During(Set.copyOf(EnumSet.range(Step.DECLARE_BLOCKERS, Step.END_OF_COMBAT)));
        f.put("unblocked", Build.all(Quality.ATTACKING, Build.not(Quality.BLOCKED), Build.such(declared)));
        f.put("face-down | face down", Quality.FACE_DOWN);
        f.put("face-up | face up", Build.not(Quality.FACE_DOWN));
        f.put("historic", HISTORIC);
        f.put("kicked", new Filter.CastWith("kicker"));
        f.add("monstrous | renowned | saddled | prepared", m -> new Filter.Designated(m.key()));
    }

    public static void adjective(Phrase.Forms<Filter> f) {
        f.add("<plain-adjective>", m -> m.get(PLAIN_ADJECTIVE));
        f.add(
                "<plain-adjective> [, <plain-adjective> (, <plain-adjective>)* ,] (or|and/or) <plain-adjective>",
                m -> Build.anyOf(m.all(PLAIN_ADJECTIVE)));
        f.add("non <plain-adjective>", m -> Build.not(m.get(PLAIN_ADJECTIVE)));
        f.add("non <noun-word>", m -> Build.not(m.get(NOUN_WORD).nouns()));
        f.add("<size>", m -> {
            Modification.SetBase size = m.get(SIZE);
            return Build.all(
                    new Filter.Measures(Stat.POWER, Comparison.EQUAL, NotUnderstood.known(size.power())),
                    new Filter.Measures(Stat.TOUGHNESS, Comparison.EQUAL, NotUnderstood.known(size.toughness())));
        });
    }

    public static void nounWord(Phrase.Forms<Term> f) {
        f.add("<card-type>", m -> word(m, Head.NONE, new Filter.OfType(m.get(CARD_TYPE))));
        f.add("permanents?", m -> word(m, Head.PERMANENT, Quality.PERMANENT));
        f.add("cards?", m -> word(m, Head.CARD, Quality.CARD));
        f.add("spells?", m -> word(m, Head.SPELL, Quality.SPELL));
        f.add("sources?", m -> word(m, Head.SOURCE, Quality.ANYTHING));
        f.add("tokens?", m -> word(m, Head.NONE, Quality.TOKEN));
        f.add("commanders?", m -> word(m, Head.NONE, Quality.COMMANDER));
        f.add("outlaws?", m -> word(m, Head.NONE, OUTLAW));
        f.add("[activated | triggered | activated or triggered] (ability|abilities)", m -> {
            List<Filter> kinds = new ArrayList<>();
            if (m.says("activated") || !m.says("triggered")) {
                kinds.add(Quality.ACTIVATED_ABILITY);
            }
            if (m.says("triggered") || !m.says("activated")) {
                kinds.add(Quality.TRIGGERED_ABILITY);
            }
            return Term.of(Head.SOURCE, Build.anyOf(kinds), m.says("abilities")).in(Zone.STACK);
        });
        f.add("<subtype>", m -> {
            String subtype = m.get(SUBTYPE);
            return Term.of(
                    Head.NONE, new Filter.OfSubtype(subtype), !m.text().equals(subtype) || Lexicon.invariant(subtype));
        });
    }

    private static Term word(Match m, Head head, Filter filter) {
        return Term.of(head, filter, m.key().endsWith("s"));
    }

    public static void term(Phrase.Forms<Term> f) {
        f.add("(<adjective> [, &non])* <noun-word> (<noun-word>)*", m -> {
            Head head = Head.NONE;
            List<Term> words = m.all(NOUN_WORD);
            for (Term word : words) {
                head = word.head() == Head.NONE ? head : word.head();
            }
            Term last = words.get(words.size() - 1);
            Filter nouns = Build.all(words.stream().map(Term::nouns).toList());
            return new Term(head, Build.all(m.all(ADJECTIVE)), nouns, last.zone(), Ref.ANY, last.plural());
        });
        f.add(
                "players? | opponents?",
                m -> new Term(
                        Head.PLAYER,
                        Quality.ANYTHING,
                        Quality.ANYTHING,
                        null,
                        m.says("player", "players") ? Ref.PLAYERS : Ref.OPPONENTS,
                        m.key().endsWith("s")));
    }

    public static void noun(Phrase.Forms<Noun> f) {
        f.add("[other] <term> [[, <term> (, <term>)* [,]] (or|and|and/or) [other] <term>] (<qualifier>)*", m -> {
            List<Term> terms = new ArrayList<>(m.all(TERM));
            if (m.says("other") && !m.key().equals("other")) {
                Noun last = new Noun(List.of(terms.remove(terms.size() - 1)), true);
                terms.addAll(other(last, m.context()).terms());
            }
            Noun noun = alternatives(terms);
            for (UnaryOperator<Noun> qualifier : m.context().aside(() -> m.all(QUALIFIER))) {
                NotUnderstood.require(!noun.players());
                noun = qualifier.apply(noun);
            }
            return m.key().equals("other") ? other(noun, m.context()) : noun;
        });
    }

    /** In "basic Plains or Island card", the first term's adjectives and the last term's head serve all the terms. */
    private static Noun alternatives(List<Term> terms) {
        Term first = terms.get(0);
        Term last = terms.get(terms.size() - 1);
        boolean sharedAdjectives = terms.stream()
                        .skip(1)
                        .allMatch(term -> term.adjectives() == Quality.ANYTHING
                                && !(term.nouns() instanceof Filter.All all
                                        && all.parts().contains(first.nouns())))
                && terms.stream().limit(terms.size() - 1L).allMatch(term -> term.head() == Head.NONE);
        boolean sharedHead = last.nouns() instanceof Filter.All
                || last.adjectives() != Quality.ANYTHING
                || last.head() == Head.SOURCE;
        List<Term> complete = new ArrayList<>();
        for (Term term : terms) {
            Term whole = sharedAdjectives && term.head() != Head.PLAYER ? term.with(first.adjectives()) : term;
            if (sharedHead && term.head() == Head.NONE && !term.plural() && last.zone() == null) {
                whole = switch (last.head()) {
                    case CARD -> whole.headed(Head.CARD, Quality.CARD);
                    case SPELL -> whole.headed(Head.SPELL, Quality.SPELL);
                    case SOURCE -> whole.headed(Head.SOURCE, Quality.ANYTHING);
                    default -> whole;
                };
            } else if (sharedHead
                    && term.head() == Head.NONE
                    && (last.head() == Head.CARD || last.head() == Head.SPELL)) {
                // Only a word such as "Equipment", whose plural is its singular, can stand here.
                NotUnderstood.require(
                        term.nouns() instanceof Filter.OfSubtype subtype && Lexicon.invariant(subtype.subtype()));
                whole = whole.headed(last.head(), last.head() == Head.CARD ? Quality.CARD : Quality.SPELL);
            }
            complete.add(whole);
        }
        return new Noun(List.copyOf(complete), last.plural());
    }

    /** "Other" than the nearest thing that the noun fits, which is usually the ability's own source. */
    public static Noun other(Noun noun, TextContext context) {
        if (noun.players()) {
            NotUnderstood.require(noun.subject() == Ref.PLAYERS
                    && context.mentions()
                            .inView(mention ->
                                    mention.sort().players() && !mention.sort().plural())
                            .isEmpty());
            Subject notYou = new Subject.Where(
                    Ref.PLAYERS, new Condition.Not(new Condition.Matches(Ref.IT, new Filter.Among(Ref.YOU))));
            return new Noun(
                    List.of(new Term(Head.PLAYER, Quality.ANYTHING, Quality.ANYTHING, null, notYou, noun.plural())),
                    noun.plural());
        }
        Sort sort = noun.sort(false);
        List<Mention> fitting = Antecedents.ofOther(
                sort,
                context.mentions()
                        .inView(mention -> !mention.sort().players()
                                && (context.resolving() || !mention.sort().plural())
                                // A token that this clause creates is not there yet when its number is worked out.
                                && !(mention.subject() == Ref.THOSE
                                        && mention.sort().token()
                                        && mention.clause()
                                                == context.mentions().clause())
                                // It would be idle to rule out what the event has taken away.
                                && (mention.subject() != Ref.IT
                                        || mention.movedTo() == null
                                        || !Collections.disjoint(mention.kindsNow(), sort.kinds()))));
        boolean fitsSource = Antecedents.fits(sort, context.source.sort());
        Subject excluded = Ref.SELF;
        if (!fitting.isEmpty() && !fitting.get(0).isSource()) {
            Mention nearest = fitting.get(0);
            // On a creature that has just spoken of another, "other" could mean either.
            NotUnderstood.require(
                    !(fitsSource && context.resolving()) && (!nearest.sort().plural() || !fitsSource));
            excluded = context.refer(nearest, Words.NONE, TextContext.Use.ASK);
        } else if (fitting.size() > 1 && context.resolving()) {
            NotUnderstood.require(
                    fitting.stream().skip(1).allMatch(mention -> mention.sort().plural()));
        } else if (fitting.isEmpty()
                && !fitsSource
                && context.source.type().subtypes().contains("Aura")
                && sort.kinds().contains(Sort.Kind.PERMANENT)) {
            excluded = Ref.ATTACHED;
        }
        return noun.with(Build.not(new Filter.Among(excluded)));
    }
}
