package dev.judgecall.magic.text.condition;

import static dev.judgecall.magic.text.phrase.Phrases.BOUND;
import static dev.judgecall.magic.text.phrase.Phrases.CLAIM;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTED;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STANDING;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.Supertype;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What text asks about the part that one object has played in this turn or combat. */
public final class MarkForms {
    private static final String WHEN = " this (turn|combat)";

    private MarkForms() {}

    public static void extend() {
        Past.MARK.extend(MarkForms::marks);
        QUALIFIER.extend(MarkForms::qualifiers);
        CLAIM.extend(MarkForms::claims);
        STANDING.extend(f -> f.add("(was|were|has been) dealt [combat] damage by <reference> this turn", m -> {
            Subject source = m.get(REFERENCE);
            // The condition is about the source, so that the player can't be its "it".
            return player -> Build.exists(
                    new Subject.Where(player, new Condition.Matches(source, new Filter.Marked(dealtTo(m), Ref.IT))));
        }));
        COUNTED.extend(f -> f.add(
                "times? <reference> has attacked this turn",
                m -> new Amount.TimesMarked("attacked", m.get(REFERENCE))));
    }

    private static Filter mark(String mark, @Nullable Subject with, Match m) {
        return new Filter.Marked(m.words().contain("this combat $") ? mark + Filter.Marked.THIS_COMBAT : mark, with);
    }

    private static String dealtTo(Match m) {
        return m.says("combat") ? "dealt combat damage to" : "dealt damage to";
    }

    private static Subject foe(Match m) {
        return SubjectForms.related(m);
    }

    private static Subject players(Match m) {
        return m.says("you") ? Ref.YOU : m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS;
    }

    private static void marks(Phrase.Forms<Filter> f) {
        f.add("(attacked|attack) this combat", m -> mark("attacked", null, m));
        f.add(
                "attacked or blocked this combat",
                m -> Build.anyOf(List.of(mark("attacked", null, m), mark("blocked", null, m))));
        f.add("attacked (you | a player | an opponent)" + WHEN, m -> mark("attacked", players(m), m));
        f.add(
                "dealt [combat] damage to (you | a player | an opponent) this turn",
                m -> new Filter.Marked(dealtTo(m), players(m)));
        f.add("dealt damage to <reference> this turn", m -> {
            Subject hit = foe(m);
            NotUnderstood.require(hit != Ref.IT);
            return Build.such(new Condition.Matches(hit, new Filter.Marked("damaged by", Ref.IT)));
        });
        f.add("(blocked | blocked by | blocked or (was|were) blocked by) <reference>" + WHEN, m -> {
            Subject foe = foe(m);
            return m.says("or")
                    ? Build.anyOf(List.of(mark("blocked", foe, m), mark("was blocked by", foe, m)))
                    : mark(m.says("by") ? "was blocked by" : "blocked", foe, m);
        });
        f.add(
                "(crewed | saddled) <reference> this turn",
                m -> new Filter.Marked(m.says("crewed") ? "did crew" : "did saddle", foe(m)));
        f.put("fought this turn", new Filter.Marked("did fight", null));

        f.put("milled this turn", new Filter.Marked("milled", null));
        f.put("discarded this turn", new Filter.Marked("discarded", null));
        f.put("dealt excess damage this turn", new Filter.Marked("dealt excess damage", null));
        f.add("[discarded or] put there from (a library | your library | their library | libraries) this turn", m -> {
            Filter milled = new Filter.Marked("put there from library", null);
            return m.says("or") ? Build.anyOf(List.of(new Filter.Marked("discarded", null), milled)) : milled;
        });
        f.add("entered [the battlefield] [or (was|were) cast] from (your graveyard | a graveyard | exile)", m -> {
            Zone zone = m.says("exile") ? Zone.EXILE : Zone.GRAVEYARD;
            // A mark lasts for the turn, and so does an ability that triggered on the entering.
            NotUnderstood.require(m.words().line().matches("(?s).*When(ever)? [^.]* enters?\\b.*"));
            Filter entered = new Filter.Marked("entered from " + zone, null);
            return Build.all(
                    m.says("or") ? Build.anyOf(List.of(entered, new Filter.CastFrom(Set.of(zone)))) : entered,
                    m.says("your") ? new Filter.OwnedBy(Ref.YOU) : Quality.ANYTHING);
        });
    }

    private static void qualifiers(Phrase.Forms<UnaryOperator<Noun>> f) {
        f.add("<reference> blocked" + WHEN, m -> {
            Filter blocked = mark("was blocked by", foe(m), m);
            return noun -> noun.with(blocked);
        });
        // To cycle a card is to discard it.
        f.put(
                "[that] you [cycled or] discarded this turn",
                noun -> noun.with(Build.all(new Filter.OwnedBy(Ref.YOU), new Filter.Marked("discarded", null))));
        f.add("whose controller <standing>", m -> {
            Condition standing = m.get(STANDING).apply(new Subject.ControllerOf(Ref.IT));
            NotUnderstood.require(!m.words(STANDING).contain("it | its | that")
                    && !m.words(STANDING).begin("controls"));
            return noun -> noun.with(Build.such(standing));
        });
    }

