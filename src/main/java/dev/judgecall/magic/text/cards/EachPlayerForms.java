package dev.judgecall.magic.text.cards;

import static dev.judgecall.magic.text.cards.CardGrammar.step;
import static dev.judgecall.magic.text.phrase.Phrases.CLAUSES;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.CardStep;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.ability.Subject.Ref;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.text.build.Build;
import dev.judgecall.magic.text.parser.Frame;
import dev.judgecall.magic.text.parser.NotUnderstood;
import dev.judgecall.magic.text.parser.Phrase;
import dev.judgecall.magic.text.parser.TextContext;
import java.util.List;

/** An option that each of several players has. */
final class EachPlayerForms {
    private EachPlayerForms() {}

    /** One player follows it after the other, so it is read only where what one does can't bear on another. */
    static void clause(Phrase.Forms<List<Instruction>> f) {
        f.add(
                "each (player | opponent) may &(draw | scry | surveil | mill | gain | discard their hand | shuffle | search their library) <clauses>",
                m -> {
                    TextContext context = m.context();
                    NotUnderstood.require(context.innermost(Frame.Option.class).isEmpty()
                            && !m.words()
                                    .line()
                                    .matches("(?s).*(chosen (player|opponent)|[Gg]ift|[Ii]f (they|a player|no one)).*")
                            && !m.words().contain("target | for each | equal | x")
                            && (!m.words().has("battlefield") || m.words().contain("basic land")));
                    Subject players = m.says("player") ? Ref.PLAYERS : Ref.OPPONENTS;
                    Subject player = context.mention(Ref.CHOSEN_PLAYER);
                    context.actor(new TextContext.Actor(player, false));
                    List<Instruction> option = context.inside(new Frame.Option(player), () -> m.get(CLAUSES));
                    NotUnderstood.require(
                            Understanding.find(option, Instruction.Repeat.class).isEmpty());
                    List<Instruction> all = List.of(new Instruction.Repeat(
                            new Amount.Count(players),
                            Build.join(
                                    step(new CardStep.NextPlayer(players)),
                                    List.of(new Instruction.May(player, option)))));
                    context.loseTrack();
                    context.actor(TextContext.Actor.YOU);
                    context.finish(all);
                    return all;
                });
    }
}
