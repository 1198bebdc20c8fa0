package dev.judgecall.magic.text.ability;

import static dev.judgecall.magic.text.phrase.Phrases.ACTORS;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTER_KIND;
import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;
import static dev.judgecall.magic.text.phrase.Phrases.ENTRY_COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.EVENTS;
import static dev.judgecall.magic.text.phrase.Phrases.FACTOR;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD_NAME;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.MEASURE;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.OUTCOME;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATES;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.REFERENCE;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.RIDER;
import static dev.judgecall.magic.text.phrase.Phrases.SENTENCE;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.TRAITS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Placement.Flag;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.event.EventParties;
import dev.judgecall.magic.text.event.EventVerbForms;
import dev.judgecall.magic.text.instruction.EnteringAs;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.instruction.ZoneChangeForms;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.EventClause;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.StatedDestination;
import dev.judgecall.magic.text.phrase.Substitute;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Replacement and prevention effects (614, 615). */
public final class ReplacementForms {

    private static final String THAT = "(it | them | him | her | that (card|creature|permanent|spell) | <self>)";
    private static final String SAME_RECIPIENT =
            "[to (it | you | <self> | equipped creature | enchanted creature | that (permanent or player | player or permanent | creature | permanent | player | opponent))]";

    /** The other kinds of event are only told of, once they have happened. */
    private static final Set<EventKind> REPLACEABLE = Set.of(
            EventKind.ZONE_CHANGE,
            EventKind.DESTROY,
            EventKind.SACRIFICE,
            EventKind.DISCARD,
            EventKind.DRAW,
            EventKind.DAMAGE,
            EventKind.GAIN_LIFE,
            EventKind.LOSE_LIFE,
            EventKind.ADD_COUNTERS,
            EventKind.REMOVE_COUNTERS,
            EventKind.CREATE_TOKENS,
            EventKind.LOSE_GAME,
            EventKind.WIN_GAME,
            EventKind.TAP,
            EventKind.UNTAP,
            EventKind.TAP_FOR_MANA);

    private ReplacementForms() {}

    static void forms(Phrase.Forms<List<Ability>> f) {
        f.add(
                "if <events> , [instead] [you may] <outcome> [instead] [(and | , [then] | .) <rider> [instead] | . &(when you do | if you can't | if it's) <rest>]",
                ReplacementForms::replacement);
        f.add("""
                prevent (all | the next <quantity>) [combat | non combat] damage
                (that would be dealt [this turn] [to [and dealt by] <things> | by <things>] [this turn] [by <things>]
                 | [that] <things> would deal [to <things>]) [this turn] [. &(... prevented this way) <rider>]""", ReplacementForms::prevention);
        f.add("""
                (all | the next <quantity>) [combat] damage that would be dealt [this turn] to <actors> [this turn] [by <things>] [this turn]
                is dealt to (<reference> | <player>) instead""", m -> {
            NotUnderstood.require(!m.has(QUANTITY) || m.context().resolving());
            m.passOver(QUANTITY);
            EventPattern damage = EventPattern.of(EventKind.DAMAGE, m.get(ACTORS))
                    .withOther(EventVerbForms.source(m.or(THINGS, Ref.ANY)));
            Subject to = SubjectForms.single(m.has(PLAYER) ? m.get(PLAYER) : m.get(REFERENCE), m.context());
            return List.of(of(damage.inCombat(EventVerbForms.combat(m)), new Instead.Redirect(to), m));
        });
        f.add("the next time <events> , [instead] <outcome> [instead] [(and | .) <rider>]", m -> {
            NotUnderstood.require(m.words(EVENTS).has("damage"));
            return replacement(m).stream()
                    .map(Ability.Replacement.class::cast)
                    .<Ability>map(once -> new Ability.Replacement(
                            once.event().oneOrMoreOthers(),
                            once.condition(),
                            once.instead(),
                            once.also(),
                            false,
                            once.zones(),
                            once.text()))
                    .toList();
        });
        f.add(
                "<actors> enters? [the battlefield] untapped",
                m -> List.of(of(
                        EventPattern.of(EventKind.ZONE_CHANGE, m.get(ACTORS)).moving(Set.of(), Build.IN_PLAY),
                        Instead.Simple.ENTER_UNTAPPED,
                        m)));
        f.add(
                "all damage is dealt [to <things>] as though its source had <keyword-name>",
                m -> List.of(of(
                        EventPattern.of(EventKind.DAMAGE, m.or(THINGS, Ref.ANY)),
                        new Instead.AsThough(m.get(KEYWORD_NAME)),
                        m)));
        f.add("damage that would reduce your life total to less than <number> reduces it to <number> instead", m -> {
            long floor = m.get(NUMBER, 1);
            NotUnderstood.require(m.get(NUMBER) == floor);
            return List.of(of(EventPattern.of(EventKind.LOSE_LIFE, Ref.YOU), new Instead.LifeFloor(floor), m));
        });
        f.add("""
                [you may have] <actors> (enters? [the battlefield] | comes? into play | escapes?)
                (tapped [[and] with <entry-counters>] | with <entry-counters> | prepared) [and &<verb> <predicates> | and with <traits>]""", ReplacementForms::entering);
        f.add("""
                if <events> , it produces (<factor> as much of that mana instead
                | <mana> instead of any other type [and amount])""", m -> {
            EventClause watch = m.get(EVENTS);
            NotUnderstood.require(watch.when() == Fact.ALWAYS
                    && watch.patterns().stream().allMatch(event -> event.kind() == EventKind.TAP_FOR_MANA));
            Instead instead = m.has(FACTOR)
                    ? new Instead.NewAmount(Build.times(m.get(FACTOR), Variable.THAT_MUCH))
                    : new Instead.Produces(m.get(MANA).substring(1, 2).toUpperCase(Locale.ROOT), !m.says("amount"));
            return watch.patterns().stream().map(event -> of(event, instead, m)).toList();
        });
        f.add("<term> in graveyards [and libraries] can't enter the battlefield", m -> {
            Subject cards = new Subject.Each(null, new Noun(List.of(m.get(TERM)), true).filter());
            Set<Zone> from = m.says("libraries") ? Set.of(Zone.GRAVEYARD, Zone.LIBRARY) : Set.of(Zone.GRAVEYARD);
            return List.of(of(
                    EventPattern.of(EventKind.ZONE_CHANGE, cards).moving(from, Build.IN_PLAY),
                    Instead.Simple.CANT_ENTER,
                    m));
        });
    }

