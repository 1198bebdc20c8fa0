package dev.judgecall.magic.text.mechanic;

import static dev.judgecall.magic.text.phrase.Phrases.ASPECT;
import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.EVENT_VERB;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.ORIGINS;
import static dev.judgecall.magic.text.phrase.Phrases.PERIOD;
import static dev.judgecall.magic.text.phrase.Phrases.PLACE;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.STAT;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.CastHistoryForms;
import dev.judgecall.magic.text.condition.MarkForms;
import dev.judgecall.magic.text.condition.Past;
import dev.judgecall.magic.text.condition.RankForms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.event.EventVerbForms;
import dev.judgecall.magic.text.event.HappeningForms;
import dev.judgecall.magic.text.noun.QualifierForms;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Bound;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.WhoseZone;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What text asks about this turn and the last. */
final class HistoryForms {
    private static final Phrase<Function<Subject, Counted>> DEED = Phrase.of("deed");
    private static final Phrase<Function<Subject, EventPattern>> FATE = Phrase.of("fate");

    private static final Phrase<Subject> RECALLED = Phrase.of("recalled");
    private static final Bound ANY = new Bound(Comparison.AT_LEAST, Build.ONE);
    private static final Subject SPELLS = new Subject.Each(Zone.STACK, Quality.SPELL);
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");

    /** Events, and how many there must have been. With {@code other}, the source's own does not count. */
    private record Counted(EventPattern event, boolean sum, Bound bound, boolean other) {
        Condition in(boolean lastTurn) {
            return bound.on(other ? Past.others(event) : Past.happened(event, sum, lastTurn));
        }
    }

    private HistoryForms() {}

    static void extend() {
        DEED.define(HistoryForms::deed);
        FATE.define(HistoryForms::fate);
        Past.MARK.define(HistoryForms::mark);
        Past.ORDINAL.define(f -> ORDINALS.forEach(word -> f.put(word, ORDINALS.indexOf(word) + 1)));
        CLAIM.extend(HistoryForms::claims);
        COUNTED.extend(HistoryForms::counted);
        MEASURE.extend(HistoryForms::measures);
        MEASURE.extend(f -> f.add(
                "the (total <stat> of | (greatest|highest) <stat> among) <recalled>",
                m -> m.says("total")
                        ? new Amount.Total(m.get(STAT), m.get(RECALLED))
                        : new Amount.Greatest(m.get(STAT), m.get(RECALLED))));
        COUNTED.extend(
                f -> f.add("<aspect> among <recalled>", m -> new Amount.Distinct(m.get(ASPECT), m.get(RECALLED))));
        RECALLED.define(HistoryForms::recalled);
        EVENT_VERB.extend(HistoryForms::nth);
        MarkForms.extend();
        RankForms.extend();
        CastHistoryForms.extend();
        HappeningForms.extend();
        STANDING.extend(f -> f.add("[has | have | hasn't | haven't | didn't] <deed> (this|last) turn", m -> {
            Function<Subject, Counted> deed = m.get(DEED);
            return player -> Build.notIf(
                    m.says("hasn't", "haven't", "didn't"), deed.apply(player).in(m.says("last")));
        }));
        QUALIFIER.extend(f -> f.add(
                "(that [was | were | has | have | has been | didn't | wasn't | hasn't] | &(dealt damage (by | this) | milled this)) <mark>",
                m -> {
                    Filter mark = Build.notIf(m.says("didn't", "wasn't", "hasn't"), m.get(Past.MARK));
                    return noun -> noun.with(mark);
                }));
        PREDICATE.prefer(f -> f.add("can't cast more than one <noun> each turn", m -> {
            Filter kind = RuleChangeForms.spells(m.get(NOUN));
            EventPattern earlier = EventPattern.of(EventKind.CAST, new Subject.Each(Zone.STACK, kind))
                    .withOther(new Subject.ControllerOf(Ref.IT));
            return List.of(new Modification.Rule(
                    RuleChange.CANT_CAST,
                    Build.all(kind, Build.such(ANY.on(Past.happened(earlier, false, false)))),
                    null,
                    0,
                    m.text()));
        }));
    }

