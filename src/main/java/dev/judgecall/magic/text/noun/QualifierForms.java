package dev.judgecall.magic.text.noun;

import static dev.judgecall.magic.text.phrase.Phrases.ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.ASPECT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CAST_ORIGINS;
import static dev.judgecall.magic.text.phrase.Phrases.COLOR;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.DESCRIPTION;
import static dev.judgecall.magic.text.phrase.Phrases.FEATURE;
import static dev.judgecall.magic.text.phrase.Phrases.GROUP;
import static dev.judgecall.magic.text.phrase.Phrases.HOLDER;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.NAME;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PLACE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SIZE;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.SUBTYPE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;
import static dev.judgecall.magic.text.phrase.Phrases.ZONE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Bound;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.Noun.Head;
import dev.judgecall.magic.text.phrase.Noun.Term;
import dev.judgecall.magic.text.phrase.WhoseZone;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What can follow a noun to narrow it: "you control", "with flying", "in your graveyard". */
public final class QualifierForms {
    public static final Filter OFF_THE_BATTLEFIELD = Build.not(new Filter.Among(Build.permanents()));

    /** Of a spell, or of the permanent that it has become or is about to. */
    public static final Filter CAST_THIS_TURN = Build.all(
            new Filter.CastFrom(Set.of(Zone.values())),
            Build.anyOf(List.of(OFF_THE_BATTLEFIELD, Quality.ENTERING, new Filter.Marked("entered", null))));

    private QualifierForms() {}

