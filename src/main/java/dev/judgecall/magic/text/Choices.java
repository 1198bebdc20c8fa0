package dev.judgecall.magic.text;

import static dev.judgecall.magic.text.Grammar.CHOSEN;
import static dev.judgecall.magic.text.Grammar.COUNTERS;
import static dev.judgecall.magic.text.Grammar.DESTINATION;
import static dev.judgecall.magic.text.Grammar.NOUN;
import static dev.judgecall.magic.text.Grammar.PLAYER;
import static dev.judgecall.magic.text.Grammar.QUANTITY;
import static dev.judgecall.magic.text.Grammar.SUBTYPE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardType;
import dev.judgecall.magic.ability.Comparison;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.Verb;
import dev.judgecall.magic.ability.Modification;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.TypeLine;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.Scope.Sort;
import java.util.List;
import java.util.Set;

/** Instructions in which a player chooses objects as the effect happens, without targeting them (608.2d). */
final class Choices {
    private static final Amount ANY_NUMBER = new Amount.Fixed(Integer.MAX_VALUE);
    private static final String FOUND = "(it | them | (that|the) card | (those|the) cards)";

    /** So many of a noun: "a land you control", "up to two creature cards in your graveyard". */
    record Chosen(Amount least, Amount most, Noun noun) {
        Instruction by(Subject players) {
            NotUnderstood.require(noun.located());
            return new Instruction.Choose(players, least, most, noun.subject());
        }
    }

    private Choices() {}

    static void chosen(Phrase.Forms<Chosen> f) {
        f.add("([up to] <quantity> | another | any number of) <noun> [of (your|their) choice]", m -> {
            Noun noun = m.scope()
                    .forEachPlayer(() -> m.says("another") ? Nouns.other(m.get(NOUN), m.scope()) : m.get(NOUN));
            Amount most = m.or(QUANTITY, m.says("any") ? ANY_NUMBER : Build.ONE);
            NotUnderstood.require(noun.objects() && !m.words().contain("target | each"));
            return new Chosen(m.says("up", "any") ? Build.ZERO : most, most, noun);
        });
    }

    static void deeds(Phrase.Forms<List<Instruction>> f) {
        f.add("(returns? | puts?) <chosen> <destination>", m -> {
            Subject players = m.scope().actor;
            Chosen chosen = m.get(CHOSEN);
            Moves.Destination to = m.get(DESTINATION);
            // With several players, each would control what they chose, which is theirs only if they own it.
            NotUnderstood.require(to.zone() != Zone.BATTLEFIELD
                    || m.words(CHOSEN).contain("your | their")
                    || m.words(DESTINATION).has("under"));
            // The order of several cards in a library is a choice of its own (401.4).
            NotUnderstood.require(to.zone() != Zone.LIBRARY || chosen.most().equals(Build.ONE));
            return then(chosen, players, new Instruction.Move(Ref.RESULT, to.zone(), to.placement()), m);
        });
        f.add(
                "exiles? <chosen>",
                m -> then(
                        m.get(CHOSEN),
                        m.scope().actor,
                        new Instruction.Move(Ref.RESULT, Zone.EXILE, Placement.PLAIN),
                        m));
        f.add(
                "(taps? | untaps?) <chosen>",
                m -> then(
                        m.get(CHOSEN),
                        m.scope().actor,
                        new Instruction.Do(m.key().startsWith("un") ? Verb.UNTAP : Verb.TAP, Ref.RESULT),
                        m));
        f.add("discards? !(<quantity> cards?) <chosen>", m -> {
            Subject player = m.scope().actor;
            Chosen cards = m.get(CHOSEN);
            Chosen inHand = new Chosen(
                    cards.least(),
                    cards.most(),
                    cards.noun().map(term -> term.in(Zone.HAND).with(new Filter.OwnedBy(Ref.EACH))));
            m.scope()
                    .mention(
                            Ref.RESULT,
                            cards.most().equals(Build.ONE) ? Sort.OBJECT : Sort.OBJECTS,
                            Scope.CARD_IN_PASSING);
            return List.of(inHand.by(player), new Instruction.Do(Verb.DISCARD, Ref.RESULT));
        });
        f.add("puts? <counters> on <chosen>", m -> {
            Actions.Counters counters = m.get(COUNTERS);
            return then(
                    m.get(CHOSEN),
                    m.scope().actor,
                    new Instruction.AddCounters(Ref.RESULT, counters.kind(), counters.amount()),
                    m);
        });
        f.add("""
                (search|searches) (your|their) library for <chosen> [, reveal %1$s] [,] [and] puts? %1$s <destination>
                (, then | and | . then [that player]) shuffles?""".replace("%1$s", FOUND), Choices::search);
    }

    private static List<Instruction> then(Chosen chosen, Subject players, Instruction act, Match m) {
        m.scope().mention(Ref.RESULT, chosen.most().equals(Build.ONE) ? Sort.OBJECT : Sort.OBJECTS, Scope.SACRIFICED);
        return List.of(chosen.by(players), act);
    }

