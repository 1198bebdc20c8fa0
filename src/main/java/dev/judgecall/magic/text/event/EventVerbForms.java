package dev.judgecall.magic.text.event;

import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.ORIGINS;
import static dev.judgecall.magic.text.phrase.Phrases.PARTY;
import static dev.judgecall.magic.text.phrase.Phrases.PLACE;
import static dev.judgecall.magic.text.phrase.Phrases.SOME;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;
import static dev.judgecall.magic.text.phrase.Phrases.ZONE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.noun.QualifierForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.WhoseZone;
import dev.judgecall.magic.type.CardType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What an event's subject does or undergoes. Verbs fit both "dies" and "would die". */
public final class EventVerbForms {
    private static final Set<Zone> GRAVEYARD = Set.of(Zone.GRAVEYARD);
    private static final Set<Zone> NOT_IN_PLAY = Set.copyOf(EnumSet.complementOf(EnumSet.of(Zone.BATTLEFIELD)));

    private EventVerbForms() {}

    public static void eventVerb(Phrase.Forms<Function<Subject, EventClause>> f) {
        zoneChanges(f);
        combat(f);
        ofPlayers(f);
        simple(f, "becomes? tapped", EventKind.TAP);
        simple(f, "becomes? untapped", EventKind.UNTAP);
        f.add("becomes (monstrous | renowned | plotted | prepared | level <number>)", m -> {
            String designation =
                    m.has(NUMBER) ? "level " + m.get(NUMBER) : m.words().key(1);
            return subject ->
                    EventClause.of(EventPattern.of(EventKind.DESIGNATE, subject).ofCounter(designation));
        });
        simple(f, "(is|are) turned face up", EventKind.TURN_FACE_UP);
        f.put("transforms into <self>", subject -> {
            NotUnderstood.require(subject == Ref.SELF);
            return EventClause.of(EventPattern.of(EventKind.TRANSFORM, subject));
        });
        simple(f, "(is|are|be) destroyed [this turn]", EventKind.DESTROY);
        simple(f, "(is|are) sacrificed", EventKind.SACRIFICE);
        withOther(f, "becomes? the target of <party>", EventKind.TARGETED);
        withOther(f, "becomes? attached to <party>", EventKind.ATTACH);
        withOther(f, "becomes? unattached from <party>", EventKind.UNATTACH);
        f.put(
                "(is|are) sacrificed or destroyed",
                subject -> EventClause.of(
                        EventPattern.of(EventKind.SACRIFICE, subject), EventPattern.of(EventKind.DESTROY, subject)));
    }

    /** Returns whether a party to an event is "one or more" of something. */
    public static boolean several(Words party) {
        return party.contain("one or more") && !party.contain("(with | targets) one or more");
    }

    private static void simple(Phrase.Forms<Function<Subject, EventClause>> f, String template, EventKind kind) {
        f.put(template, subject -> EventClause.of(EventPattern.of(kind, subject)));
    }

    private static void withOther(Phrase.Forms<Function<Subject, EventClause>> f, String template, EventKind kind) {
        f.add(template, m -> {
            Subject other = m.or(PARTY, Ref.ANY);
            boolean once = m.has(PARTY) && several(m.words(PARTY));
            return subject -> {
                EventPattern pattern = EventPattern.of(kind, subject).withOther(other);
                return EventClause.of(once ? pattern.oneOrMoreOthers() : pattern);
            };
        });
    }

    private static EventClause moves(Subject subject, Set<Zone> from, Set<Zone> to) {
        return EventClause.of(EventPattern.of(EventKind.ZONE_CHANGE, subject).moving(from, to));
    }