    private static void deed(Phrase.Forms<Function<Subject, Counted>> f) {
        ofPlayer(f, "(gained|gain) [<bound>] life", EventKind.GAIN_LIFE);
        ofPlayer(f, "(lost|lose) [<bound>] life", EventKind.LOSE_LIFE);
        ofPlayer(f, "(drawn|drew|draw) <bound> cards?", EventKind.DRAW);
        ofPlayer(f, "(created|create) <bound> tokens?", EventKind.CREATE_TOKENS);
        f.add("(was|were|been) dealt [<bound>] [combat | non combat] damage [by an? <noun>]", m -> {
            Bound bound = m.or(BOUND, ANY);
            Subject source = m.has(NOUN) ? m.get(NOUN).subject() : Ref.ANY;
            return player -> new Counted(
                    EventPattern.of(EventKind.DAMAGE, player).withOther(source).inCombat(EventVerbForms.combat(m)),
                    true,
                    bound,
                    false);
        });
        f.add("(cast|discarded|sacrificed) (<bound> | another) <noun>", m -> {
            EventKind kind =
                    m.says("cast") ? EventKind.CAST : m.says("discarded") ? EventKind.DISCARD : EventKind.SACRIFICE;
            Bound bound = m.or(BOUND, ANY);
            Subject what = m.get(NOUN).subject();
            return player ->
                    new Counted(EventPattern.of(kind, what).withOther(player), false, bound, m.says("another"));
        });
        f.add("(attacked|attack) [with <bound> <noun>]", m -> {
            Bound bound = m.or(BOUND, ANY);
            Filter with = m.has(NOUN) ? m.get(NOUN).filter() : Quality.ANYTHING;
            return player -> new Counted(
                    EventPattern.of(EventKind.ATTACKS, Build.permanents(with, new Filter.ControlledBy(player))),
                    false,
                    bound,
                    false);
        });
        f.put(
                "been attacked",
                player ->
                        new Counted(EventPattern.of(EventKind.ATTACKS, Ref.ANY).withOther(player), false, ANY, false));
        f.add("cycled <bound> cards?", m -> {
            Bound bound = m.get(BOUND);
            return player -> new Counted(
                    EventPattern.of(EventKind.KEYWORD_ACTION, Ref.ANY)
                            .ofCounter("cycle")
                            .withOther(player),
                    false,
                    bound,
                    false);
        });
        f.add(
                "attacked you [(or|and/or) a planeswalker you control]",
                m -> player -> new Counted(
                        EventPattern.of(EventKind.ATTACKS, Build.permanents(new Filter.ControlledBy(player)))
                                .withOther(
                                        m.says("planeswalker")
                                                ? Build.union(List.of(
                                                        Ref.YOU,
                                                        Build.permanents(
                                                                new Filter.OfType(CardType.PLANESWALKER), Build.YOURS)))
                                                : Ref.YOU),
                        false,
                        ANY,
                        false));
        f.add("had <bound> <noun> put into (your|their) graveyard from anywhere", m -> {
            Bound bound = m.get(BOUND);
            Noun cards = m.get(NOUN);
            return player -> new Counted(
                    EventPattern.of(
                                    EventKind.ZONE_CHANGE,
                                    cards.with(new Filter.OwnedBy(player)).subject())
                            .moving(Set.of(), Set.of(Zone.GRAVEYARD)),
                    false,
                    bound,
                    false);
        });
        f.put("descended", player -> new Counted(descent(player), false, ANY, false));
        f.add(
                "committed a crime | surveilled | scried | investigated | searched (your|their) library",
                m -> player -> new Counted(
                        EventPattern.of(EventKind.KEYWORD_ACTION, player)
                                .ofCounter(
                                        m.says("crime")
                                                ? "crime"
                                                : m.says("scried")
                                                        ? "scry"
                                                        : m.says("searched")
                                                                ? "search"
                                                                : m.says("investigated") ? "investigate" : "surveil"),
                        false,
                        ANY,
                        false));
    }

    /** 700.11. */
    private static EventPattern descent(Subject player) {
        Subject cards = new Subject.Each(null, Build.all(Quality.PERMANENT, Quality.CARD, new Filter.OwnedBy(player)));
        return EventPattern.of(EventKind.ZONE_CHANGE, cards).moving(Set.of(), Set.of(Zone.GRAVEYARD));
    }

    private static void ofPlayer(Phrase.Forms<Function<Subject, Counted>> f, String template, EventKind kind) {
        f.add(template, m -> {
            Bound bound = m.or(BOUND, ANY);
            return player -> new Counted(EventPattern.of(kind, player), true, bound, false);
        });
    }

