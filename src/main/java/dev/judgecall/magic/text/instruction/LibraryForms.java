package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.CHOSEN;
import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;
import static dev.judgecall.magic.text.phrase.Phrases.NUMBER;
import static dev.judgecall.magic.text.phrase.Phrases.QUANTITY;
import static dev.judgecall.magic.text.phrase.Phrases.WHERE_X;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Instruction.PlainKind;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.condition.AmountForms;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.Match;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.phrase.Chosen;
import dev.judgecall.magic.text.phrase.StatedDestination;
import java.util.List;

/** Instructions that search a library or look at its top (701.22, 701.23). */
final class LibraryForms {
    private static final String FOUND = "(it | them | (that|the) card | (those|the) cards)";

    private LibraryForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        // Reordering cards that are all unknown changes nothing that a position states.
        Condition anyKnown = Build.exists(
                new Subject.Each(Zone.LIBRARY, Build.all(new Filter.OwnedBy(Ref.YOU), Build.not(Quality.UNKNOWN))));
        f.add("[you] scry <quantity>", m -> {
            m.passOver(QUANTITY);
            return List.of(ChoiceForms.unreadIf(anyKnown, m));
        });
        f.add("""
                look at the top (<number> | x) cards of your library [<where-x>] (, then put them back in any order
                | . put up to one of them on top of your library and the rest on the bottom of your library in a random order)""", m -> {
            m.passOver(NUMBER);
            AmountForms.defineX(m);
            if (m.has(WHERE_X)) {
                m.context().readX();
            }
            return List.of(ChoiceForms.unreadIf(anyKnown, m));
        });
    }

    /** Those that any player can be told to follow. */
    static void ofPlayer(Phrase.Forms<List<Instruction>> f) {
        f.add("reveals? (your|their) hand", m -> {
            Subject hand = new Subject.Each(
                    Zone.HAND, new Filter.OwnedBy(m.context().actor().who()));
            m.context().loseTrack();
            return List.of(new Instruction.OnCards(new CardStep.Reveal(hand)));
        });
        f.add("""
                (search|searches) (your|their) library for <chosen> [, reveal %1$s] [,] [and] puts? %1$s <destination>
                (, then | and | . then [that player]) shuffles?""".replace("%1$s", FOUND), LibraryForms::search);
    }

    /** A search for a stated quality need not find anything (701.23b). Unknown cards leave it open what it could find. */
    private static List<Instruction> search(Match m) {
        Subject player = AmountForms.one(m.context().actor().who());
        Chosen wanted = m.get(CHOSEN);
        StatedDestination to = m.get(DESTINATION);
        NotUnderstood.require(to.zone() != Zone.LIBRARY);
        Filter theirs = new Filter.OwnedBy(player);
        Amount least = wanted.noun().filter() == Quality.CARD ? wanted.least() : Build.ZERO;
        Subject known = new Subject.Each(
                Zone.LIBRARY,
                Build.all(theirs, Build.not(Quality.UNKNOWN), wanted.noun().filter()));
        m.context().introduce(ChoiceForms.sort(wanted, player, m), Mention.Role.PLAIN);
        m.context().moved(Ref.THOSE, to.zone());
        return List.of(
                ChoiceForms.unreadIf(
                        Build.exists(new Subject.Each(Zone.LIBRARY, Build.all(theirs, Quality.UNKNOWN))), m),
                new Instruction.Choose(player, least, wanted.most(), known),
                new Instruction.ChangeZone(Ref.RESULT, to.zone(), to.placement()),
                new Instruction.Plain(PlainKind.SHUFFLE, player));
    }
}