    private static void zoneChanges(Phrase.Forms<Function<Subject, EventClause>> f) {
        f.put("dies? [this turn]", subject -> moves(subject, Build.IN_PLAY, GRAVEYARD));
        f.put("leaves? the battlefield", subject -> moves(subject, Build.IN_PLAY, Set.of()));
        f.put(
                "leaves? the battlefield without dying",
                subject -> moves(subject, Build.IN_PLAY, Set.of(Zone.HAND, Zone.LIBRARY, Zone.EXILE, Zone.COMMAND)));
        f.add(
                "(enters? [the battlefield] | comes? into play) [under <whose> control | under an opponent's control] [from <place>]",
                m -> {
                    Filter whose =
                            m.says("under") ? new Filter.ControlledBy(m.or(WHOSE, Ref.OPPONENTS)) : Quality.ANYTHING;
                    WhoseZone from = m.orNull(PLACE);
                    return subject -> from == null
                            ? moves(narrowed(subject, whose), Set.of(), Build.IN_PLAY)
                            : moves(
                                    narrowed(subject, Build.all(whose, from.whose())),
                                    Set.of(from.zone()),
                                    Build.IN_PLAY);
                });
        f.add("enter [the battlefield] and it wasn't cast", m -> {
            // A card that comes from the stack was cast. A token comes from no zone, which a pattern cannot ask for.
            NotUnderstood.require(m.words().line().contains("a nontoken "));
            return subject -> moves(subject, Set.copyOf(EnumSet.complementOf(EnumSet.of(Zone.STACK))), Build.IN_PLAY);
        });
        f.add("leaves? <place>", m -> {
            WhoseZone from = m.get(PLACE);
            return subject -> moves(narrowed(subject, from.whose()), Set.of(from.zone()), Set.of());
        });
        f.add(
                "(is|are|be|'s) put into (<place> | its owner's graveyard) [from <origins>] [this turn]",
                EventVerbForms::putInto);
        f.put("(is|are) exiled from the battlefield", subject -> moves(subject, Build.IN_PLAY, Set.of(Zone.EXILE)));
        f.add("(is|are) returned to [your | a player's] hand [from the battlefield]", m -> subject -> {
            NotUnderstood.require(
                    m.says("battlefield") || impliedOrigins(subject).equals(Build.IN_PLAY));
            return moves(
                    narrowed(subject, m.says("your") ? new Filter.OwnedBy(Ref.YOU) : Quality.ANYTHING),
                    Build.IN_PLAY,
                    Set.of(Zone.HAND));
        });
    }

    private static Function<Subject, EventClause> putInto(Match m) {
        WhoseZone to = m.or(PLACE, new WhoseZone(Zone.GRAVEYARD, Quality.ANYTHING));
        Set<Zone> stated = m.orNull(ORIGINS);
        Filter whose = m.has(ORIGINS) && m.words(ORIGINS).has("your") ? new Filter.OwnedBy(Ref.YOU) : to.whose();
        return subject ->
                moves(narrowed(subject, whose), stated == null ? impliedOrigins(subject) : stated, Set.of(to.zone()));
    }

    /** "A permanent is put into a graveyard" is from the battlefield. */
    private static Set<Zone> impliedOrigins(Subject subject) {
        if (subject instanceof Subject.Union union) {
            List<Set<Zone>> origins = union.parts().stream()
                    .map(EventVerbForms::impliedOrigins)
                    .distinct()
                    .toList();
            NotUnderstood.require(origins.size() == 1);
            return origins.get(0);
        }
        if (subject instanceof Subject.Each each && each.zone() != null) {
            return Set.of(each.zone());
        }
        boolean elsewhere = subject instanceof Subject.Each each
                && each.filter() instanceof Filter.All all
                && all.parts().contains(QualifierForms.OFF_THE_BATTLEFIELD);
        return elsewhere ? NOT_IN_PLAY : subject == Ref.ATTACHED || subject == Ref.BOUND ? Build.IN_PLAY : Set.of();
    }

    public static void origins(Phrase.Forms<Set<Zone>> f) {
        f.put("anywhere", Set.of());
        f.put("the battlefield | play", Build.IN_PLAY);
        f.put("anywhere other than the battlefield", NOT_IN_PLAY);
        f.add("[your | their | a] <zone> [(or|and/or) ([your] <zone> | the battlefield)]", m -> {
            NotUnderstood.require(!m.says("battlefield") || !m.says("your"));
            return Set.copyOf(Build.join(m.all(ZONE), m.says("battlefield") ? List.of(Zone.BATTLEFIELD) : List.of()));
        });
    }

    public static Subject narrowed(Subject subject, Filter filter) {
        if (filter == Quality.ANYTHING) {
            return subject;
        }
        if (subject instanceof Subject.Union union) {
            return Build.union(
                    union.parts().stream().map(part -> narrowed(part, filter)).toList());
        }
        return subject instanceof Subject.Each each
                ? new Subject.Each(each.zone(), Build.all(each.filter(), filter))
                : new Subject.Where(subject, new Condition.Matches(Ref.IT, filter));
    }

    /** A source of damage may have left the battlefield, or never have been there. */
    public static Subject source(Subject party) {
        return party.equals(new Subject.Each(null, Quality.ANYTHING)) ? Ref.ANY : party;
    }

