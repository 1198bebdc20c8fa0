package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.COSTS;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYABLE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Ability.WayKind;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.Cost;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Static abilities that let cards be played from another zone or for another cost, or forbid it (601.3, 118.9). */
public final class PermissionForms {
    private static final String ONCE = "[once (during each of your turns | each turn) ,]";
    private static final String FREE = "without paying (its|their) mana costs?";
    private static final Filter LAND = new Filter.OfType(CardType.LAND);

    private PermissionForms() {}

    static void forms(Phrase.Forms<List<Ability>> f) {
        f.add(
                "you may <costs> rather than pay <self> 's mana cost | rather than pay <self> 's mana cost , you may <costs>",
                m -> alternative(m.get(COSTS), m));
        f.add("you may cast <self> " + FREE, m -> alternative(List.of(), m));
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
                "you may cast <self> from your graveyard by (paying <mana> rather than paying its mana cost | <rest>)",
                PermissionForms::fromGraveyard);
        f.add(
                ONCE + " you may <playable> [(and|or) <playable>] [" + FREE + "] [this turn]",
                PermissionForms::permission);
        f.add(
                ONCE + " you may <costs> rather than pay the mana cost for [an?] <noun>",
                m -> List.of(permission(RuleChangeForms.spells(m.get(NOUN)), null, m.get(COSTS), m)));
        f.add(
                "<noun> can't be cast",
                m -> List.of(new Ability.Static(
                        Ref.PLAYERS,
                        List.of(new Modification.Rule(
                                RuleChange.CANT_CAST, RuleChangeForms.spells(m.get(NOUN)), null, 0, m.text())),
                        Fact.ALWAYS,
                        false,
                        m.context().source.home(),
                        m.text())));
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

    private static List<Ability> fromGraveyard(Match m) {
        if (m.has(MANA)) {
            List<Cost> mana = List.of(new Cost.Mana(m.get(MANA).toUpperCase(Locale.ROOT)));
            return List.of(new Ability.Way(
                    "alternative", WayKind.ALTERNATIVE, mana, Fact.ALWAYS, Zone.GRAVEYARD, false, m.text()));
        }
        String ending = " in addition to paying its other costs";
        String stated = m.get(REST).text().replaceFirst("\\.$", "");
        NotUnderstood.require(stated.endsWith(ending));
        String plain = stated.replace(ending, "")
                .replace("paying", "pay")
                .replace("discarding", "discard")
                .replaceAll("(sacrific|exil|remov)ing", "$1e");
        List<Cost> costs =
                NotUnderstood.known(COSTS.read(m.context().source.words(plain), new TextContext(m.context().source)));
        return List.of(
                new Ability.Way("additional", WayKind.ADDITIONAL, costs, Fact.ALWAYS, Zone.GRAVEYARD, false, m.text()));
    }

    /** What may be played, with the zone that the last one names going for all. */
    private static List<Ability> permission(Match m) {
        List<Filter> kinds = m.all(PLAYABLE);
        Words last = m.words(PLAYABLE, kinds.size() - 1);
        Filter yours = new Filter.OwnedBy(Ref.YOU);
        Subject from = last.contain("the top [card] of your library")
                ? new Subject.Top(Ref.YOU, Build.ONE)
                : last.contain("from your graveyard") ? new Subject.Each(Zone.GRAVEYARD, yours) : null;
        NotUnderstood.require(from != null || (m.says("without") && !m.words().has("play")));
        NotUnderstood.require(kinds.size() == 1 || !m.words(PLAYABLE, 0).has("from"));
        NotUnderstood.require(m.says("once") || !m.words().contain("(cast|play) an?"));
        return List.of(permission(Build.anyOf(kinds), from, m.says("without") ? List.of() : null, m));
    }

    private static Ability permission(Filter cards, @Nullable Subject from, @Nullable List<Cost> instead, Match m) {
        NotUnderstood.require(!m.says("once") || !m.context().resolving());
        return new Ability.Permission(
                Ref.YOU,
                cards,
                from,
                instead,
                m.says("once"),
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
