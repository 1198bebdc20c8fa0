package dev.judgecall.magic.text.casting;

import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.KEYWORD;
import static dev.judgecall.magic.text.phrase.Phrases.MANA;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAIN_ADJECTIVE;
import static dev.judgecall.magic.text.phrase.Phrases.PREDICATE;
import static dev.judgecall.magic.text.phrase.Phrases.QUALIFIER;
import static dev.judgecall.magic.text.phrase.Phrases.QUOTED;
import static dev.judgecall.magic.text.phrase.Phrases.REST;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.STATEMENT;
import static dev.judgecall.magic.text.phrase.Phrases.STATIC;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Aspect;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Condition.Fact;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.EventPattern;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instead;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.PlayStep;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.mana.Price;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Abilities;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.effect.CastTerms;
import dev.judgecall.magic.text.effect.RuleChangeForms;
import dev.judgecall.magic.text.instruction.ScriptReader;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.parser.Words;
import dev.judgecall.magic.text.phrase.SomeCounters;
import dev.judgecall.magic.type.CardType;
import dev.judgecall.magic.type.Supertype;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Permissions that are for any player, for one card of each kind, or for the cards of another player (601.3). */
final class PlayFromForms {
    /** The cards that a permission speaks of, in which {@code EACH} is the player who would play one. */
    private static final Phrase<Subject> STOCK = Phrase.of("stock");

    private static final Filter LAND = new Filter.OfType(CardType.LAND);
    private static final Filter FROM_LIBRARY = new Filter.Marked("exiled from library", null);

    private PlayFromForms() {}