    public static void qualifier(Phrase.Forms<UnaryOperator<Noun>> f) {
        filter(f, "<holder> controls?", m -> new Filter.ControlledBy(m.get(HOLDER)));
        filter(f, "<holder> owns?", m -> new Filter.OwnedBy(m.get(HOLDER)));
        filter(f, "you (don't|didn't) control", m -> Build.not(Build.YOURS));
        filter(f, "(you|but) don't own", m -> Build.not(new Filter.OwnedBy(Ref.YOU)));
        filter(f, "you [both] own and control", m -> Build.all(Build.YOURS, new Filter.OwnedBy(Ref.YOU)));
        filter(f, "named <name>", m -> new Filter.Named(m.get(NAME)));
        filter(f, "not named <name>", m -> Build.not(new Filter.Named(m.get(NAME))));
        filter(
                f,
                "of the chosen (color | [creature] type)",
                m -> m.says("color") ? Quality.CHOSEN_COLOR : Quality.CHOSEN_TYPE);
        filter(f, "[that's | that are] attached to <reference>", m -> new Filter.AttachedTo(m.get(REFERENCE)));
        filter(f, "[that's | that are] attached to you", m -> new Filter.AttachedTo(Ref.YOU));
        filter(
                f,
                "[that's | that are] attached to [an?] <noun>",
                m -> new Filter.AttachedTo(m.get(NOUN).subject()));
        filter(
                f,
                "[that's | that are] attacking you [or a planeswalker you control]",
                m -> new Filter.Attacks(
                        m.says("planeswalker")
                                ? Build.union(List.of(
                                        Ref.YOU,
                                        Build.permanents(new Filter.OfType(CardType.PLANESWALKER), Build.YOURS)))
                                : Ref.YOU));
        filter(f, "(other than | except for) <reference>", m -> Build.not(new Filter.Among(m.get(REFERENCE))));
        filter(f, "that ('s|is|are) <description>", m -> m.get(DESCRIPTION));
        filter(f, "that (isn't | aren't | 's not) <description>", m -> Build.not(m.get(DESCRIPTION)));
        filter(f, "that (has|have) <feature>", m -> m.get(FEATURE));
        filter(
                f,
                "that shares? (a | at least one) <aspect> with <reference>",
                m -> new Filter.Shares(m.get(ASPECT), m.get(REFERENCE)));
        filter(f, "with the same name as <reference>", m -> new Filter.Shares(Aspect.NAME, m.get(REFERENCE)));
        f.add("[each] with <feature> [(or|and) [with] <feature>]", m -> {
            List<Filter> features = m.all(FEATURE);
            return featured(m.says("or") ? Build.anyOf(features) : Build.all(features));
        });
        f.add("without <feature> [or <feature>]", m -> featured(Build.not(Build.anyOf(m.all(FEATURE)))));
        f.add("(in|from) <place>", m -> {
            WhoseZone place = m.get(PLACE);
            return noun -> {
                if (m.says("from") && noun.terms().stream().allMatch(term -> term.head() == Head.SPELL)) {
                    return noun.with(Build.all(new Filter.CastFrom(Set.of(place.zone())), place.whose()));
                }
                NotUnderstood.require(noun.terms().stream().allMatch(term -> term.head() == Head.CARD));
                return noun.map(term -> term.in(place.zone()).with(place.whose()));
            };
        });
        f.add("(<holder> casts? [<cast-origins>] | [cast] <cast-origins>)", m -> {
            Filter how = Build.all(
                    m.has(HOLDER) ? new Filter.ControlledBy(m.get(HOLDER)) : Quality.ANYTHING,
                    m.or(CAST_ORIGINS, Quality.ANYTHING));
            return noun -> {
                NotUnderstood.require(noun.terms().stream().allMatch(term -> term.head() == Head.SPELL));
                return noun.with(how);
            };
        });
        f.put("on the battlefield", noun -> noun.map(term -> term.in(Zone.BATTLEFIELD)));
        f.put("not on the battlefield", noun -> noun.with(OFF_THE_BATTLEFIELD));
        filter(f, "that targets? <party>", m -> new Filter.Targets(m.get(PARTY)));
        f.add("(exiled with <reference> | that was exiled with <reference>)", m -> {
            NotUnderstood.require(!m.words(REFERENCE).begin("<self> | it")
                    || m.context().source.spell());
            m.passOver(REFERENCE);
            return noun -> noun.map(
                    term -> term.headed(Head.CARD, Quality.CARD).in(Zone.EXILE).with(history(m)));
        });
        filter(f, "that (was|were) cast this turn", m -> CAST_THIS_TURN);
        filter(
                f,
                "[that's | that are] (blocking | blocking or blocked by | blocked by) <reference>",
                m -> Build.all(
                        m.says("or") ? Quality.ANYTHING : m.says("by") ? Quality.ATTACKING : Quality.BLOCKING,
                        new Filter.InCombatWith(SubjectForms.related(m))));
        filter(f, "that targets? only <party>", m -> new Filter.TargetsOnly(m.get(PARTY)));
        filter(f, "with a single target", m -> new Filter.TargetsOnly(Ref.ANY));
        filter(f, "[that's | that are] attacking you or planeswalkers you control", m -> {
            return new Filter.Attacks(Build.union(
                    List.of(Ref.YOU, Build.permanents(new Filter.OfType(CardType.PLANESWALKER), Build.YOURS))));
        });
        filter(
                f,
                "with the same mana value as <reference>",
                m -> new Filter.Shares(Aspect.MANA_VALUE, m.get(REFERENCE)));
        filter(
                f,
                "[that's | that are] attacking (your opponents | one of your opponents | an opponent | enchanted player)",
                m -> new Filter.Attacks(m.says("enchanted") ? Ref.ATTACHED : Ref.OPPONENTS));
        filter(f, "you own but don't control", m -> Build.all(new Filter.OwnedBy(Ref.YOU), Build.not(Build.YOURS)));
        filter(f, "they don't own", m -> {
            NotUnderstood.require(m.words().line().contains("casts a spell they don't own"));
            return Build.such(new Condition.Not(
                    new Condition.Matches(Ref.IT, new Filter.OwnedBy(new Subject.ControllerOf(Ref.IT)))));
        });
        filter(f, "other than an? <term>", m -> Build.not(m.get(TERM).filter()));
        filter(f, "owned by another player", m -> Build.not(new Filter.OwnedBy(Ref.YOU)));
        f.put(
                "you own in exile and in your graveyard",
                noun -> new Noun(
                                Build.join(
                                        noun.map(term -> term.in(Zone.EXILE)).terms(),
                                        noun.map(term -> term.in(Zone.GRAVEYARD))
                                                .terms()),
                                true)
                        .with(new Filter.OwnedBy(Ref.YOU)));
        f.put(
                "that (aren't|isn't) on the battlefield",
                noun -> new Noun(
                        Stream.of(Zone.values())
                                .filter(zone -> zone != Zone.BATTLEFIELD)
                                .flatMap(zone ->
                                        noun
                                                .map(term -> term.in(zone).with(Build.not(Quality.UNKNOWN)))
                                                .terms()
                                                .stream())
                                .toList(),
                        noun.plural()));
    }

    private static void filter(Phrase.Forms<UnaryOperator<Noun>> f, String template, Function<Match, Filter> meaning) {
        f.add(template, m -> {
            Filter filter = meaning.apply(m);
            return noun -> noun.with(filter);
        });
    }

    /** In "artifact, enchantment, or creature with flying", only the creature needs the feature. */
    private static UnaryOperator<Noun> featured(Filter feature) {
        boolean ofCreatures = feature instanceof Filter.HasKeyword
                || (feature instanceof Filter.Measures measures && measures.stat() != Stat.MANA_VALUE);
        return noun -> {
            Term last = noun.terms().get(noun.terms().size() - 1);
            boolean onlyLast = ofCreatures && (last.nouns().equals(Build.CREATURE) || last.nouns() == Quality.CARD);
            return noun.map(term -> !onlyLast || term.equals(last) ? term.with(feature) : term);
        };
    }