    /** What befell some objects. */
    private static void fate(Phrase.Forms<Function<Subject, EventPattern>> f) {
        f.add(
                "[have] (died | left the battlefield | entered [the battlefield]) [under (<whose> | an opponent's) control] this turn",
                m -> {
                    Filter whose =
                            m.says("under") ? new Filter.ControlledBy(m.or(WHOSE, Ref.OPPONENTS)) : Quality.ANYTHING;
                    return objects -> EventPattern.of(EventKind.ZONE_CHANGE, EventVerbForms.narrowed(objects, whose))
                            .moving(
                                    m.says("entered") ? Set.of() : Build.IN_PLAY,
                                    m.says("entered")
                                            ? Build.IN_PLAY
                                            : m.says("died") ? Set.of(Zone.GRAVEYARD) : Set.of());
                });
        f.add("[was|were] put into <place> from <origins> this turn", m -> {
            WhoseZone to = m.get(PLACE);
            Set<Zone> from = m.get(ORIGINS);
            NotUnderstood.require(to.zone() == Zone.GRAVEYARD || to.zone() == Zone.EXILE);
            return objects -> EventPattern.of(EventKind.ZONE_CHANGE, EventVerbForms.narrowed(objects, to.whose()))
                    .moving(from, Set.of(to.zone()));
        });
        f.put(
                "[was|were] put into exile this turn",
                objects -> EventPattern.of(EventKind.ZONE_CHANGE, objects).moving(Set.of(), Set.of(Zone.EXILE)));
        f.put("(was|were) sacrificed this turn", objects -> EventPattern.of(EventKind.SACRIFICE, objects));
        f.put(
                "(was|were) dealt excess damage this turn",
                objects -> EventPattern.of(EventKind.KEYWORD_ACTION, objects).ofCounter("take excess damage"));
        f.put(
                "fought this turn",
                objects -> EventPattern.of(EventKind.KEYWORD_ACTION, objects).ofCounter("fight"));
        f.put(
                "left your graveyard this turn",
                objects -> EventPattern.of(
                                EventKind.ZONE_CHANGE, EventVerbForms.narrowed(objects, new Filter.OwnedBy(Ref.YOU)))
                        .moving(Set.of(Zone.GRAVEYARD), Set.of()));
        f.put("attacked this turn", objects -> EventPattern.of(EventKind.ATTACKS, objects));
        f.put("[was|were] cast this turn", objects -> EventPattern.of(EventKind.CAST, objects));
        f.put(
                "dealt combat damage to a player this turn",
                objects -> EventPattern.of(EventKind.DEALS_DAMAGE, objects)
                        .withOther(Ref.PLAYERS)
                        .inCombat(true));
    }

