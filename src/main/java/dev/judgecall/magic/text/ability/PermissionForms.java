package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.CONDITION;
import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYABLE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Ability.Terms;
import dev.judgecall.magic.ability.Ability.WayKind;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.CastTerms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Static abilities that let cards be played from another zone or for another cost, or forbid it (601.3, 118.9). */
public final class PermissionForms {
    private static final String ONCE = "[once (during each of your turns | each turn) ,]";

    private static final Filter LAND = new Filter.OfType(CardType.LAND);
    private static final String TERMS = "[this turn] [" + CastTerms.PRICE + "] [this turn] " + CastTerms.RIDERS;

    private PermissionForms() {}

    static void forms(Phrase.Forms<List<Ability>> f) {
        f.add(
                "you may <costs> rather than pay <self> 's mana cost | rather than pay <self> 's mana cost , you may <costs>",
                m -> {
                    m.context().allowX();
                    return alternative(m.get(COSTS), m);
                });
        f.add("you may cast <self> without paying its mana cost", m -> alternative(List.of(), m));
        f.add(
                "you may cast <self> as though it had flash if you pay <mana> more to cast it",
                m -> List.of(new Ability.Way(
                        "additional",
                        WayKind.ADDITIONAL,
                        List.of(new Cost.Mana(m.get(MANA).toUpperCase(Locale.ROOT))),
                        Fact.ALWAYS,
                        null,
                        true,
                        m.text())));
        f.add(
                """
        you may cast <self> as though it had flash . if you cast it any time a sorcery couldn't have been cast ,
        the controller of the permanent it becomes sacrifices it at the beginning of the next cleanup step""",
                m -> List.of(new Ability.Way(
                        "fleeting flash", WayKind.ADDITIONAL, List.of(), Fact.ALWAYS, null, false, m.text())));
        f.add("you may cast <self> as though it had flash [if <condition>]", m -> {
            m.get(SELF);
            Condition condition = m.or(CONDITION, Fact.ALWAYS);
            NotUnderstood.require(Understanding.whole(condition));
            return List.of(new Ability.Way("flash", WayKind.ADDITIONAL, List.of(), condition, null, false, m.text()));
        });
        f.add("you may cast <self> (from your graveyard | as though it had flash) &by " + CastTerms.PRICE, m -> {
            Terms terms = CastTerms.of(m);
            Zone from = m.says("graveyard") ? Zone.GRAVEYARD : null;
            return List.of(
                    terms.instead() == null
                            ? new Ability.Way(
                                    "additional",
                                    WayKind.ADDITIONAL,
                                    terms.extra(),
                                    Fact.ALWAYS,
                                    from,
                                    from == null,
                                    m.text())
                            : new Ability.Way(
                                    "alternative",
                                    WayKind.ALTERNATIVE,
                                    terms.instead(),
                                    Fact.ALWAYS,
                                    from,
                                    from == null,
                                    m.text()));
        });
        f.add(
                "you may cast <self> from your graveyard using its <keyword-name> ability",
                m -> List.of(new Ability.Way(
                        "using " + m.get(KEYWORD_NAME),
                        WayKind.SPECIAL_ACTION,
                        List.of(),
                        Fact.ALWAYS,
                        Zone.GRAVEYARD,
                        false,
                        m.text())));
        f.add(
                "[you may look at the top card of your library any time , and] " + ONCE
                        + " you may <playable> [(and|or) <playable>] [from among (those cards | <things>) | from any graveyard] "
                        + TERMS,
                PermissionForms::permission);
        f.add(ONCE + " you may (play|cast) &((cards | the cards) exiled) <things> " + TERMS, m -> {
            Filter cards = m.says("play") ? Quality.ANYTHING : Build.not(LAND);
            return List.of(permission(cards, m.get(THINGS), CastTerms.of(m), m));
        });
        f.add(
                "any player may cast <noun> as though they had flash",
                m -> List.of(rule(
                        Ref.PLAYERS, RuleChange.CASTS_WITH_FLASH, RuleChangeForms.spells(m.get(NOUN)), null, 0, m)));
        f.add(
                "you may play any number of lands on each of your turns",
                m -> List.of(rule(Ref.YOU, RuleChange.EXTRA_LANDS, null, null, Integer.MAX_VALUE, m)));
        ActivationForms.forms(f);
        f.add(
                ONCE + " you may <costs> rather than pay the mana cost for [an?] <noun>",
                m -> List.of(permission(
                        RuleChangeForms.spells(m.get(NOUN)), null, new Terms(m.get(COSTS), List.of(), Set.of()), m)));
        f.add(
                "<noun> can't be cast",
                m -> List.of(rule(Ref.PLAYERS, RuleChange.CANT_CAST, RuleChangeForms.spells(m.get(NOUN)), null, 0, m)));
        f.add(
                "x can't be 0",
                m -> List.of(new Ability.Static(
                        Ref.SELF,
                        List.of(RuleChangeForms.rule(RuleChange.X_NOT_ZERO, m.text())),
                        Fact.ALWAYS,
                        false,
                        Build.EVERYWHERE,
                        m.text())));
    }