    public static @Nullable Boolean combat(Match m) {
        return m.says("combat") ? Boolean.valueOf(!m.says("non")) : null;
    }

    private static void combat(Phrase.Forms<Function<Subject, EventClause>> f) {
        f.add("attacks? [<party>]", m -> {
            Subject defender = m.or(PARTY, Ref.ANY);
            // "You or a planeswalker you control" is one thing to attack; "a player" is each player (508.3e).
            boolean together = m.has(PARTY)
                    && (several(m.words(PARTY))
                            || (defender instanceof Subject.Union
                                    && m.words(PARTY).begin("you")));
            return subject -> {
                EventPattern attacks = m.context().sortOf(subject).players()
                        ? attackWith(subject, Build.permanents(Build.CREATURE)).oneOrMore()
                        : EventPattern.of(EventKind.ATTACKS, subject);
                return EventClause.of(
                        together ? attacks.withOther(defender).oneOrMoreOthers() : attacks.withOther(defender));
            };
        });
        f.add("attacks? with one or more <noun>", m -> {
            Subject attackers = m.get(NOUN).subject();
            return player -> EventClause.of(attackWith(player, attackers).oneOrMore());
        });
        f.add("attacks? with <number> or more <noun>", m -> {
            Noun attackers = m.get(NOUN);
            Condition enough = Build.atLeast(
                    new Amount.Count(attackers.with(Quality.ATTACKING).subject()), m.get(NUMBER));
            return player -> EventClause.of(
                            attackWith(player, attackers.subject()).oneOrMore())
                    .during(enough);
        });
        f.put(
                "attacks? alone",
                subject -> EventClause.of(EventPattern.of(EventKind.ATTACKS, subject))
                        .during(new Condition.Not(
                                Build.atLeast(new Amount.Count(Build.permanents(Quality.ATTACKING)), 2))));
        f.add("and at least <number> other <noun> attack", m -> {
            Noun others = m.get(NOUN).with(Build.all(Quality.ATTACKING, Build.not(new Filter.Among(Ref.SELF))));
            Condition enough = Build.atLeast(new Amount.Count(others.subject()), m.get(NUMBER));
            return subject ->
                    EventClause.of(EventPattern.of(EventKind.ATTACKS, subject)).during(enough);
        });
        f.put(
                "attacks while saddled",
                subject -> EventClause.of(EventPattern.of(EventKind.ATTACKS, subject))
                        .during(new Condition.Matches(subject, new Filter.Designated("saddled"))));
        simple(f, "attacks? and isn't blocked", EventKind.UNBLOCKED);
        withOther(f, "blocks? [<party>]", EventKind.BLOCKS);
        withOther(f, "becomes? blocked [by <party>]", EventKind.BECOMES_BLOCKED);
        f.add("blocks or becomes blocked by <party>", m -> {
            Subject other = m.get(PARTY);
            boolean once = several(m.words(PARTY));
            return subject -> EventClause.of(
                            EventPattern.of(EventKind.BLOCKS, subject),
                            EventPattern.of(EventKind.BECOMES_BLOCKED, subject))
                    .map(pattern -> once ? pattern.withOther(other).oneOrMoreOthers() : pattern.withOther(other));
        });
        f.add("deals? [combat | non combat] damage [this turn] [to <party>] [this turn]", m -> {
            Subject to = m.or(PARTY, Ref.ANY);
            boolean once = m.has(PARTY) && several(m.words(PARTY));
            return subject -> EventClause.of(EventPattern.of(EventKind.DEALS_DAMAGE, source(subject))
                            .withOther(to)
                            .inCombat(combat(m)))
                    .map(pattern -> once ? pattern.oneOrMoreOthers() : pattern);
        });
        f.add("deal <number> or (more|less) damage to <party> [this turn]", m -> {
            // Only a replacement effect says this, and its condition can ask how much.
            Subject to = m.get(PARTY);
            Condition enough = new Condition.Compare(
                    Amount.Variable.THAT_MUCH,
                    m.says("more") ? Comparison.AT_LEAST : Comparison.AT_MOST,
                    new Amount.Fixed(m.get(NUMBER)));
            NotUnderstood.require(m.words().line().contains("would deal"));
            return subject -> EventClause.of(EventPattern.of(EventKind.DEALS_DAMAGE, source(subject))
                            .withOther(to))
                    .during(enough);
        });
        f.add("(is|are|be|'s) dealt [combat | non combat] damage [by <party>]", m -> {
            Subject by = source(m.or(PARTY, Ref.ANY));
            return subject -> EventClause.of(
                    EventPattern.of(EventKind.DAMAGE, subject).withOther(by).inCombat(combat(m)));
        });
    }