    static void extend() {
        STOCK.define(f -> {
            f.add("among <things>", m -> m.get(THINGS));
            f.add(
                    "among [the] cards (they|you) (own | don't own) exiled with <self>",
                    m -> linked(Build.notIf(m.says("don't"), new Filter.OwnedBy(m.says("you") ? Ref.YOU : Ref.EACH))));
            // Such a source has each player exile from their own library.
            f.add(
                    "among cards they exiled with <self> this turn",
                    m -> linked(Build.all(new Filter.OwnedBy(Ref.EACH), FROM_LIBRARY)));
            f.put("your graveyard", new Subject.Each(Zone.GRAVEYARD, new Filter.OwnedBy(Ref.YOU)));
        });
        QUALIFIER.extend(f -> {
            f.add("that (is | 's | are) exactly <number> colors", m -> {
                Filter colors = Build.such(new Condition.Compare(
                        new Amount.Distinct(Aspect.COLOR, Ref.IT), Comparison.EQUAL, new Amount.Fixed(m.get(NUMBER))));
                return noun -> noun.with(colors);
            });
            f.add("of the other type", m -> {
                NotUnderstood.require(
                        m.words().line().matches("Whenever you cast an instant or sorcery spell[^.]*\\..*"));
                Filter other = Build.all(
                        Build.anyOf(List.of(new Filter.OfType(CardType.INSTANT), new Filter.OfType(CardType.SORCERY))),
                        Build.not(new Filter.Shares(Aspect.CARD_TYPE, Ref.IT)));
                return noun -> noun.with(other);
            });
        });
        // 700.16
        PLAIN_ADJECTIVE.extend(f -> f.put(
                "worthy",
                Build.all(
                        new Filter.OfSupertype(Supertype.LEGENDARY),
                        Build.not(new Filter.OfSubtype("Villain")),
                        Build.anyOf(List.of(new Filter.OfColor(Color.R), new Filter.OfColor(Color.W))))));
        STATIC.extend(
                f -> f.add("""
                (during (each player's turn , that player | each of your turns , you) | each player) may
                (play (a land | lands) (and|or) cast | cast) [an?] (!from _)* from <stock>
                """ + CastTerms.RIDERS + " [. when (they|you) do , <rest>]", PlayFromForms::forPlayers));
        STATEMENT.prefer(f -> {
            f.add(
                    "you may (play lands and cast | play lands | cast) [an?] (!(out | .) _)* out of that player's (hand|graveyard) "
                            + CastTerms.RIDERS,
                    m -> {
                        NotUnderstood.require(m.context().source.type().types().isEmpty());
                        Subject from = new Subject.Each(
                                m.says("hand") ? Zone.HAND : Zone.GRAVEYARD, new Filter.OwnedBy(Ref.BOUND));
                        Filter cards = !m.says("cast")
                                ? LAND
                                : m.says("play") ? Build.anyOf(List.of(LAND, spells(m, "out"))) : spells(m, "out");
                        return List.of(
                                permission(Ref.YOU, cards, from, m.words().begin("you may cast an?"), Fact.ALWAYS, m));
                    });
            f.add(
                    "you may play <self> from your graveyard",
                    m -> List.of(Abilities.in(
                            Set.of(Zone.GRAVEYARD),
                            permission(Ref.YOU, Quality.ANYTHING, m.get(SELF), false, Fact.ALWAYS, m))));
            f.add(
                    "foretelling cards from your hand costs <mana> less and can be done on any player's turn",
                    m -> List.of(own(
                            Ref.YOU,
                            List.of(new Modification.Rule(
                                    RuleChange.FORETELLS_FREELY,
                                    null,
                                    null,
                                    Price.of(m.get(MANA), 0).generic(),
                                    m.text())),
                            Fact.ALWAYS,
                            m)));
            f.add("<self> escapes with <quoted>", m -> {
                // It is printed on the card, so it is linked to the escape cost as a granted ability would not be.
                String text = m.get(QUOTED);
                NotUnderstood.require(!text.contains("\""));
                List<Ability> gained = m.context().source.read(text);
                return List.of(own(
                        Ref.SELF,
                        Abilities.grants(gained),
                        new Condition.Matches(Ref.SELF, new Filter.CastWith("escape")),
                        m));
            });
            // These keywords have done their work by the time that the spell is history.
            f.add(
                    "the first <noun> each turn has &(cascade | convoke | improvise | delve | storm | demonstrate | replicate | conspire | casualty) <keyword>",
                    m -> {
                        NotUnderstood.require(m.words(NOUN).contain("you cast $"));
                        Filter spells = RuleChangeForms.spells(m.get(NOUN));
                        Amount earlier = new Amount.Happened(
                                EventPattern.of(EventKind.CAST, new Subject.Each(null, spells))
                                        .withOther(Ref.YOU),
                                false,
                                false);
                        return List.of(own(
                                new Subject.Each(
                                        Zone.STACK,
                                        Build.all(spells, Build.YOURS, new Filter.CastFrom(Build.EVERYWHERE))),
                                Abilities.grants(m.get(KEYWORD)),
                                new Condition.Not(Build.atLeast(earlier, 1)),
                                m));
                    });
            // It has the ability only once it is face up, so a rule looks for it then (708.11).
            f.add("as <self> is turned face up , put <counters> on it", m -> {
                SomeCounters counters = m.get(COUNTERS);
                return List.of(new Ability.Replacement(
                        EventPattern.of(EventKind.TURN_FACE_UP, Ref.SELF),
                        Fact.ALWAYS,
                        Instead.Simple.UNCHANGED,
                        List.of(new Instruction.AddCounters(Ref.SELF, counters.kind(), counters.amount())),
                        false,
                        Set.of(),
                        m.text()));
            });
        });
        STATIC.prefer(f -> f.add(
                "if (a player | an opponent) would draw a card , that player exiles that card face up instead", m -> {
                    Subject players = m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS;
                    return List.of(new Ability.Replacement(
                            EventPattern.of(EventKind.DRAW, players),
                            Fact.ALWAYS,
                            Instead.Simple.NOTHING,
                            List.of(new Instruction.ChangeZone(
                                    new Subject.Top(Ref.IT, Build.ONE), Zone.EXILE, Placement.PLAIN)),
                            false,
                            m.context().source.home(),
                            m.text()));
                }));
        PREDICATE.prefer(f -> {
            f.add(
                    "can't be turned face up",
                    m -> List.of(RuleChangeForms.rule(RuleChange.CANT_TURN_FACE_UP, m.text())));
            f.add(
                    "can't [cast spells or] activate abilities [and plays? with their hands? revealed]",
                    m -> Build.join(
                            m.says("cast")
                                    ? m.context().source.reader().predicate("can't cast spells")
                                    : List.<Modification>of(),
                            List.of(new Modification.Rule(
                                    RuleChange.CANT_ACTIVATE_OF,
                                    Quality.ANYTHING,
                                    null,
                                    0,
                                    "can't activate abilities"))));
        });
    }

