package dev.judgecall.magic.text.instruction;

import static dev.judgecall.magic.text.phrase.Phrases.DESTINATION;

import dev.judgecall.magic.ability.Condition;
import dev.judgecall.magic.ability.Filter.Quality;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.mention.Mention;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import dev.judgecall.magic.text.phrase.StatedDestination;
import java.util.List;

/** Instructions about the cards that another ability of the same permanent exiled (607.2a). */
final class LinkedExileForms {
    private LinkedExileForms() {}

    static void forms(Phrase.Forms<List<Instruction>> f) {
        f.add("(return|put) (the exiled cards? | (all|each|the) cards? exiled with <self>) <destination>", m -> {
            TextContext context = m.context();
            NotUnderstood.require(!context.source.spell()
                    && context.atFirstStep()
                    && context.mentions().last(mention -> mention.role() == Mention.Role.EXILED) == null);
            StatedDestination to = m.get(DESTINATION);
            NotUnderstood.require(to.zone() != Zone.LIBRARY
                    && (to.zone() != Zone.BATTLEFIELD || m.words(DESTINATION).has("under")));
            Subject linked = new Subject.Each(Zone.EXILE, Build.all(Build.not(Quality.UNKNOWN), Quality.LINKED));
            // Any exiled card whose history the position does not state could be meant.
            Condition doubt = Build.exists(
                    new Subject.Each(Zone.EXILE, Build.all(Quality.CARD, Build.not(Quality.ACCOUNTED_FOR))));
            if (!m.says("cards", "each")) {
                doubt = Build.both(doubt, new Condition.Not(Build.exists(linked)));
            }
            context.loseTrack();
            return List.of(
                    ChoiceForms.unreadIf(doubt, m), new Instruction.ChangeZone(linked, to.zone(), to.placement()));
        });
    }
}