    private static List<Ability> replacement(Match m) {
        NotUnderstood.require(m.words(EVENTS).has("would")
                && (m.says("instead")
                        || m.words(OUTCOME).has("prevent")
                        || m.words(OUTCOME).has("regenerate")
                        || m.words(OUTCOME).has("instead")));
        EventClause watch = m.get(EVENTS);
        List<EventPattern> patterns =
                watch.patterns().stream().map(ReplacementForms::asReceived).toList();
        // A keyword action is announced when it is over, and is never proposed, so nothing could replace it.
        NotUnderstood.require(patterns.stream().noneMatch(event -> event.kind() == EventKind.KEYWORD_ACTION));
        TextContext context = m.context();
        boolean lasting = context.resolving();
        // In a spell, the next sentence is the spell's own, unless it says that it is about the replaced event.
        NotUnderstood.require(
                !lasting || !m.says(".") || (m.has(RIDER) && m.words(RIDER).contain("this way")));
        NotUnderstood.require(!m.words(EVENTS).has("choice")
                && patterns.stream()
                        .allMatch(pattern -> REPLACEABLE.contains(pattern.kind()) && !pattern.perCounter()));
        TextContext.Saved start = context.save();
        EventParties.ofReplaced(watch.patterns(), !patterns.equals(watch.patterns()), context);
        Frame event = new Frame.AfterEvent(true, patterns.get(0).kind());
        Substitute outcome = context.inside(event, () -> context.inside(Frame.Within.EFFECT, () -> withRider(m)));
        NotUnderstood.require(lasting || context.targets().isEmpty());
        // The event's own parties need no help from outside the sentence.
        context.dropReferences(start, reference -> reference.subject() == Ref.IT || reference.subject() == Ref.OTHER);
        context.leaveBranch(start);
        // Damage from several sources at once is one event to an effect that names no source.
        boolean onceForAll = m.words(EVENTS).begin("[combat | non combat] damage would be")
                && !m.words(EVENTS).has("by")
                && !outcome.also().isEmpty()
                && !Understanding.mentions(outcome.also(), Variable.THAT_MUCH)
                && !Understanding.mentions(outcome.also(), Variable.PREVENTED);
        List<Ability> abilities = new ArrayList<>();
        for (EventPattern pattern : patterns) {
            NotUnderstood.require(!outcome.of().isEmpty() || !pattern.to().equals(Build.IN_PLAY));
            NotUnderstood.require(outcome.of().isEmpty() || outcome.of().contains(pattern.kind()));
            abilities.add(new Ability.Replacement(
                    onceForAll ? pattern.oneOrMore() : pattern,
                    watch.when(),
                    outcome.instead(),
                    outcome.also(),
                    m.says("may"),
                    zones(pattern, context),
                    m.text()));
        }
        return abilities;
    }

