package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.ALL;
import static dev.judgecall.magic.text.cards.CardGrammar.LIBRARY;
import static dev.judgecall.magic.text.cards.CardGrammar.PORTION;
import static dev.judgecall.magic.text.cards.CardGrammar.SENDING;
import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.PLAYER_INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.SELF;
import static dev.judgecall.magic.text.phrase.Phrases.TARGET;
import static dev.judgecall.magic.text.phrase.Phrases.TERM;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.CardStep.End;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.cards.CardGrammar.Portion;
import dev.judgecall.magic.text.instruction.ZoneChangeForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.StatedDestination;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Putting cards that were looked at or chosen where they go, and putting cards at a place in a library. */
final class SendingForms {
    private static final String ORDER = "[in (any | a random) order]";
    private static final List<String> ORDINALS = List.of("second", "third", "fourth", "fifth", "sixth", "seventh");

    private SendingForms() {}

    static void sending(Phrase.Forms<Function<Subject, Instruction>> f) {
        f.add("into " + LIBRARY + " second from the top or on the bottom", m -> arranged(m, End.EITHER, Build.ONE));
        f.add(
                "([back] on (top | the bottom) [of " + LIBRARY + "] | back) " + ORDER,
                m -> arranged(m, m.says("bottom") ? End.BOTTOM : End.TOP, Build.ZERO));
        f.add(
                "on ((your | their) choice of the | the | either the) top or [the] bottom of " + LIBRARY,
                m -> arranged(m, End.EITHER, Build.ZERO));
        f.add("into " + LIBRARY + " (" + String.join("|", ORDINALS) + ") from the top", m -> {
            int place = ORDINALS.indexOf(m.words().key(m.words().size() - 4));
            return arranged(m, End.TOP, new Amount.Fixed(place + 1L));
        });
        f.add(
                "into " + LIBRARY + " just beneath the top <quantity> cards of that library",
                m -> arranged(m, End.TOP, m.get(QUANTITY)));
        f.add("(to | into) that player's (hand | graveyard) | into exile", m -> {
            Zone zone = m.says("hand") ? Zone.HAND : m.says("exile") ? Zone.EXILE : Zone.GRAVEYARD;
            return cards -> move(cards, zone, Placement.PLAIN, m);
        });
        f.add("<destination>", m -> {
            StatedDestination to = m.get(DESTINATION);
            Placement how = to.placement();
            Subject actor = m.context().actor().who();
            NotUnderstood.require(to.zone() != Zone.LIBRARY && how.attachedTo() == null);
            boolean own = m.words().contain("under their control")
                    && actor != Ref.YOU
                    && !m.context().sortOf(actor).plural();
            if (to.zone() != Zone.BATTLEFIELD || (m.words().has("under") && !own)) {
                return cards -> move(cards, to.zone(), how, m);
            }
            // It enters under the control of the player who is told to put it there (110.2a).
            boolean many = m.context().sortOf(actor).plural();
            NotUnderstood.require(!many || Seen.before(m).matches("(?s).* their (hand|graveyard|library).*"));
            Placement theirs = new Placement(how.flags(), many ? null : actor, how.counters(), null);
            return cards -> move(cards, to.zone(), theirs, m);
        });
    }

    private static Function<Subject, Instruction> arranged(Match m, End end, Amount under) {
        Subject actor = m.context().actor().who();
        boolean owners = m.context().sortOf(actor).plural()
                || (m.says("owner", "owners") && !m.says("any") && end != End.EITHER);
        return cards -> {
            m.context().moved(cards, Zone.LIBRARY);
            return new Instruction.OnCards(
                    new CardStep.Arrange(cards, owners ? null : actor, end, under, m.says("random")));
        };
    }

    private static Instruction move(Subject cards, Zone zone, Placement how, Match m) {
        m.context().moved(cards, zone);
        return new Instruction.ChangeZone(cards, zone, how);
    }

    /** Reads each portion, and where it goes. */
    private static List<Instruction> send(Match m, int first) {
        List<Instruction> all = new ArrayList<>();
        for (int i = 0; i < m.count(SENDING); i++) {
            Portion portion = portion(m, first + i);
            all.addAll(portion.choosing());
            all.add(m.get(SENDING, i).apply(portion.objects()));
        }
        return all;
    }

    /** A bare order to move one thing, or all of a description, is read by the general forms, which know more about it. */
    private static List<Instruction> unlessPlain(List<Instruction> instructions, Match m) {
        boolean bare = !m.key().endsWith("s")
                && !m.context().sortOf(m.context().actor().who()).plural()
                && !Seen.before(m).matches("(?s).*\\b(you|they) (then )?");
        boolean plain = m.count(PORTION) == 1
                && !m.says("down")
                && instructions.get(instructions.size() - 1) instanceof Instruction.ChangeZone move
                && (instructions.size() == 1
                        ? !(move.subject() instanceof Subject.Union)
                                || m.words().has("and")
                                || m.words().contain("target")
                        : m.words(PORTION).begin("all | each") && !m.words().contain("among | this way"))
                && !m.words().contain("that player's (hand | graveyard | library) $ | into exile | revealed | rest");
        boolean oneToAnEnd = instructions.size() == 1
                && instructions.get(0) instanceof Instruction.OnCards cards
                && cards.step() instanceof CardStep.Arrange arrange
                && arrange.cards() != Ref.SEEN
                && arrange.cards() != Ref.THOSE
                && !m.context().sortOf(arrange.cards()).plural()
                && m.words(SENDING).begin("on (top | the bottom) of !that");
        NotUnderstood.require(!(bare && (plain || oneToAnEnd)));
        return instructions;
    }