    public static void feature(Phrase.Forms<Filter> f) {
        f.add("<keyword-name>", m -> new Filter.HasKeyword(m.get(KEYWORD_NAME)));
        f.add(
                "<stat> !((greater|less) than (its|their) <stat>) <bound>",
                m -> m.get(BOUND).of(m.get(STAT)));
        f.add("power or toughness <bound>", m -> {
            Bound bound = m.get(BOUND);
            return Build.anyOf(List.of(bound.of(Stat.POWER), bound.of(Stat.TOUGHNESS)));
        });
        f.add("[equal or] (lesser|greater) <stat>", m -> {
            Stat stat = m.get(STAT);
            Amount own = new Amount.Total(stat, SubjectForms.comparedWith(m));
            Comparison comparison = m.says("lesser") ? Comparison.LESS : Comparison.MORE;
            Comparison orEqual = m.says("lesser") ? Comparison.AT_MOST : Comparison.AT_LEAST;
            return new Filter.Measures(stat, m.says("equal") ? orEqual : comparison, own);
        });
        f.add(
                "[an? | one or more | no] [<counter-kind>] counters? on (it|them|him|her)",
                m -> Build.notIf(m.says("no"), new Filter.HasCounter(m.orNull(COUNTER_KIND))));
        f.add(
                "(an? | another) [<plain-adjective>] <subtype> attached to (it|them)",
                m -> Build.such(Build.exists(Build.permanents(
                        m.or(PLAIN_ADJECTIVE, Quality.ANYTHING),
                        new Filter.OfSubtype(m.get(SUBTYPE)),
                        new Filter.AttachedTo(Ref.IT),
                        m.says("another") ? Build.not(new Filter.Among(Ref.SELF)) : Quality.ANYTHING))));
        f.put("no abilities", Quality.NO_ABILITIES);
        f.put("{x} in (its|their) (mana | activation) costs? | a mana cost that contains {x}", Quality.X_IN_COST);
        f.add("[an] (even|odd) mana values?", m -> {
            Amount value = new Amount.Total(Stat.MANA_VALUE, Ref.IT);
            return Build.notIf(
                    m.says("odd"),
                    Build.such(new Condition.Compare(
                            value, Comparison.EQUAL, Build.times(2, new Amount.Quotient(value, 2, false)))));
        });
        f.add("<stat> , <stat> , or <stat> <bound>", m -> {
            Bound bound = m.get(BOUND);
            // What is no creature has no power or toughness, and not 0.
            return Build.anyOf(m.all(STAT).stream()
                    .map(stat -> Build.all(stat == Stat.MANA_VALUE ? Quality.ANYTHING : Build.CREATURE, bound.of(stat)))
                    .toList());
        });
        f.add(
                "<number> or more card types",
                m -> Build.such(Build.atLeast(new Amount.Distinct(Aspect.CARD_TYPE, Ref.IT), m.get(NUMBER))));
        f.add(
                "base (power | toughness) <bound>",
                m -> m.get(BOUND).of(m.says("power") ? Stat.BASE_POWER : Stat.BASE_TOUGHNESS));
        f.add("base power and toughness <size> &(enters? | attacks? | dies? | you control | gets? | deals?)", m -> {
            Modification.SetBase size = m.get(SIZE);
            return Build.all(
                    new Filter.Measures(Stat.BASE_POWER, Comparison.EQUAL, NotUnderstood.known(size.power())),
                    new Filter.Measures(Stat.BASE_TOUGHNESS, Comparison.EQUAL, NotUnderstood.known(size.toughness())));
        });
        f.put(
                "power greater than its base power",
                Build.such(new Condition.Compare(
                        new Amount.Total(Stat.POWER, Ref.IT),
                        Comparison.MORE,
                        new Amount.Total(Stat.BASE_POWER, Ref.IT))));
        f.put("one or more targets", new Filter.Targets(Ref.ANY));
        f.put("an adventure", Quality.ADVENTURER);
        f.put("the chosen name", Quality.CHOSEN_NAME);
        f.add(
                "<bound> [<counter-kind>] counters? on (it|them)",
                m -> Build.such(m.get(BOUND).on(new Amount.Counters(m.orNull(COUNTER_KIND), Ref.IT))));
        f.add("the (greatest|least|highest|lowest) <stat> among <group>", m -> {
            Stat stat = m.get(STAT);
            Subject group = m.get(GROUP);
            return Build.all(
                    new Filter.Among(group),
                    new Filter.Measures(
                            stat,
                            Comparison.EQUAL,
                            m.says("greatest", "highest")
                                    ? new Amount.Greatest(stat, group)
                                    : new Amount.Least(stat, group)));
        });
        f.add(
                "<stat> (greater|less) than (its|their) <stat>",
                m -> Build.such(new Condition.Compare(
                        new Amount.Total(m.get(STAT, 0), Ref.IT),
                        m.says("less") ? Comparison.LESS : Comparison.MORE,
                        new Amount.Total(m.get(STAT, 1), Ref.IT))));
    }

