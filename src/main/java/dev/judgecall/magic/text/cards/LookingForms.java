package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.SENDING;
import static dev.judgecall.magic.text.cards.CardGrammar.TOP_CARDS;
import static dev.judgecall.magic.text.cards.CardGrammar.WANTED;
import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.INSTRUCTION;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.THING;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;
import static dev.judgecall.magic.text.phrase.Phrases.WHOSE;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Amount.Variable;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.cards.CardGrammar.Wanted;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.noun.SubjectForms;
import dev.judgecall.magic.text.parser.Introductions;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.type.CardType;
import java.util.List;
import java.util.stream.Stream;

/** Looking at, revealing and searching libraries and hands, and the keyword actions that do. */
final class LookingForms {
    private static final String WHOSE_LIBRARY = "(<whose> | each opponent's | each player's)";
    private static final String ZONE_WORD = "(library | graveyard | hand)";

    private LookingForms() {}

    static void topCards(Phrase.Forms<Subject> f) {
        f.add("the top [<quantity>] cards? &(. | , | $)", m -> {
            NotUnderstood.require(Seen.before(m).matches("(?s).*shuffle your library, then \\w+ "));
            return new Subject.Top(Ref.YOU, m.or(QUANTITY, Build.ONE));
        });
        f.add(
                "the top half of <whose> library , rounded (up | down)",
                m -> new Subject.Top(
                        owner(m), new Amount.Quotient(new Amount.Total(Stat.LIBRARY_SIZE, Ref.EACH), 2, m.says("up"))));
        f.add(
                "(the top [<quantity>] cards? | <quantity> cards from the top | [a number of] cards from the top) of "
                        + WHOSE_LIBRARY + " library [equal to <amount>]",
                m -> {
                    NotUnderstood.require(m.has(AMOUNT) == (m.says("from") && !m.has(QUANTITY)));
                    Amount cards = m.has(AMOUNT) ? m.get(AMOUNT) : m.or(QUANTITY, Build.ONE);
                    return new Subject.Top(owner(m), cards);
                });
    }