    private static Portion portion(Match m, int index) {
        TextContext.Saved start = m.context().save();
        Portion portion = m.get(PORTION, index);
        NotUnderstood.require(!m.context().kindsAt(start, portion.objects()).isEmpty()
                && !m.context().sortOf(portion.objects()).mayBePlayer());
        return portion;
    }

    private static List<Instruction> each(Match m, Function<Subject, Instruction> verb) {
        Portion portion = portion(m, 0);
        return Build.join(portion.choosing(), List.of(verb.apply(portion.objects())));
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("(puts? | returns?) <portion> <sending> ((, [and] | and) <portion> <sending>)*", m -> {
            List<Instruction> all = unlessPlain(send(m, 0), m);
            boolean onlyOrders = m.count(SENDING) == 2
                    && m.words().contain("of your library")
                    && all.stream().allMatch(step -> step instanceof Instruction.OnCards)
                    && Seen.before(m).matches("(?s).*look at the top [^.]* of your library[^.]*\\. ");
            // Reordering cards that are all unknown changes nothing that a position states.
            Subject known =
                    new Subject.Each(Zone.LIBRARY, Build.all(new Filter.OwnedBy(Ref.YOU), Build.not(Quality.UNKNOWN)));
            return onlyOrders && !m.words().contain("card | cards")
                    ? List.of(new Instruction.If(Build.exists(known), all, List.of()))
                    : all;
        });
        f.add("exiles? <portion> [face down] [and <portion> <sending>]", m -> {
            Placement how =
                    new Placement(m.says("down") ? Set.of(Placement.Flag.FACE_DOWN) : Set.of(), null, Map.of(), null);
            return unlessPlain(Build.join(each(m, cards -> move(cards, Zone.EXILE, how, m)), send(m, 1)), m);
        });
        f.add("shuffles? <portion> into " + LIBRARY, m -> {
            Subject actor = m.context().actor().who();
            List<Instruction> moves = each(m, cards -> move(cards, Zone.LIBRARY, ZoneChangeForms.SHUFFLED, m));
            // The library is shuffled even if nothing goes into it (701.24d).
            Instruction anyway = new Instruction.Aside(new Instruction.Plain(PlainKind.SHUFFLE, actor));
            return m.says("owner", "owners", "that")
                    ? unlessPlain(moves, m)
                    : Build.join(unlessPlain(moves, m), List.of(anyway));
        });
        f.add("reveals? <portion>", m -> {
            NotUnderstood.require(!m.words().begin("_ (the top | cards from | <self>)"));
            return each(m, cards -> new Instruction.OnCards(new CardStep.Reveal(cards)));
        });
        f.add("discards? <portion>", m -> {
            NotUnderstood.require(m.words().contain("it | them | that | those | chosen | rest | revealed"));
            return each(m, cards -> {
                m.context().moved(cards, Zone.GRAVEYARD);
                return new Instruction.Plain(PlainKind.DISCARD, cards);
            });
        });
        f.add(
                "destroy &(_ of (them | those)) <portion>",
                m -> each(m, chosen -> new Instruction.Plain(PlainKind.DESTROY, chosen)));
        f.add(
                "discards? their hand , then draws? cards equal to the greatest number of cards a player discarded this way",
                m -> {
                    Subject players = m.context().actor().who();
                    NotUnderstood.require(
                            players == Ref.PLAYERS && !m.words().line().contains("X"));
                    m.context().loseTrack();
                    return List.of(
                            new Instruction.SetX(new Amount.Greatest(Stat.HAND_SIZE, players)),
                            new Instruction.Plain(PlainKind.DISCARD_HAND, players),
                            new Instruction.Counted(CountedKind.DRAW, players, Variable.X));
                });
        f.add("sacrifices? (all | each) <noun>", m -> {
            Noun noun = m.context().forEachPlayer(() -> m.get(NOUN));
            NotUnderstood.require(noun.located() && !m.words().has("other"));
            m.context().introduce(noun.sort(true), Mention.Role.SACRIFICED);
            m.context().moved(Ref.THOSE, Zone.GRAVEYARD);
            return List.of(new Instruction.SacrificeChosen(m.context().actor().who(), ALL, noun.filter()));
        });
        f.add("discards? all <noun>", m -> {
            Filter theirs = Build.all(
                    new Filter.OwnedBy(m.context().actor().who()), m.get(NOUN).filter());
            Subject cards = m.context().mention(new Subject.Each(Zone.HAND, theirs));
            return List.of(new Instruction.Plain(PlainKind.DISCARD, cards));
        });
        f.add("""
                (discards? (any number of | up to <number>) cards | puts? (any number of cards from | the cards in) (your|their) hand on the bottom of (your|their) library [in any order]
                | discards? (all the cards in (your|their) | their) hand | shuffles? the cards from (your|their) hand into (your|their) library)
                (, then | and) draws? that many cards [(plus|minus) one]""", SendingForms::redraw);
    }