    private static void mark(Phrase.Forms<Filter> f) {
        f.add("dealt damage (by <some> (this turn | &(dies | would die)) | this turn by <some>)", m -> {
            Subject source = m.get(SOME);
            return Introductions.isGroup(source) ? Past.damagedBy(source) : new Filter.Marked("damaged by", source);
        });
        f.add(
                "dealt damage this turn",
                m -> new Filter.Marked(
                        m.words().line().substring(0, m.words().start()).matches("(?s).*(was|were|been) ")
                                ? "damaged"
                                : "dealt damage",
                        null));
        f.put("dealt damage to you this turn", new Filter.Marked("dealt damage to", Ref.YOU));
        f.add(
                "(entered|enter) [the battlefield] [under your control] this turn",
                m -> Build.all(new Filter.Marked("entered", null), m.says("your") ? Build.YOURS : Quality.ANYTHING));
        f.put("(attacked|attack) this turn", new Filter.Marked("attacked", null));
        f.add(
                "blocked this turn",
                m -> new Filter.Marked(
                        m.words().line().contains("was blocked this turn") ? "was blocked" : "blocked", null));
        f.put(
                "attacked or blocked this turn",
                Build.anyOf(List.of(new Filter.Marked("attacked", null), new Filter.Marked("blocked", null))));
        f.put(
                "blocked or was blocked this turn",
                Build.anyOf(List.of(new Filter.Marked("was blocked", null), new Filter.Marked("blocked", null))));
        f.put("put there from the battlefield this turn", new Filter.Marked("died", null));
        f.put(
                "put there [from anywhere] this turn",
                Build.anyOf(List.of(new Filter.Marked("died", null), new Filter.Marked("put there", null))));
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.add("you've <deed> (this|last) turn", m -> m.get(DEED).apply(Ref.YOU).in(m.says("last")));
        f.add("(<bound> | another) <noun> <fate>", m -> {
            // After a target, "another" may mean other than that.
            NotUnderstood.require(!m.says("another") || m.context().targets().isEmpty());
            return new Counted(m.get(FATE).apply(m.get(NOUN).subject()), false, m.or(BOUND, ANY), m.says("another"))
                    .in(false);
        });
        f.add(
                "<bound> spells? (was|were) cast last turn",
                m -> Build.both(
                        Fact.AFTER_FIRST_TURN,
                        m.get(BOUND).on(Past.happened(EventPattern.of(EventKind.CAST, SPELLS), false, true))));
        f.add(
                "<reference> [was | has | has been | didn't | wasn't | hasn't] <mark>",
                m -> Build.notIf(
                        m.says("didn't", "wasn't", "hasn't"),
                        new Condition.Matches(m.get(REFERENCE), m.get(Past.MARK))));
        f.add("you gained (or|and) lost life this turn", m -> {
            List<Condition> both = Stream.of(EventKind.GAIN_LIFE, EventKind.LOSE_LIFE)
                    .map(kind -> ANY.on(Past.happened(EventPattern.of(kind, Ref.YOU), true, false)))
                    .toList();
            return m.says("or") ? new Condition.AnyOf(both) : new Condition.All(both);
        });
        f.add(
                "you've cast both a <term> and a <term> this turn",
                m -> new Condition.All(m.all(TERM).stream()
                        .map(term -> ANY.on(Past.happened(
                                EventPattern.of(EventKind.CAST, new Subject.Each(null, term.filter()))
                                        .withOther(Ref.YOU),
                                false,
                                false)))
                        .toList()));
        f.add(
                "you had another <noun> enter the battlefield under your control this turn",
                m -> ANY.on(Past.others(EventPattern.of(
                                EventKind.ZONE_CHANGE,
                                m.get(NOUN).with(Build.YOURS).subject())
                        .moving(Set.of(), Build.IN_PLAY))));
        f.add(
                "(you | you've) put (a | one or more) [<counter-kind>] counters? on a creature this turn",
                m -> ANY.on(Past.happened(
                        EventPattern.of(EventKind.ADD_COUNTERS, Build.permanents(Build.CREATURE))
                                .ofCounter(m.orNull(COUNTER_KIND))
                                .withOther(Ref.YOU),
                        false,
                        false)));

        f.add(
                "a permanent was put into your hand from the battlefield this turn",
                m -> ANY.on(Past.happened(
                        EventPattern.of(EventKind.ZONE_CHANGE, Build.permanents(new Filter.OwnedBy(Ref.YOU)))
                                .moving(Build.IN_PLAY, Set.of(Zone.HAND)),
                        false,
                        false)));
        f.add(
                "you discarded <self> this turn",
                m -> new Condition.Matches(m.get(SELF), new Filter.Marked("discarded", null)));
        f.add("(this is | it's) the <ordinal> time [this ability has resolved this turn]", m -> {
            NotUnderstood.require(m.context().resolving() && m.words().line().contains("this ability has resolved"));
            return new Condition.Compare(
                    new Amount.Resolutions(
                            m.words().line().substring(0, m.words().line().indexOf(' ')) + " …"),
                    Comparison.EQUAL,
                    new Amount.Fixed(m.get(Past.ORDINAL)));
        });
    }

    private static void counted(Phrase.Forms<Amount> f) {
        f.add("[other] <term> [you (control|controlled)] [that] <fate>", m -> {
            Noun noun = new Noun(List.of(m.get(TERM)), true).with(m.says("you") ? Build.YOURS : Quality.ANYTHING);
            EventPattern event = m.get(FATE).apply(noun.subject());
            return m.says("other") ? Past.others(event) : Past.happened(event, false, false);
        });
        f.add(
                "[other] <term> [(and|or) <term>] (you've | you | your opponents have) (cast | discarded | [cycled or] discarded | sacrificed | drawn) this turn",
                m -> {
                    Subject player = m.says("opponents") ? Ref.OPPONENTS : Ref.YOU;
                    Subject what = new Subject.Each(
                            null,
                            Build.anyOf(
                                    m.all(TERM).stream().map(Noun.Term::filter).toList()));
                    EventPattern event = m.says("drawn")
                            ? EventPattern.of(EventKind.DRAW, player)
                            : EventPattern.of(
                                            m.says("cast")
                                                    ? EventKind.CAST
                                                    : m.says("discarded") ? EventKind.DISCARD : EventKind.SACRIFICE,
                                            what)
                                    .withOther(player);
                    return m.says("other") ? Past.others(event) : Past.happened(event, false, false);
                });
        f.add("<term> (they've | that player has) (cast|drawn) this turn", m -> {
            Subject player = NotUnderstood.known(PLAYER.read(m.context().source.words("that player"), m.context()));
            Subject what = new Subject.Each(null, m.get(TERM).filter());

            return Past.happened(
                    m.says("drawn")
                            ? EventPattern.of(EventKind.DRAW, player)
                            : EventPattern.of(EventKind.CAST, what).withOther(player),
                    false,
                    false);
        });
        f.add(
                "<term> you had enter the battlefield under your control this turn",
                m -> Past.happened(
                        EventPattern.of(
                                        EventKind.ZONE_CHANGE,
                                        Build.permanents(m.get(TERM).filter(), Build.YOURS))
                                .moving(Set.of(), Build.IN_PLAY),
                        false,
                        false));
        f.add(
                "<term> you created this turn",
                m -> Past.happened(
                        EventPattern.of(
                                        EventKind.ZONE_CHANGE,
                                        Build.permanents(
                                                m.get(TERM).filter(), Quality.TOKEN, new Filter.OwnedBy(Ref.YOU)))
                                .moving(Set.of(), Build.IN_PLAY),
                        false,
                        false));
        f.put("times? you descended this turn", new Amount.Happened(descent(Ref.YOU), false, false));
        f.add("1 life (you | your opponents have) (gained|lost) this turn", HistoryForms::life);
        f.add("spells? cast before it this turn", m -> {
            // The event of a cast comes with that number.
            NotUnderstood.require(m.words().line().startsWith("When you cast ~"));
            return Variable.THAT_MUCH;
        });
        f.add(
                "opponents? you attacked [with a creature] this (turn|combat)",
                m -> new Amount.Count(new Subject.Where(
                        Ref.OPPONENTS,
                        ANY.on(Past.happened(
                                EventPattern.of(EventKind.ATTACKS, Build.permanents(Build.YOURS))
                                        .withOther(Ref.IT),
                                false,
                                false)))));
    }