    private static List<Ability> alternative(List<Cost> costs, Match m) {
        return List.of(new Ability.Way("alternative", WayKind.ALTERNATIVE, costs, Fact.ALWAYS, null, false, m.text()));
    }

    /** Returns a static ability that changes one rule for its subject. */
    static Ability rule(
            Subject subject, RuleChange change, @Nullable Filter filter, @Nullable String word, long number, Match m) {
        return new Ability.Static(
                subject,
                List.of(new Modification.Rule(change, filter, word, number, m.text())),
                Fact.ALWAYS,
                false,
                m.context().source.home(),
                m.text());
    }

    /** What may be played, with the zone that the last one names going for all. */
    private static List<Ability> permission(Match m) {
        List<Filter> kinds = m.all(PLAYABLE);
        Words last = m.words(PLAYABLE, kinds.size() - 1);
        Filter yours = new Filter.OwnedBy(Ref.YOU);
        boolean those = m.words().contain("from among those cards");
        NotUnderstood.require(!those
                || (!m.context().resolving()
                        && m.context().source.type().types().isEmpty()));
        Subject from = those
                ? Ref.BOUND
                : m.words().contain("from any graveyard")
                        ? new Subject.Each(Zone.GRAVEYARD, Quality.ANYTHING)
                        : m.has(THINGS)
                                ? m.get(THINGS)
                                : last.contain("the top [card] of your library")
                                        ? new Subject.Top(Ref.YOU, Build.ONE)
                                        : last.contain("from your graveyard")
                                                ? new Subject.Each(Zone.GRAVEYARD, yours)
                                                : null;
        Terms terms = CastTerms.of(m);
        NotUnderstood.require(from != null
                || (terms.instead() != null
                        && terms.manners().isEmpty()
                        && !m.words().has("play")));
        NotUnderstood.require(kinds.size() == 1
                || !m.words(PLAYABLE, 0).has("from")
                || (!m.has(THINGS)
                        && m.words(PLAYABLE, 0).contain("from your graveyard")
                        && last.contain("from your graveyard")));
        // "A land and a spell" is one of each.
        NotUnderstood.require(!single(m) || kinds.size() == 1 || m.says("or"));
        Ability permission = permission(Build.anyOf(kinds), from, terms, m);
        // For "if it shares a card type with …".
        m.context().mentions().nextClause();
        m.context().mention(Ref.IT, Sort.of(Sort.Kind.SPELL));
        return List.of(permission);
    }

    private static boolean single(Match m) {
        return m.has(PLAYABLE) && m.words(PLAYABLE).begin("(cast|play) an?");
    }

    private static Ability permission(Filter cards, @Nullable Subject from, Terms terms, Match m) {
        // The sentence of a lasting effect is read again with no source.
        boolean lasting =
                m.context().resolving() || m.context().source.type().types().isEmpty();
        NotUnderstood.require(m.says("once") ? !m.context().resolving() : lasting || !single(m));
        NotUnderstood.require(from == null
                || !m.has(THINGS)
                || m.context().sortOf(from).kinds().contains(Sort.Kind.CARD));
        return new Ability.Permission(
                Ref.YOU,
                cards,
                from,
                terms,
                m.says("once") || single(m),
                m.says("turns") ? Fact.YOUR_TURN : Fact.ALWAYS,
                m.context().source.home(),
                m.text());
    }

    public static void playable(Phrase.Forms<Filter> f) {
        f.add(
                "cast [an?] <noun> [and <noun>] [from the top of your library]",
                m -> Build.all(
                        Build.not(LAND),
                        Build.anyOf(m.all(NOUN).stream()
                                .map(RuleChangeForms::spells)
                                .toList())));
        f.add("play [an?] <term> [from (the top of your library | your graveyard)]", m -> {
            Noun.Term term = m.get(TERM);
            NotUnderstood.require(term.head() == Noun.Head.CARD
                    || Sort.of(null, term.filter()).types().contains(CardType.LAND));
            return term.filter();
        });
        f.put("play the top card of your library", Quality.ANYTHING);
    }
}