    private static EventPattern attackWith(Subject player, Subject attackers) {
        return EventPattern.of(EventKind.ATTACKS, narrowed(attackers, new Filter.ControlledBy(player)));
    }

    private static void ofPlayers(Phrase.Forms<Function<Subject, EventClause>> f) {
        simple(f, "gets? one or more counters", EventKind.ADD_COUNTERS);
        simple(f, "gains? life", EventKind.GAIN_LIFE);
        simple(f, "loses? life", EventKind.LOSE_LIFE);
        simple(f, "draws? a card", EventKind.DRAW);
        simple(f, "loses? the game", EventKind.LOSE_GAME);
        simple(f, "wins? the game", EventKind.WIN_GAME);
        simple(f, "creates? one or more tokens", EventKind.CREATE_TOKENS);
        byPlayer(f, "casts? <party>", EventKind.CAST);
        f.add(
                "plays? a land !(or cast ... from)",
                m -> player -> EventClause.of(
                        EventPattern.of(EventKind.PLAY_LAND, Build.permanents(new Filter.OfType(CardType.LAND)))
                                .withOther(player)));
        f.add("taps? <party> for (mana | <mana>)", m -> {
            EventPattern tapping = forMana(m.get(PARTY), m);
            return player -> EventClause.of(tapping.withOther(player));
        });
        f.add("(is|are) tapped for (mana | <mana>)", m -> subject -> EventClause.of(forMana(subject, m)));
        byPlayer(f, "sacrifices? <party>", EventKind.SACRIFICE);
        byPlayer(f, "[cycles? or] discards? <party>", EventKind.DISCARD);
        byPlayer(f, "(planeswalks? to | encounters?) <party>", EventKind.PLANESWALK_TO);
        byPlayer(f, "planeswalks? away from <party>", EventKind.PLANESWALK_AWAY);
        byPlayer(f, "sets? <party> in motion", EventKind.SET_IN_MOTION);
        f.add(
                "creates? or sacrifices? a token",
                m -> player -> EventClause.of(
                        EventPattern.of(
                                        EventKind.ZONE_CHANGE,
                                        Build.permanents(Quality.TOKEN, new Filter.OwnedBy(player)))
                                .moving(Set.of(), Build.IN_PLAY),
                        EventPattern.of(EventKind.SACRIFICE, Build.permanents(Quality.TOKEN))
                                .withOther(player)));
        f.put(
                "gains? or loses? life",
                player -> EventClause.of(
                        EventPattern.of(EventKind.GAIN_LIFE, player), EventPattern.of(EventKind.LOSE_LIFE, player)));
        f.add("cycles? <party>", m -> {
            Subject card = m.get(PARTY);
            return player -> EventClause.of(EventPattern.of(EventKind.KEYWORD_ACTION, card)
                    .ofCounter("cycle")
                    .withOther(player));
        });
    }

    /** The event's subject is the verb's object. */
    private static void byPlayer(Phrase.Forms<Function<Subject, EventClause>> f, String template, EventKind kind) {
        // In "casts a spell or a land enters", the second noun begins another event.
        f.add(
                template.replace(
                        "<party>",
                        "(<party> !(enters | attacks | dies) | <some> &(or <some> (enters | attacks | dies)))"),
                m -> {
                    if (m.has(SOME)) {
                        EventPattern first = EventPattern.of(kind, m.context().aside(() -> m.get(SOME)));
                        return player -> EventClause.of(first.withOther(player));
                    }
                    EventPattern pattern = EventPattern.of(kind, m.get(PARTY));
                    boolean namesPlayer =
                            kind == EventKind.CAST || kind == EventKind.SACRIFICE || kind == EventKind.DISCARD;
                    boolean once = several(m.words(PARTY));
                    return player -> EventClause.of(namesPlayer ? pattern.withOther(player) : pattern)
                            .map(each -> once ? each.oneOrMore() : each);
                });
    }

    private static EventPattern forMana(Subject permanent, Match m) {
        List<String> types = m.has(MANA) ? Price.of(m.get(MANA), 0).symbols() : List.of();
        return EventPattern.of(EventKind.TAP_FOR_MANA, permanent).ofCounter(types.isEmpty() ? null : types.get(0));
    }
}
