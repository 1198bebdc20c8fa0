package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Which spell or land of the turn something is, and where the mana for a spell came from. */
public final class CastHistoryForms {
    private static final String SOURCES = "mana from a (treasure | cave | desert)";

    /** The keywords that have done their work once the spell has been cast. */
    private static final Set<String> WHILE_CASTING = Set.of(
            "cascade",
            "convoke",
            "improvise",
            "delve",
            "affinity",
            "storm",
            "demonstrate",
            "conspire",
            "casualty",
            "replicate",
            "ripple");

    private CastHistoryForms() {}

    public static void extend() {
        CLAIM.extend(CastHistoryForms::claims);
        COUNTED.extend(f -> f.add(
                SOURCES + " [that was] spent to cast <reference>",
                m -> spentFrom(m, CastingConditions.spell(m, REFERENCE))));
        STANDING.extend(f -> f.add(
                "[has | have | hasn't | haven't | didn't] (play|played) a land this turn",
                m -> player -> Build.notIf(
                        m.says("hasn't", "haven't", "didn't"),
                        Build.atLeast(new Amount.Total(Stat.LANDS_PLAYED, player), 1))));
        STATEMENT.extend(f -> f.add(
                "the first <noun> (each turn | during each of your turns) [that " + SOURCES
                        + " was spent to cast] &has <predicates>",
                CastHistoryForms::first));
    }

    private static String origin(Match m) {
        return m.says("treasure") ? "Treasure" : m.says("cave") ? "Cave" : "Desert";
    }

    private static Amount spentFrom(Match m, Subject spell) {
        return new Amount.ManaSpent(List.of(origin(m)), false, spell, m.text());
    }

    private static EventPattern yourCasts(Filter spells) {
        return EventPattern.of(EventKind.CAST, new Subject.Each(Zone.STACK, spells))
                .withOther(Ref.YOU);
    }

    /** A cast becomes history once abilities have seen it, and so the spell has the keyword until then. */
    private static List<Ability> first(Match m) {
        Filter spells = m.get(NOUN).filter();
        List<Modification> gets = m.get(PREDICATES);
        NotUnderstood.require(m.words(NOUN).contain("you cast")
                && gets.stream()
                        .allMatch(change -> change instanceof Modification.Grant grant
                                && grant.abilities().get(0) instanceof Ability.Keyword keyword
                                && WHILE_CASTING.contains(keyword.name())));
        NotUnderstood.require(!m.says("spent") || m.words(NOUN).begin("spell you cast $"));
        Condition first = m.says("spent")
                ? Build.both(
                        Past.never(EventPattern.of(EventKind.KEYWORD_ACTION, Ref.YOU)
                                .ofCounter("spend " + origin(m))),
                        Build.atLeast(spentFrom(m, Ref.IT), 1))
                : Past.never(yourCasts(spells));
        return List.of(new Ability.Static(
                new Subject.Each(Zone.STACK, Build.all(spells, Build.such(first))),
                gets,
                m.says("during") ? Fact.YOUR_TURN : Fact.ALWAYS,
                false,
                m.context().source.home(),
                m.text()));
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.add(
                SOURCES + " was spent to cast <reference>",
                m -> Build.atLeast(spentFrom(m, CastingConditions.spell(m, REFERENCE)), 1));
        f.add(
                "<bound> colors of mana (was|were) spent to cast <reference>",
                m -> m.get(BOUND)
                        .on(new Amount.ManaSpent(Mana.COLORS, true, CastingConditions.spell(m, REFERENCE), m.text())));
        f.add("at least <number> mana of the same color was spent to cast <reference>", m -> {
            Subject spell = CastingConditions.spell(m, REFERENCE);
            long least = m.get(NUMBER);
            return new Condition.AnyOf(Mana.COLORS.stream()
                    .map(color -> Build.atLeast(new Amount.ManaSpent(List.of(color), false, spell, m.text()), least))
                    .toList());
        });
        f.add("the amount of mana spent to cast <reference> was less than its mana value", m -> {
            Subject spell = CastingConditions.spell(m, REFERENCE);
            return new Condition.Compare(
                    new Amount.ManaSpent(Mana.TYPES, false, spell, m.text()),
                    Comparison.LESS,
                    new Amount.Total(Stat.MANA_VALUE, spell));
        });
        f.add("you've cast another spell named <name> this game", m -> {
            String name = m.get(NAME);
            // Only the casts of a spell that asks about its own name are kept so long.
            NotUnderstood.require(
                    m.context().source.spell() && name.equals(m.context().source.title()));
            Amount own = new Amount.Count(new Subject.Where(
                    Ref.SELF,
                    new Condition.Matches(
                            Ref.IT,
                            Build.all(new Filter.CastFrom(Build.EVERYWHERE), new Filter.Marked("cast", null)))));
            return new Condition.Compare(
                    new Amount.Happened(yourCasts(new Filter.Named(name)), false, Amount.Span.GAME),
                    Comparison.MORE,
                    own);
        });
        f.add(
                "you've cast an? <noun> and an? <noun> this turn",
                m -> new Condition.All(m.all(NOUN).stream()
                        .map(noun -> Build.atLeast(Past.happened(yourCasts(noun.filter()), false, false), 1))
                        .toList()));
        f.add(
                "it ('s | is | was) the <ordinal> <term> ((, [or] | or) the <ordinal> <term>)* [other than <self>] (you | you've) cast this turn",
                m -> {
                    // The trigger tests it as the spell is cast.
                    NotUnderstood.require(m.words().line().matches("(?s).*Whenever you cast [^,]*, if it.*"));
                    List<Condition> ways = new ArrayList<>();
                    for (int i = 0; i < m.count(TERM); i++) {
                        Filter kind = m.get(TERM, i).filter();
                        Amount earlier = m.has(SELF) && i == m.count(TERM) - 1
                                ? Past.others(yourCasts(kind))
                                : Past.happened(yourCasts(kind), false, false);
                        ways.add(Build.both(
                                new Condition.Matches(Ref.IT, kind),
                                new Condition.Compare(
                                        earlier, Comparison.EQUAL, new Amount.Fixed(m.get(Past.ORDINAL, i) - 1L))));
                    }
                    return new Condition.AnyOf(ways);
                });
        f.add("it was the <ordinal> spell you cast this turn", m -> {
            NotUnderstood.require(m.words().line().matches("When [^,]* enters, if it was.*")
                    && m.context()
                            .mentions()
                            .inView(mention -> !mention.isSource())
                            .isEmpty());
            return new Condition.Matches(Ref.SELF, new Filter.Marked("cast as spell " + m.get(Past.ORDINAL), null));
        });
        f.add("it (was|wasn't) the <ordinal> land you played this turn", m -> {
            NotUnderstood.require(m.words().line().contains("Whenever you play a land, if it"));
            return Build.notIf(
                    m.says("wasn't"),
                    new Condition.Compare(
                            new Amount.Total(Stat.LANDS_PLAYED, Ref.YOU),
                            Comparison.EQUAL,
                            new Amount.Fixed(m.get(Past.ORDINAL))));
        });
        f.add("that spell's mana cost [or that ability's activation cost] contains {x}", m -> {
            NotUnderstood.require(m.context().atFirstStep()
                    && m.context().innermost(Frame.AfterEvent.class).isPresent());
            return new Condition.Matches(Ref.IT, Quality.X_IN_COST);
        });
    }
}