    private static Ability own(Subject subject, List<Modification> changes, Condition condition, Match m) {
        return new Ability.Static(
                subject, changes, condition, false, m.context().source.home(), m.text());
    }

    private static Subject linked(Filter filter) {
        return new Subject.Each(Zone.EXILE, Build.all(Quality.CARD, filter, new Filter.Among(Ref.LINKED_CARDS)));
    }

    /** Reads the words between "cast" and that one. */
    private static Filter spells(Match m, String end) {
        Words noun = m.words().slice(m.words().indexOf("cast") + 1, m.words().indexOf(end));
        noun = noun.begin("an?") ? noun.from(1) : noun;
        noun = noun.contain("of each permanent type $") ? noun.slice(0, noun.size() - 4) : noun;
        return Build.all(Build.not(LAND), RuleChangeForms.spells(NotUnderstood.known(NOUN.read(noun, m.context()))));
    }

    private static List<Ability> forPlayers(Match m) {
        Subject players =
                m.words().begin("during each of") ? Ref.YOU : m.says("during") ? Ref.ACTIVE_PLAYER : Ref.PLAYERS;
        boolean once = m.words().contain("may (play a | cast an?)");
        NotUnderstood.require(once == m.says("during"));
        Filter spells = spells(m, "from");
        List<Filter> kinds = new ArrayList<>(m.words().contain("may play") ? List.of(LAND) : List.of());
        if (m.words().contain("of each permanent type from")) {
            Stream.of(CardType.values())
                    .filter(type -> type.permanent() && type != CardType.LAND)
                    .forEach(type -> kinds.add(Build.all(spells, new Filter.OfType(type))));
        } else {
            kinds.add(spells);
        }
        Subject from = m.get(STOCK);
        NotUnderstood.require(m.context().sortOf(from).kinds().contains(Sort.Kind.CARD));
        List<Ability> abilities = new ArrayList<>();
        // "A land and a spell" is one of each.
        for (Filter kind : once && !m.words().contain("land or cast") ? kinds : List.of(Build.anyOf(kinds))) {
            abilities.add(permission(players, kind, from, once, players == Ref.YOU ? Fact.YOUR_TURN : Fact.ALWAYS, m));
        }
        if (m.has(REST)) {
            TextContext context = new TextContext(m.context().source);
            context.mention(Ref.THAT_PLAYER, Sort.PLAYER);
            context.mentions().nextClause();
            Words sequel = m.get(REST);
            // In "when they do, exile the top card of their library", it is all one who exiles it.
            String said = sequel.text()
                    .replaceFirst("^exile the top card of their", "that player exiles the top card of their");
            abilities.add(new Ability.Triggered(
                    List.of(EventPattern.of(EventKind.KEYWORD_ACTION, Ref.SELF).ofCounter(PlayStep.PERMIT)),
                    Fact.ALWAYS,
                    Fact.ALWAYS,
                    ScriptReader.read(context.source.words(said), context),
                    List.of(),
                    false,
                    context.source.home(),
                    m.text()));
        }
        return abilities;
    }

    private static Ability permission(
            Subject players, Filter cards, Subject from, boolean once, Condition condition, Match m) {
        return new Ability.Permission(
                players,
                cards,
                from,
                CastTerms.of(m),
                once,
                condition,
                m.context().source.home(),
                m.text());
    }
}