    /** What follows "is": "red", "an Elf or a Warrior". */
    public static void description(Phrase.Forms<Filter> f) {
        f.add("<adjective>", m -> m.get(ADJECTIVE));
        f.add(
                "<color> and <color>",
                m -> Build.all(
                        m.all(COLOR).stream().<Filter>map(Filter.OfColor::new).toList()));
        f.add(
                "[an?] <noun> [(, an? <noun>)* [,] or an? <noun>]",
                m -> Build.anyOf(m.all(NOUN).stream().map(Noun::filter).toList()));
        f.add(
                "(exactly <number> | !one <number> or more | all) colors",
                m -> Build.such(new Condition.Compare(
                        new Amount.Distinct(Aspect.COLOR, Ref.IT),
                        m.says("exactly") ? Comparison.EQUAL : Comparison.AT_LEAST,
                        new Amount.Fixed(m.or(NUMBER, (long) Color.values().length)))));
        f.add(
                "<color> and (tapped | untapped)",
                m -> Build.all(new Filter.OfColor(m.get(COLOR)), Build.notIf(m.says("untapped"), Quality.TAPPED)));
        f.put("one or more colors", Build.not(Quality.COLORLESS));
        f.put("the chosen color", Quality.CHOSEN_COLOR);
        f.put("[of] the chosen type", Quality.CHOSEN_TYPE);
        f.put("your commander", Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)));
        f.add("attached to an? <noun>", m -> new Filter.AttachedTo(m.get(NOUN).subject()));
        f.put("paired with another creature", Quality.PAIRED);
        f.add("paired with an? <noun>", m -> {
            NotUnderstood.require(SubjectForms.comparedWith(m) == Ref.SELF);
            return new Filter.Among(new Subject.Where(
                    Ref.SELF, new Condition.Matches(Ref.PAIRED, m.get(NOUN).filter())));
        });
    }

    /** Who controls or owns something. "An opponent" is any of them. */
    public static void holder(Phrase.Forms<Subject> f) {
        f.put("an opponent | opponents", Ref.OPPONENTS);
        f.put("a player", Ref.PLAYERS);
        f.add("<player>", m -> m.get(PLAYER));
    }

    public static void place(Phrase.Forms<WhoseZone> f) {
        f.add("a single graveyard", m -> {
            // Only a target phrase can hold its objects to one zone.
            NotUnderstood.require(m.context().within(Frame.Within.TARGET));
            return new WhoseZone(Zone.GRAVEYARD, Quality.ANYTHING);
        });
        f.add("<whose> <zone>", m -> new WhoseZone(m.get(ZONE), new Filter.OwnedBy(m.get(WHOSE))));
        f.add(
                "(an opponent's | opponents's | each opponent's) <zone>",
                m -> new WhoseZone(m.get(ZONE), new Filter.OwnedBy(Ref.OPPONENTS)));
        f.add(
                "[a | all | each | the | a player's | all players's] <zone>",
                m -> new WhoseZone(m.get(ZONE), Quality.ANYTHING));
    }

    public static void zone(Phrase.Forms<Zone> f) {
        f.put("graveyards?", Zone.GRAVEYARD);
        f.put("hands?", Zone.HAND);
        f.put("library | libraries", Zone.LIBRARY);
        f.put("exile", Zone.EXILE);
        f.put("command zone", Zone.COMMAND);
    }

    public static void aspect(Phrase.Forms<Aspect> f) {
        f.put("colors?", Aspect.COLOR);
        f.put("card types?", Aspect.CARD_TYPE);
        f.put("permanent types?", Aspect.PERMANENT_TYPE);
        f.put("creature types?", Aspect.CREATURE_TYPE);
        f.put("basic land types?", Aspect.BASIC_LAND_TYPE);
        f.put("[different] names?", Aspect.NAME);
        f.put("[different] mana values?", Aspect.MANA_VALUE);
        f.put("different powers?", Aspect.POWER);
        f.put("[different] kinds? of counters?", Aspect.COUNTER_KIND);
    }

    /** A position does not state what happened earlier, so this is reported for whatever passes the noun's other tests. */
    private static Filter history(Match m) {
        m.passOver(SOME);
        return Build.such(new Condition.Unread(m.text()));
    }
}