    private static Substitute withRider(Match m) {
        Substitute outcome = m.get(OUTCOME);
        m.context().actor(TextContext.Actor.YOU);
        List<Instruction> also = EnteringAs.merged(Build.join(outcome.also(), m.or(RIDER, List.of())));
        if (m.has(REST)) {
            Words rest = m.get(REST);
            // Whether "that many" could be done is more than whether anything was.
            NotUnderstood.require(
                    !rest.begin("if you can't") || !m.words(OUTCOME).has("many"));
            if (also.isEmpty()) {
                m.context().finish(also);
            }
            also = Build.join(also, ScriptReader.read(rest, m.context()).instructions());
            NotUnderstood.require(Understanding.whole(also));
        }
        return new Substitute(outcome.instead(), also, outcome.of());
    }

    /** Damage is replaced as the recipient's event, whichever way round the text says it. */
    private static EventPattern asReceived(EventPattern pattern) {
        return pattern.kind() != EventKind.DEALS_DAMAGE
                ? pattern
                : EventPattern.of(EventKind.DAMAGE, pattern.other())
                        .withOther(pattern.subject())
                        .inCombat(pattern.combat());
    }

    private static Set<Zone> zones(EventPattern pattern, TextContext context) {
        boolean ownMove = pattern.subject() == Ref.SELF && pattern.kind() == EventKind.ZONE_CHANGE;
        return ownMove && !pattern.from().equals(Build.IN_PLAY) ? Build.EVERYWHERE : context.source.home();
    }