    /** A search for a stated quality need not find anything (701.23b). Unknown cards leave it open what it could find. */
    private static List<Instruction> search(Match m) {
        Subject player = Amounts.one(m.scope().actor);
        Chosen wanted = m.get(CHOSEN);
        Moves.Destination to = m.get(DESTINATION);
        NotUnderstood.require(to.zone() != Zone.LIBRARY);
        Filter theirs = new Filter.OwnedBy(player);
        Amount least = wanted.noun().filter() == Quality.CARD ? wanted.least() : Build.ZERO;
        Subject known = new Subject.Each(
                Zone.LIBRARY,
                Build.all(theirs, Build.not(Quality.UNKNOWN), wanted.noun().filter()));
        m.scope().mention(Ref.ANY, Sort.EITHER, "");
        return List.of(
                unreadIf(Build.exists(new Subject.Each(Zone.LIBRARY, Build.all(theirs, Quality.UNKNOWN))), m),
                new Instruction.Choose(player, least, wanted.most(), known),
                new Instruction.Move(Ref.RESULT, to.zone(), to.placement()),
                new Instruction.Do(Verb.SHUFFLE, player));
    }

    static Instruction unreadIf(Condition condition, Match m) {
        return new Instruction.If(condition, List.of(new Instruction.Unread(m.text())), List.of());
    }

    static void actions(Phrase.Forms<List<Instruction>> f) {
        // Reordering cards that are all unknown changes nothing that a position states.
        Condition anyKnown = Build.exists(
                new Subject.Each(Zone.LIBRARY, Build.all(new Filter.OwnedBy(Ref.YOU), Build.not(Quality.UNKNOWN))));
        f.add("[you] scry <quantity>", m -> List.of(unreadIf(anyKnown, m)));
        f.add("""
                look at the top (<number> | x) cards of your library [<where-x>] (, then put them back in any order
                | . put up to one of them on top of your library and the rest on the bottom of your library in a random order)""", m -> {
            Amounts.defineX(m);
            return List.of(unreadIf(anyKnown, m));
        });
        f.add("""
                <player> reveals their hand (. | , [and] | and) you choose an? <noun> from it
                (. that player discards that card | (and | .) exile that card)""", m -> {
            Subject player = Amounts.one(m.get(PLAYER));
            Subject cards = new Subject.Each(
                    Zone.HAND, Build.all(new Filter.OwnedBy(player), m.get(NOUN).filter()));
            m.scope().mention(Ref.RESULT, Sort.OBJECT, Scope.CARD_IN_PASSING);
            return List.of(
                    new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, cards),
                    m.says("exile")
                            ? new Instruction.Move(Ref.RESULT, Zone.EXILE, Placement.PLAIN)
                            : new Instruction.Do(Verb.DISCARD, Ref.RESULT));
        });
        f.add("bolster <quantity>", m -> {
            Amount least = new Amount.Least(Stat.TOUGHNESS, Build.permanents(Build.CREATURE, Build.YOURS));
            Instruction weakest = one(Build.CREATURE, new Filter.Measures(Stat.TOUGHNESS, Comparison.EQUAL, least));
            return List.of(weakest, new Instruction.AddCounters(Ref.RESULT, "+1/+1", m.get(QUANTITY)));
        });
        f.put(
                "populate",
                List.of(
                        one(Build.CREATURE, Quality.TOKEN),
                        new Instruction.CreateCopies(Ref.YOU, Build.ONE, Ref.RESULT, List.of(), Placement.PLAIN)));
        Subject withCounters = new Subject.Where(
                Build.union(List.of(Ref.PLAYERS, Build.permanents())),
                Build.atLeast(new Amount.Counters(null, Ref.IT), 1));
        f.put(
                "proliferate [again]",
                List.of(
                        new Instruction.Choose(Ref.YOU, Build.ZERO, ANY_NUMBER, withCounters),
                        new Instruction.Do(Verb.PROLIFERATE, Ref.RESULT)));
        f.add("amass <subtype> <quantity>", Choices::amass);
    }

    /** 701.47a. */
    private static List<Instruction> amass(Match m) {
        String subtype = m.get(SUBTYPE);
        Filter army = Build.all(new Filter.OfSubtype("Army"), Build.CREATURE);
        TypeLine type = new TypeLine(Set.of(), Set.of(CardType.CREATURE), List.of(subtype, "Army"));
        Face token = new Face(subtype + " Army Token", type, "", 0, Set.of(Color.B), 0L, 0L, null, null, "", List.of());
        Instruction create = new Instruction.CreateTokens(Ref.YOU, Build.ONE, token, Placement.PLAIN);
        Instruction enlist = new Instruction.Continuous(
                Ref.RESULT,
                List.of(new Modification.AddTypes(new TypeLine(Set.of(), Set.of(), List.of(subtype)))),
                Until.FOREVER);
        Amount amount = m.get(QUANTITY);
        // The new token must not change the amount.
        NotUnderstood.require(amount != Variable.RESULT && !m.words().line().contains("number of creatures"));
        return List.of(
                new Instruction.If(
                        new Condition.Not(Build.exists(Build.permanents(army, Build.YOURS))),
                        List.of(create),
                        List.of()),
                one(army),
                new Instruction.If(
                        new Condition.Matches(Ref.RESULT, Build.not(new Filter.OfSubtype(subtype))),
                        List.of(enlist),
                        List.of()),
                new Instruction.AddCounters(Ref.RESULT, "+1/+1", amount));
    }

    private static Instruction one(Filter... filters) {
        return new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, Build.permanents(Build.all(filters), Build.YOURS));
    }
}