    private static void recalled(Phrase.Forms<Subject> f) {
        f.add("<term> that <fate>", m -> {
            EventPattern event = m.get(FATE).apply(new Noun(List.of(m.get(TERM)), true).subject());
            NotUnderstood.require(event.kind() != EventKind.DEALS_DAMAGE);
            return Past.recalled(event);
        });
        f.add("<term> [(and|or) <term>] you've cast this turn", m -> {
            Filter kind =
                    Build.anyOf(m.all(TERM).stream().map(term -> term.filter()).toList());
            return Past.recalled(EventPattern.of(EventKind.CAST, new Subject.Each(null, kind))
                    .withOther(Ref.YOU));
        });
    }

    private static void measures(Phrase.Forms<Amount> f) {
        f.add("the total mana value of other spells you've cast this turn", m -> {
            NotUnderstood.require(m.context().source.spell());
            Subject own = new Subject.Where(Ref.SELF, new Condition.Matches(Ref.IT, QualifierForms.CAST_THIS_TURN));
            return new Amount.Sum(
                    new Amount.Total(
                            Stat.MANA_VALUE,
                            Past.recalled(
                                    EventPattern.of(EventKind.CAST, SPELLS).withOther(Ref.YOU))),
                    Build.times(-1, new Amount.Total(Stat.MANA_VALUE, own)));
        });
        f.add(
                "the [total] [amount of] life ((you | you've | your opponents [have]) (gained|lost) | lost by your opponents) this turn",
                HistoryForms::life);
        f.add(
                "the [total] [amount of] damage [already] dealt to <player> [so far] this turn",
                m -> Past.happened(EventPattern.of(EventKind.DAMAGE, m.get(PLAYER)), true, false));
    }

    private static Amount life(Match m) {
        return Past.happened(
                EventPattern.of(
                        m.says("gained") ? EventKind.GAIN_LIFE : EventKind.LOSE_LIFE,
                        m.says("opponents") ? Ref.OPPONENTS : Ref.YOU),
                true,
                false);
    }

    /** An event is not yet history while abilities see it. */
    private static void nth(Phrase.Forms<Function<Subject, EventClause>> f) {
        f.add("(casts? | draws?) (your|their) <ordinal> <noun> (each turn | in a turn | during <period>)", m -> {
            boolean draws = m.key().startsWith("draw");
            Subject what = m.get(NOUN).subject();
            Function<Subject, EventPattern> event = player -> draws
                    ? EventPattern.of(EventKind.DRAW, player)
                    : EventPattern.of(EventKind.CAST, what).withOther(player);
            Condition nth = new Condition.Compare(
                    Past.happened(event.apply(Ref.THAT_PLAYER), false, false),
                    Comparison.EQUAL,
                    new Amount.Fixed(m.get(Past.ORDINAL) - 1L));
            Condition when = Build.both(m.or(PERIOD, Fact.ALWAYS), nth);
            return player -> EventClause.of(event.apply(player)).during(when);
        });
    }
}