    private static void claims(Phrase.Forms<Condition> f) {
        f.add("one or more of them entered from (a graveyard | exile) or was cast from (a graveyard | exile)", m -> {
            Zone zone = m.says("exile") ? Zone.EXILE : Zone.GRAVEYARD;
            NotUnderstood.require(m.says("exile") != m.says("graveyard")
                    && m.context().atFirstStep()
                    && m.context().sortOf(Ref.IT).plural());
            return Build.exists(new Subject.Where(
                    Ref.IT,
                    new Condition.Matches(
                            Ref.IT,
                            Build.anyOf(List.of(
                                    new Filter.Marked("entered from " + zone, null),
                                    new Filter.CastFrom(Set.of(zone)))))));
        });
        f.add("<reference> was (attacking | blocking | attacking or blocking) alone", m -> {
            NotUnderstood.require(m.words().line().contains(" dies, if it was"));
            return new Condition.Matches(
                    m.get(REFERENCE),
                    Build.all(
                            new Filter.Designated("alone"),
                            m.says("or")
                                    ? Quality.ANYTHING
                                    : m.says("attacking") ? Quality.ATTACKING : Quality.BLOCKING));
        });
        f.add("<self> and at least <number> other creatures attacked this combat", m -> {
            long all = m.get(NUMBER) + 1;
            Filter attacked = mark("attacked", null, m);
            // A typed position shows its attackers, and need not state their attacks.
            return Build.both(
                    new Condition.Matches(m.get(SELF), attacked),
                    new Condition.AnyOf(List.of(
                            Build.atLeast(new Amount.Count(Build.permanents(attacked)), all),
                            Build.atLeast(
                                    new Amount.Happened(
                                            EventPattern.of(EventKind.ATTACKS, Ref.ANY),
                                            false,
                                            Amount.Span.THIS_COMBAT),
                                    all))));
        });
        f.add("an? <noun> dealt damage to <reference> this turn", m -> {
            Filter damaged = Past.damagedBy(m.context().aside(() -> m.get(NOUN)).subject());
            return new Condition.Matches(m.get(REFERENCE), damaged);
        });
        f.add(
                "it's the first time ([+1/+1] counters have been put on <reference> | <reference> has become tapped) this turn",
                m -> {
                    NotUnderstood.require(
                            m.words()
                                    .line()
                                    .matches(
                                            "(?s).*Whenever [^,]*(put on|put one or more|becomes tapped)[^,]*, if it's the first time.*"));
                    return new Condition.Not(new Condition.Matches(
                            m.get(REFERENCE),
                            new Filter.Marked(
                                    m.says("tapped")
                                            ? "tapped"
                                            : m.says("+1/+1") ? "got +1/+1 counters" : "got counters",
                                    null)));
                });
        f.add(
                "(a | one or more) [+1/+1] counters? (was|were) put on <reference> this turn",
                m -> new Condition.Matches(
                        m.get(REFERENCE),
                        new Filter.Marked(m.says("+1/+1") ? "got +1/+1 counters" : "got counters", null)));
        f.add("an? <term> crewed <reference> this turn", m -> {
            // The past knows the Vehicle only by its name and controller.
            Subject crew = Build.permanents(m.get(TERM).filter(), Build.YOURS);
            NotUnderstood.require(m.get(REFERENCE) == Ref.SELF
                    && m.context().source.type().supertypes().contains(Supertype.LEGENDARY));
            return Build.atLeast(
                    Past.happened(
                            EventPattern.of(EventKind.KEYWORD_ACTION, crew)
                                    .ofCounter("crew")
                                    .withOther(Build.permanents(
                                            new Filter.Named(m.context().source.title()))),
                            false,
                            false),
                    1);
        });
        f.add("<reference> (was|wasn't) sacrificed", m -> {
            NotUnderstood.require(m.words().line().matches("(?s).*When(ever)? [^.]*(dies|battlefield), if it was.*"));
            return Build.notIf(
                    m.says("wasn't"), new Condition.Matches(m.get(REFERENCE), new Filter.Marked("sacrificed", null)));
        });
        f.add("<reference> hasn't dealt damage yet", m -> {
            NotUnderstood.require(m.get(REFERENCE) == Ref.SELF);
            return new Condition.Assuming(
                    new Condition.Matches(Ref.SELF, Build.not(new Filter.Designated("has dealt damage"))),
                    "608.2i",
                    "is taken not to have dealt damage yet. `designations: [has dealt damage]` would state that it has");
        });
        f.add(
                "this ability has been activated <bound> times this turn",
                m -> m.get(BOUND).on(new Amount.TimesMarked("activated its counted ability", Ref.SELF)));
        f.add("you haven't (cast|played) <reference> &(, (return|put) it)", m -> {
            // Nothing else that takes it out of exile leaves anything to move.
            NotUnderstood.require(m.words().line().contains("xile")
                    || m.context().source.type().types().isEmpty());
            return new Condition.InZone(m.get(REFERENCE), Zone.EXILE);
        });
    }
}