    public static void outcome(Phrase.Forms<Substitute> f) {
        f.add(
                "exile " + THAT + " [instead] [with <entry-counters>] [instead of putting it anywhere else]",
                m -> Substitute.of(
                        new Instead.ToZone(
                                Zone.EXILE, new Placement(Set.of(), null, m.or(ENTRY_COUNTERS, Map.of()), null)),
                        EventKind.ZONE_CHANGE));
        f.add("[reveal " + THAT + " and] (put|return|shuffle) " + THAT + " <destination>", m -> {
            StatedDestination to = m.get(DESTINATION);
            NotUnderstood.require(to.zone() != Zone.BATTLEFIELD);
            return Substitute.of(
                    new Instead.ToZone(to.zone(), m.says("shuffle") ? ZoneChangeForms.SHUFFLED : to.placement()),
                    EventKind.ZONE_CHANGE);
        });
        f.put(
                "that card is revealed and put on the bottom of that player's library",
                Substitute.of(
                        new Instead.ToZone(Zone.LIBRARY, new Placement(Set.of(Flag.BOTTOM), null, Map.of(), null)),
                        EventKind.ZONE_CHANGE));
        f.add(
                "prevent half that damage , rounded (up|down)",
                m -> Substitute.of(
                        new Instead.PreventSome(new Amount.Quotient(Variable.THAT_MUCH, 2, m.says("up"))),
                        EventKind.DAMAGE));
        f.add("that many <counter-kind> counters minus <number> are put on it", m -> {
            m.passOver(COUNTER_KIND);
            return Substitute.of(
                    new Instead.NewAmount(new Amount.Sum(Variable.THAT_MUCH, new Amount.Fixed(-m.get(NUMBER)))),
                    EventKind.ADD_COUNTERS);
        });
        changed(f, "you get <quantity> of each of those kinds of counters", EventKind.ADD_COUNTERS);
        f.add(
                "(it | that source) deals <number> damage " + SAME_RECIPIENT,
                m -> Substitute.of(new Instead.NewAmount(new Amount.Fixed(m.get(NUMBER))), EventKind.DAMAGE));
        f.put("prevent (that | all that) damage", Substitute.of(Instead.Simple.PREVENT, EventKind.DAMAGE));
        f.add(
                "prevent <quantity> of that damage",
                m -> Substitute.of(new Instead.PreventSome(m.get(QUANTITY)), EventKind.DAMAGE));
        f.add(
                "prevent all but <number> of that damage",
                m -> Substitute.of(
                        new Instead.PreventSome(new Amount.Sum(Variable.THAT_MUCH, new Amount.Fixed(-m.get(NUMBER)))),
                        EventKind.DAMAGE));
        f.add(
                "(it | that (source|creature|spell)) deals (<factor> that [much] damage | that much damage (plus|minus) <measure>) "
                        + SAME_RECIPIENT,
                m -> Substitute.of(
                        new Instead.NewAmount(
                                m.has(FACTOR)
                                        ? Build.times(m.get(FACTOR), Variable.THAT_MUCH)
                                        : new Amount.Sum(
                                                Variable.THAT_MUCH,
                                                Build.times(m.says("plus") ? 1 : -1, m.get(MEASURE)))),
                        EventKind.DAMAGE));
        f.add(
                "(that damage is dealt | (it | that (source|spell|creature)) deals that damage) to (<reference> | <player>)",
                m -> Substitute.of(
                        new Instead.Redirect(
                                SubjectForms.single(m.has(PLAYER) ? m.get(PLAYER) : m.get(REFERENCE), m.context())),
                        EventKind.DAMAGE));
        f.add(
                "(it deals half that damage , rounded down , " + SAME_RECIPIENT
                        + " | they put half that many of each of those kinds of counters on that permanent or player instead , rounded down)",
                m -> Substitute.of(
                        new Instead.NewAmount(new Amount.Quotient(Variable.THAT_MUCH, 2, false)),
                        m.says("damage") ? EventKind.DAMAGE : EventKind.ADD_COUNTERS));
        changed(f, "(you | that player | they) gains? <quantity> life [plus <number>]", EventKind.GAIN_LIFE);
        changed(f, "(you | that player | they) loses? <quantity> life [plus <number>]", EventKind.LOSE_LIFE);
        changed(
                f,
                "[it puts | put] <quantity> (<counter-kind> | of (those | each of those kinds of)) counters [are put] on (it | that (creature | permanent [or player]) | <self>)",
                EventKind.ADD_COUNTERS);
        changed(
                f,
                "(it creates <quantity> of those tokens | <quantity> of those tokens are created)",
                EventKind.CREATE_TOKENS);
        f.put("(you | that player | they) gains? no life", Substitute.of(Instead.Simple.NOTHING, EventKind.GAIN_LIFE));
        f.put("(skip | that player skips) that draw", Substitute.of(Instead.Simple.NOTHING, EventKind.DRAW));
        f.add(
                "!((exile|put|return|shuffle) (it | that (card|creature|permanent)) | regenerate) <rider>",
                m -> new Substitute(Instead.Simple.NOTHING, m.get(RIDER), Set.of()));
        f.put("regenerate " + THAT, Substitute.of(Instead.Simple.REGENERATE, EventKind.DESTROY));
    }

    private static void changed(Phrase.Forms<Substitute> f, String template, EventKind kind) {
        f.add(template, m -> {
            NotUnderstood.require(m.context().replacing(kind));
            NotUnderstood.require(!m.says("you")
                    || m.context().mentions().last(mention -> mention.subject() == Ref.THAT_PLAYER) != null);
            m.passOver(COUNTER_KIND);
            Amount amount = m.get(QUANTITY);
            return Substitute.of(
                    new Instead.NewAmount(
                            m.has(NUMBER) ? new Amount.Sum(amount, new Amount.Fixed(m.get(NUMBER))) : amount),
                    kind);
        });
    }

    public static void rider(Phrase.Forms<List<Instruction>> f) {
        f.add("<clauses>", m -> m.get(CLAUSES));
        f.add(
                "&((if damage is | for each 1 damage) prevented this way) <sentence>",
                m -> m.get(SENTENCE).instructions());
    }