    private static List<Instruction> redraw(Match m) {
        Subject players = m.context().actor().who();
        Subject hand = new Subject.Each(Zone.HAND, new Filter.OwnedBy(Ref.EACH));
        Amount most = m.has(NUMBER) ? new Amount.Fixed(m.get(NUMBER)) : ALL;
        Instruction riddance = m.says("bottom")
                ? new Instruction.OnCards(new CardStep.Arrange(Ref.THOSE, null, End.BOTTOM, Build.ZERO, false))
                : m.says("into")
                        ? new Instruction.ChangeZone(Ref.THOSE, Zone.LIBRARY, ZoneChangeForms.SHUFFLED)
                        : new Instruction.Plain(PlainKind.DISCARD, Ref.THOSE);
        Amount gone = new Amount.Count(
                new Subject.Where(Ref.THOSE, new Condition.Matches(Ref.IT, new Filter.OwnedBy(Ref.EACH))));
        Amount cards = m.says("one") ? new Amount.Sum(gone, new Amount.Fixed(m.says("plus") ? 1 : -1)) : gone;
        m.context().introduce(Sort.CARD.several(true), Mention.Role.IN_PASSING);
        return List.of(
                new Instruction.Choose(players, m.says("number", "up") ? Build.ZERO : ALL, most, hand),
                riddance,
                new Instruction.Counted(CountedKind.DRAW, players, cards));
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "shuffle <self> into your library from your graveyard",
                m -> List.of(move(m.get(SELF), Zone.LIBRARY, ZoneChangeForms.SHUFFLED, m)));
        f.add("exile all [the] cards from your hand [face down] , then draw that many cards", m -> {
            Placement how =
                    new Placement(m.says("down") ? Set.of(Placement.Flag.FACE_DOWN) : Set.of(), null, Map.of(), null);
            m.context().loseTrack();
            return List.of(
                    new Instruction.ChangeZone(
                            new Subject.Each(Zone.HAND, new Filter.OwnedBy(Ref.YOU)), Zone.EXILE, how),
                    new Instruction.Counted(CountedKind.DRAW, Ref.YOU, new Amount.Count(Ref.RESULT)));
        });
        f.add("put your commander <sending> from the command zone", m -> {
            Subject commanders =
                    new Subject.Each(Zone.COMMAND, Build.all(Quality.COMMANDER, new Filter.OwnedBy(Ref.YOU)));
            m.context().introduce(Sort.CARD, Mention.Role.PLAIN);
            return List.of(
                    new Instruction.Choose(Ref.YOU, Build.ONE, Build.ONE, commanders),
                    m.get(SENDING).apply(Ref.THOSE));
        });
        f.add("""
                each player exiles all <term> from their graveyard , then sacrifices all <term> they control
                , then puts all cards they exiled this way onto the battlefield""", m -> {
            m.context().loseTrack();
            Subject exiled = new Subject.Where(Ref.THOSE, new Condition.InZone(Ref.IT, Zone.EXILE));
            return List.of(
                    new Instruction.ChangeZone(
                            new Subject.Each(Zone.GRAVEYARD, m.get(TERM, 0).filter()), Zone.EXILE, Placement.PLAIN),
                    new Instruction.Aside(new Instruction.Plain(
                            PlainKind.SACRIFICE, Build.permanents(m.get(TERM, 1).filter()))),
                    new Instruction.ChangeZone(exiled, Zone.BATTLEFIELD, Placement.PLAIN));
        });
        f.add("the owner of <target> <player-instruction>", m -> {
            Subject owner = m.context().mention(new Subject.OwnerOf(SubjectForms.single(m.get(TARGET), m.context())));
            m.context().actor(new TextContext.Actor(owner, true));
            return m.get(PLAYER_INSTRUCTION);
        });
    }

    static void payment(Phrase.Forms<List<Instruction>> f) {
        f.add("&((discards? | returns? | reveals? | exiles?) (an? | <number> | another)) <player-instruction>", m -> {
            List<Instruction> paying = m.get(PLAYER_INSTRUCTION);
            // Only a choice is known to be possible or not, as a payment must be (118.3).
            NotUnderstood.require(paying.size() == 2
                    && (paying.get(0) instanceof Instruction.Choose
                            || (paying.get(0) instanceof Instruction.OnCards cards
                                    && cards.step() instanceof CardStep.Take take
                                    && take.wants().size() == 1)));
            return paying;
        });
    }
}
