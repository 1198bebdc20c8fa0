package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CAST_ORIGINS;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.ITS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.ZONE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.mana.Mana;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What can be said of how a spell was cast, or the spell that a permanent was. */
public final class CastingConditions {
    private static final Filter CAST = new Filter.CastFrom(Set.of(Zone.values()));
    private static final String SPENT = "spent to cast <reference>";

    private CastingConditions() {}

    static void claims(Phrase.Forms<Condition> f) {
        f.add("<reference> (was|wasn't) (kicked [with its <mana> kicker] | bargained | foretold)", m -> {
            String way = m.says("bargained")
                    ? "bargain"
                    : m.says("foretold") ? "foretell" : m.has(MANA) ? "kicker " + m.get(MANA) : "kicker";
            return paid(spell(m, REFERENCE), way, m.says("wasn't"));
        });
        f.add(
                "<reference> was kicked twice",
                m -> Build.atLeast(new Amount.TimesPaid("kicker", spell(m, REFERENCE)), 2));
        f.add("<reference> (escaped | didn't escape)", m -> paid(spell(m, REFERENCE), "escape", m.says("didn't")));
        f.add(
                "<its> (<keyword-name> | additional) cost (was|wasn't) paid",
                m -> paid(spell(m, ITS), m.or(KEYWORD_NAME, "additional"), m.says("wasn't")));
        f.add(
                "<reference> was cast (using <keyword-name> | for its <keyword-name> cost)",
                m -> paid(spell(m, REFERENCE), m.get(KEYWORD_NAME), false));
        f.add("the <mana> cost was paid", m -> paid(Ref.SELF, "alternative", false));
        f.add("an? <subtype> was beheld", m -> {
            m.get(SUBTYPE);
            return paid(Ref.SELF, "additional", false);
        });
        f.add("evidence was collected", m -> paid(Ref.SELF, "additional", false));
        f.add("the gift (was|wasn't) promised", m -> paid(Ref.SELF, "gift", m.says("wasn't")));
        f.add(
                "(you (cast | didn't cast) <reference> | <reference> (was|wasn't) cast) [<cast-origins>]",
                m -> Build.notIf(
                        m.says("didn't", "wasn't"),
                        new Condition.Matches(spell(m, REFERENCE), m.or(CAST_ORIGINS, CAST))));
        f.add(
                "<reference> targets <party>",
                m -> new Condition.Matches(m.get(REFERENCE), new Filter.Targets(m.get(PARTY))));
        f.add("<mana> (was|wasn't) " + SPENT, m -> {
            Subject spell = spell(m, REFERENCE);
            List<String> symbols = Price.of(m.get(MANA), 0).symbols();
            NotUnderstood.require(
                    !symbols.isEmpty() && (Mana.TYPES.containsAll(symbols) || symbols.equals(List.of(Mana.SNOW))));
            List<Condition> each = symbols.stream()
                    .distinct()
                    .map(type -> Build.atLeast(
                            new Amount.ManaSpent(List.of(type), false, spell, m.text()),
                            Collections.frequency(symbols, type)))
                    .toList();
            return Build.notIf(m.says("wasn't"), new Condition.All(each));
        });
        f.add("<bound> [<color> | colored | colorless] mana was " + SPENT, m -> {
            List<String> types = m.has(COLOR)
                    ? List.of(m.get(COLOR).name())
                    : m.says("colored") ? Mana.COLORS : m.says("colorless") ? List.of("C") : Mana.TYPES;
            return m.get(BOUND).on(new Amount.ManaSpent(types, false, spell(m, REFERENCE), m.text()));
        });
    }

    /** In a spell's own text, "it" here is the spell only if nothing else has been spoken of. */
    static Subject spell(Match m, Phrase<Subject> phrase) {
        if (m.context().source.spell()
                && m.words(phrase).begin("it | its")
                && m.context().targets().isEmpty()
                && m.context().innermost(Frame.AfterEvent.class).isEmpty()) {
            m.passOver(phrase);
            return Ref.SELF;
        }
        return m.get(phrase);
    }

    private static Condition paid(Subject spell, String way, boolean not) {
        return Build.notIf(not, new Condition.Matches(spell, new Filter.CastWith(way)));
    }

    static void counted(Phrase.Forms<Amount> f) {
        Subject anything = Build.union(List.of(Ref.PLAYERS, new Subject.Each(null, Filter.Quality.ANYTHING)));
        Amount targets = new Amount.Count(
                new Subject.Where(anything, new Condition.Matches(Ref.SELF, new Filter.Targets(Ref.IT))));
        f.put("target beyond the first", new Amount.NotNegative(new Amount.Sum(targets, new Amount.Fixed(-1))));
        f.put(
                "colors in your (commander's | commanders's) color identity",
                new Amount.Distinct(
                        Aspect.COLOR_IDENTITY,
                        new Subject.Each(null, Build.all(Filter.Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)))));
        f.add("{s} " + SPENT, m -> new Amount.ManaSpent(List.of(Mana.SNOW), false, spell(m, REFERENCE), m.text()));
        f.add("mana " + SPENT, m -> new Amount.ManaSpent(Mana.TYPES, false, spell(m, REFERENCE), m.text()));
        f.add("[<counter-kind>] counters? removed this way", m -> {
            m.passOver(COUNTER_KIND);
            NotUnderstood.require(
                    m.words().line().matches("(?s)[^:]*Remove (any number of|one or more|X) [^:]*:((?![Rr]emove ).)*"));
            return m.context().readX();
        });
        f.add("times? <reference> was kicked", m -> new Amount.TimesPaid("kicker", spell(m, REFERENCE)));
        f.add(
                "times? <its> (<keyword-name> | additional) cost was paid",
                m -> new Amount.TimesPaid(m.or(KEYWORD_NAME, "additional"), spell(m, ITS)));
        f.add("colors? of mana " + SPENT, m -> new Amount.ManaSpent(Mana.COLORS, true, spell(m, REFERENCE), m.text()));
        f.add(
                "unspent [<color>] mana you have",
                m -> new Amount.Unspent(m.has(COLOR) ? List.of(m.get(COLOR).name()) : Mana.TYPES, m.text()));
    }

    static void measures(Phrase.Forms<Amount> f) {
        f.add("that damage &without", m -> {
            NotUnderstood.require(m.context().eventHasAmount());
            return Amount.Variable.THAT_MUCH;
        });
        f.add(
                "the amount of mana " + SPENT,
                m -> new Amount.ManaSpent(Mana.TYPES, false, spell(m, REFERENCE), m.text()));
    }

    /** Where a spell is cast from. */
    public static void origins(Phrase.Forms<Filter> f) {
        f.add("from [anywhere other than] [your | their | a | the] <zone> [or [from] [your | their | a] <zone>]", m -> {
            Set<Zone> zones = EnumSet.copyOf(m.all(ZONE));
            Filter there = new Filter.CastFrom(
                    Set.copyOf(m.says("anywhere") ? EnumSet.complementOf(EnumSet.copyOf(zones)) : zones));
            return m.says("your") && !m.says("anywhere", "or") ? Build.all(there, new Filter.OwnedBy(Ref.YOU)) : there;
        });
    }
}