    private static List<Ability> prevention(Match m) {
        // The instruction that makes the shield reads its size.
        NotUnderstood.require(!m.has(QUANTITY) || m.context().resolving());
        m.passOver(QUANTITY);
        List<Subject> parties =
                m.all(THINGS).stream().map(EventVerbForms::source).toList();
        Subject first = parties.isEmpty() ? Ref.ANY : parties.get(0);
        Subject second = parties.size() > 1 ? parties.get(1) : Ref.ANY;
        boolean sourceFirst = m.says("deal") || !m.says("to");
        List<Ability> abilities = new ArrayList<>();
        if (!sourceFirst) {
            abilities.add(prevent(first, second, m));
        }
        if (sourceFirst || m.says("and")) {
            abilities.add(prevent(second, first, m));
        }
        if (!m.has(RIDER)) {
            return abilities;
        }
        NotUnderstood.require(abilities.size() == 1
                && !m.words(RIDER).contain("target | at the beginning")
                && m.words().line().substring(m.words().end()).matches("\\.?\\s*"));
        Ability.Replacement shield = (Ability.Replacement) abilities.get(0);
        TextContext context = m.context();
        List<Instruction> also = context.inside(
                new Frame.AfterEvent(true, EventKind.DAMAGE),
                () -> context.inside(Frame.Within.EFFECT, () -> m.get(RIDER)));
        return List.of(new Ability.Replacement(
                shield.event(), Fact.ALWAYS, shield.instead(), also, false, shield.zones(), shield.text()));
    }

    private static Ability prevent(Subject to, Subject by, Match m) {
        return of(
                EventPattern.of(EventKind.DAMAGE, to).withOther(by).inCombat(EventVerbForms.combat(m)),
                Instead.Simple.PREVENT,
                m);
    }

    private static Ability of(EventPattern pattern, Instead instead, Match m) {
        return new Ability.Replacement(
                pattern, Fact.ALWAYS, instead, List.of(), m.says("may"), zones(pattern, m.context()), m.text());
    }

    private static List<Ability> entering(Match m) {
        Subject subject = m.get(ACTORS);
        EventPattern pattern = EventPattern.of(EventKind.ZONE_CHANGE, subject).moving(Set.of(), Build.IN_PLAY);
        if (subject == Ref.SELF) {
            m.context().inheritX();
        }
        List<Ability> abilities = new ArrayList<>();
        if (m.says("tapped")) {
            abilities.add(of(pattern, Instead.Simple.ENTER_TAPPED, m));
        }
        m.or(ENTRY_COUNTERS, Map.of())
                .forEach((kind, amount) -> abilities.add(of(pattern, new Instead.EnterWithCounters(kind, amount), m)));
        if (m.says("prepared")) {
            abilities.add(of(pattern, new Instead.EnterDesignated("prepared"), m));
        }
        if (m.has(PREDICATES) || m.has(TRAITS)) {
            // What it enters with, it keeps. So the condition for that must be one that can't change.
            NotUnderstood.require(
                    !m.says("may") && (m.has(PREDICATES) || m.words().line().matches(".*(was kicked|escapes).*")));
            abilities.add(new Ability.Static(
                    subject,
                    m.has(TRAITS) ? m.get(TRAITS) : m.get(PREDICATES),
                    Fact.ALWAYS,
                    false,
                    m.context().source.home(),
                    m.text()));
        }
        Condition escaped = m.says("escapes", "escape")
                ? new Condition.Matches(Ref.SELF, new Filter.CastWith("escape"))
                : Fact.ALWAYS;
        return abilities.stream()
                .map(ability -> Abilities.onlyIf(escaped, ability))
                .toList();
    }

    public static void entryCounters(Phrase.Forms<Map<String, Amount>> f) {
        f.add(
                "<quantity> [additional] <counter-kind> counters? ((, [and] | and) <quantity> <counter-kind> counters?)* on (it|them|him|her) [<for-each>]",
                m -> {
                    Map<String, Amount> counters = new LinkedHashMap<>();
                    Amount times = m.or(FOR_EACH, Build.ONE);
                    for (int i = 0; i < m.count(QUANTITY); i++) {
                        counters.put(m.get(COUNTER_KIND, i), Build.times(m.get(QUANTITY, i), times));
                    }
                    return Collections.unmodifiableMap(counters);
                });
        f.add(
                "a number of [additional] <counter-kind> counters on (it|them|him|her) equal to <amount>",
                m -> Map.of(m.get(COUNTER_KIND), m.get(AMOUNT)));
    }
}