    /** "Their" is the player who is told to act, unless that is you. */
    private static Subject owner(Match m) {
        Subject actor = m.context().actor().who();
        if (m.has(WHOSE) && m.words(WHOSE).begin("their") && actor != Ref.YOU) {
            m.passOver(WHOSE);
            return actor;
        }
        return m.or(WHOSE, m.says("opponent") ? Ref.OPPONENTS : Ref.PLAYERS);
    }

    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "(scry | scries | surveils?) <quantity>",
                m -> step(new CardStep.Sift(
                        m.context().actor().who(), m.get(QUANTITY), m.key().startsWith("surveil"))));
        f.add("(looks? at | reveals?) <top-cards>", m -> {
            Subject.Top top = (Subject.Top) m.get(TOP_CARDS);

            boolean several = !top.cards().equals(Build.ONE)
                    || m.context().sortOf(top.players()).plural();
            m.context().mentions().nextClause();
            m.context().mention(Ref.SEEN, Sort.CARD.several(several));
            return step(new CardStep.Look(m.context().actor().who(), top, !m.says("at")));
        });
        f.add("(looks? at | reveals?) <whose> hand", m -> {
            Subject hand = new Subject.Each(Zone.HAND, new Filter.OwnedBy(owner(m)));
            Seen.showHand(m.context(), hand);
            return step(new CardStep.Look(m.context().actor().who(), hand, !m.says("at")));
        });
        f.add("looks? at !(the top) <things>", m -> {
            Subject cards = m.get(THINGS);
            NotUnderstood.require(!m.context().sortOf(cards).mayBePlayer() && !Introductions.isGroup(cards));
            return step(new CardStep.Look(m.context().actor().who(), cards, false));
        });
        f.add(
                "(reveals? | exiles?) cards from the top of <whose> library until (you | they | that player) (reveals? | exiles?) <quantity> <noun>",
                LookingForms::dig);
        f.add("""
                exiles? cards from the top of <whose> library until (you | they | that player) (exiles? | (has | have) exiled)
                cards with total mana value <number> or greater [this way]""", m -> {
            Subject players = owner(m);
            m.context().introduce(Sort.CARD.several(true), Mention.Role.PLAIN);
            m.context().moved(Ref.THOSE, Zone.EXILE);
            Amount worth = new Amount.Total(Stat.MANA_VALUE, Ref.IT);
            return step(new CardStep.Dig(players, new Amount.Fixed(m.get(NUMBER)), Quality.ANYTHING, worth, true));
        });
        f.add(
                "(search | searches) <whose> " + ZONE_WORD + " [[, " + ZONE_WORD + " ,] (and | and/or) " + ZONE_WORD
                        + "] for <wanted> [<where-x> &,]",
                LookingForms::search);
        f.add("(puts? | exiles?) <top-cards> [<sending>]", m -> {
            Subject top = m.get(TOP_CARDS);
            NotUnderstood.require(m.has(SENDING) == m.key().startsWith("put"));
            m.context().introduce(m.context().sortOf(top), Mention.Role.PLAIN);
            Instruction sent = m.has(SENDING)
                    ? m.get(SENDING).apply(top)
                    : new Instruction.ChangeZone(top, Zone.EXILE, Placement.PLAIN);
            if (sent instanceof Instruction.ChangeZone move) {
                m.context().moved(Ref.THOSE, move.to());
            }
            return List.of(sent);
        });
        f.add("mills? half (your | their) library , rounded (up | down)", m -> {
            m.context().introduce(Sort.CARD.several(true), Mention.Role.IN_PASSING);
            Amount half = new Amount.Quotient(new Amount.Total(Stat.LIBRARY_SIZE, Ref.EACH), 2, m.says("up"));
            return List.of(new Instruction.Counted(
                    CountedKind.MILL, m.context().actor().who(), half));
        });
    }

    private static List<Instruction> dig(Match m) {
        Subject players = owner(m);
        Amount number = m.get(QUANTITY);
        Noun noun = m.get(NOUN);
        boolean exile = m.key().startsWith("exile");
        NotUnderstood.require(noun.terms().stream().allMatch(term -> term.head() == Noun.Head.CARD));
        Seen.divide(
                m.context(),
                Ref.ANY,
                noun.sort(
                        !number.equals(Build.ONE) || m.context().sortOf(players).plural()));
        if (exile) {
            m.context().moved(Ref.THOSE, Zone.EXILE);
        }
        return step(new CardStep.Dig(players, number, noun.filter(), Build.ONE, exile));
    }

    private static List<Instruction> search(Match m) {
        TextContext context = m.context();
        AmountForms.defineX(m);
        Subject players = context.actor().who();
        Subject owner = owner(m);
        boolean many = context.sortOf(players).plural();
        NotUnderstood.require(
                many
                        ? owner.equals(players) && !m.says("and/or")
                        : !context.sortOf(owner).plural());
        Wanted wanted = m.get(WANTED);
        NotUnderstood.require(
                wanted.noun().terms().stream().allMatch(term -> term.head() == Noun.Head.CARD && term.zone() == null));
        List<Zone> zones = Stream.of(Zone.GRAVEYARD, Zone.HAND, Zone.LIBRARY)
                .filter(zone -> m.says(zone.toString()))
                .toList();
        context.mentions().nextClause();
        context.introduce(wanted.noun().sort(wanted.several() || many), Mention.Role.PLAIN);
        return step(new CardStep.Search(
                players, many ? Ref.EACH : owner, zones, m.says("and/or"), wanted.wants(), wanted.together()));
    }

    static void forms(Phrase.Forms<List<Instruction>> f) {
        // A position shows every card that it states, so leave to look at one changes nothing.
        f.add(
                "you may look at <things> for as long as (it | they) remains? exiled",
                m -> step(new CardStep.Look(Ref.YOU, m.get(THINGS), false)));
        f.add(
                "[for as long as (it | they | that card | those cards) remains? exiled ,] you may look at and (play | cast) (!. _)*",
                m -> Reworded.read(INSTRUCTION, m, "may look at and", "may"));
        f.add("<thing> explores? [, then it explores again]", m -> {
            List<Instruction> once = step(new CardStep.Explore(permanent(m)));
            return m.says("again") ? Build.join(once, once) : once;
        });
        f.add("<thing> connives? [<quantity>]", LookingForms::connive);
        f.add("clash with (an opponent | defending player)", m -> {
            boolean spokenOf = m.words().line().substring(m.words().end()).matches("(?s).*[Tt]hat (player|opponent).*");
            if (spokenOf) {
                NotUnderstood.require(
                        !m.words().line().matches("(?is).*(target (player|opponent)|controller|choose).*"));
                m.context().mention(Ref.CHOSEN_PLAYER);
            }
            return step(new CardStep.Clash(m.says("opponent") ? Ref.OPPONENTS : Ref.DEFENDING_PLAYER, spokenOf));
        });
        f.add("learn", m -> {
            m.context().loseTrack();
            return List.of(
                    new Instruction.May(
                            Ref.YOU, List.of(new Instruction.Counted(CountedKind.DISCARD, Ref.YOU, Build.ONE))),
                    new Instruction.If(
                            Condition.Fact.DONE,
                            List.of(new Instruction.Counted(CountedKind.DRAW, Ref.YOU, Build.ONE)),
                            step(new CardStep.NoLesson())));
        });
    }

    private static Subject permanent(Match m) {
        TextContext.Saved start = m.context().save();
        Subject permanent = SubjectForms.single(m.get(THING), m.context());
        NotUnderstood.require(m.context().kindsAt(start, permanent).contains(Sort.Kind.PERMANENT));
        return permanent;
    }

    /** 701.50d. */
    private static List<Instruction> connive(Match m) {
        Subject conniver = permanent(m);
        Amount cards = m.or(QUANTITY, Build.ONE);
        // The drawing must change neither who connives nor how much.
        NotUnderstood.require(Stream.of(Ref.THOSE, Ref.RESULT, Variable.RESULT)
                        .noneMatch(changed -> Understanding.mentions(List.of(conniver, cards), changed))
                && (cards instanceof Amount.Fixed || !m.words().line().matches("(?s).*X is [^.]*card.*")));
        Subject player = new Subject.ControllerOf(conniver);
        Subject nonlands = new Subject.Where(
                Ref.RESULT, new Condition.Matches(Ref.IT, Build.not(new Filter.OfType(CardType.LAND))));
        List<Instruction> conniving = List.of(
                new Instruction.Counted(CountedKind.DRAW, player, cards),
                new Instruction.Counted(CountedKind.DISCARD, player, cards),
                new Instruction.AddCounters(conniver, "+1/+1", new Amount.Count(nonlands)),
                new Instruction.Performed(conniver, "connive"));
        return cards instanceof Amount.Fixed
                ? conniving
                : List.of(new Instruction.If(Build.atLeast(cards, 1), conniving, List.of()));
    }
}
