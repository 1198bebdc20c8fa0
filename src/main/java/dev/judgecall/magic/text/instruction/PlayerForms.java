package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.AMOUNT;
import static dev.judgecall.magic.text.phrase.Phrases.COUNTERS;
import static dev.judgecall.magic.text.phrase.Phrases.ENERGY;
import static dev.judgecall.magic.text.phrase.Phrases.FOR_EACH;
import static dev.judgecall.magic.text.phrase.Phrases.NOUN;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.QUOTED;
import static dev.judgecall.magic.text.phrase.Phrases.THINGS;

import dev.judgecall.magic.ability.Ability;
import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.CountedKind;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Stat;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.mention.Sort;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.Noun;
import dev.judgecall.magic.text.phrase.SomeCounters;
import dev.judgecall.magic.type.TypeLine;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What a player is told to do: draw, discard, sacrifice, gain life, win. */
public final class PlayerForms {
    private PlayerForms() {}

    /** What a player does. Who that is, is the scope's actor. */
    public static void forms(Phrase.Forms<List<Instruction>> f) {
        perform(f, "draws?", "cards?", CountedKind.DRAW);
        perform(f, "mills?", "cards?", CountedKind.MILL);
        perform(f, "discards?", "cards?", CountedKind.DISCARD);
        perform(f, "discards?", "cards? at random", CountedKind.DISCARD_AT_RANDOM);
        perform(f, "gains?", "life", CountedKind.GAIN_LIFE);
        perform(f, "loses?", "life", CountedKind.LOSE_LIFE);
        f.add(
                "loses? half (your|their) life , rounded (up|down)",
                m -> List.of(new Instruction.Counted(
                        CountedKind.LOSE_LIFE,
                        m.context().actor().who(),
                        new Amount.Quotient(new Amount.Total(Stat.LIFE, Ref.EACH), 2, m.says("up")))));
        of(
                f,
                "discards? (your | their | his or her) hand | discards? all the cards in (your|their) hand",
                PlainKind.DISCARD_HAND);
        of(f, "shuffles? [(your|their) library | their libraries]", PlainKind.SHUFFLE);
        of(f, "wins? the game", PlainKind.WIN);
        of(f, "loses? the game", PlainKind.LOSE);
        f.add(
                "(wins? [the game] and loses? | loses? [the game] and wins?) the game",
                m -> List.of(new Instruction.AtOnce(List.of(
                        new Instruction.Plain(PlainKind.WIN, m.context().actor().who()),
                        new Instruction.Plain(
                                PlainKind.LOSE, m.context().actor().who())))));
        f.add("sacrifices? <things>", m -> {
            Subject actor = m.context().actor().who();
            TextContext.Saved start = m.context().save();
            Subject subject = m.get(THINGS);
            boolean permanents = m.context().kindsAt(start, subject).contains(Sort.Kind.PERMANENT);
            m.context().moved(subject, Zone.GRAVEYARD);
            // A player can sacrifice only what they control (701.21a).
            boolean plain = !permanents
                    || (actor == Ref.YOU
                            && (subject instanceof Ref
                                    || subject instanceof Subject.Entered
                                    || subject instanceof Subject.Targeted));
            Subject theirs =
                    plain ? subject : Build.permanents(new Filter.Among(subject), new Filter.ControlledBy(actor));
            return List.of(new Instruction.Plain(PlainKind.SACRIFICE, theirs));
        });
        f.add("sacrifices? (<quantity> | another) <noun> [of (their | his or her) choice] [<for-each>]", m -> {
            Subject players = m.context().actor().who();
            Noun named = m.context().forEachPlayer(() -> m.get(NOUN));
            Noun noun = m.says("another") ? named.with(Build.not(new Filter.Among(Ref.SELF))) : named;
            Amount amount =
                    m.context().forEachPlayer(() -> Build.times(m.or(QUANTITY, Build.ONE), m.or(FOR_EACH, Build.ONE)));
            m.context()
                    .introduce(
                            noun.sort(!amount.equals(Build.ONE)
                                    || m.context().sortOf(players).plural()),
                            Mention.Role.SACRIFICED);
            m.context().moved(Ref.THOSE, Zone.GRAVEYARD);
            return List.of(new Instruction.SacrificeChosen(players, amount, noun.filter()));
        });
        f.add("gets? (<energy> | <counters>) [<for-each>]", m -> {
            SomeCounters counters = m.has(ENERGY) ? new SomeCounters("energy", m.get(ENERGY)) : m.get(COUNTERS);
            return List.of(new Instruction.AddCounters(
                    m.context().actor().who(),
                    counters.kind(),
                    Build.times(counters.amount(), m.or(FOR_EACH, Build.ONE))));
        });
        ManaForms.forms(f);
        CastingForms.ofPlayer(f);
        f.add("gets? an emblem with <quoted> [and <quoted>]", m -> {
            String text = String.join("\n", m.all(QUOTED));
            List<Ability> abilities =
                    m.context().source.inner("", TypeLine.EMPTY).read(text);
            Face emblem = new Face("", TypeLine.EMPTY, "", 0, Set.of(), null, null, null, null, text, abilities);
            return List.of(new Instruction.CreateEmblem(m.context().actor().who(), emblem));
        });
        TokenForms.forms(f);
        ChoiceForms.ofPlayer(f);

        f.add(
                "shuffles? (your|their) (graveyard | hand | hand and graveyard | graveyard and hand) into (your|their) library",
                m -> {
                    Filter theirs = new Filter.OwnedBy(m.context().actor().who());
                    List<Subject> piles = Stream.of(Zone.HAND, Zone.GRAVEYARD)
                            .filter(zone -> m.says(zone.toString()))
                            .<Subject>map(zone -> new Subject.Each(zone, theirs))
                            .toList();
                    return List.of(
                            new Instruction.ChangeZone(Build.union(piles), Zone.LIBRARY, ZoneChangeForms.SHUFFLED));
                });
        f.add(
                "becomes? the monarch",
                m -> List.of(new Instruction.Designate(
                        AmountForms.one(m.context().actor().who()), "monarch")));
    }

    private static void of(Phrase.Forms<List<Instruction>> f, String template, PlainKind verb) {
        f.add(
                template,
                m -> List.of(new Instruction.Plain(verb, m.context().actor().who())));
    }

    private static void perform(Phrase.Forms<List<Instruction>> f, String verb, String unit, CountedKind counted) {
        f.add(
                verb + " ((<quantity> | another) " + unit + " [<for-each>] | [a number of] " + unit
                        + " equal to <amount>)",
                m -> {
                    Subject players = m.context().actor().who();
                    Amount amount = m.context()
                            .forEachPlayer(() -> m.has(AMOUNT)
                                    ? m.get(AMOUNT)
                                    : Build.times(m.or(QUANTITY, Build.ONE), m.or(FOR_EACH, Build.ONE)));
                    if (unit.startsWith("card")) {
                        m.context()
                                .introduce(
                                        Sort.CARD.several(!amount.equals(Build.ONE)
                                                || m.context().sortOf(players).plural()),
                                        Mention.Role.IN_PASSING);
                    }
                    return List.of(new Instruction.Counted(counted, players, amount));
                });
    }
}
