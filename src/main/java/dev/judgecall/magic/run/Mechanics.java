package dev.judgecall.magic.run;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.check.Check;
import dev.judgecall.magic.check.Consequences;
import dev.judgecall.magic.check.Endings;
import dev.judgecall.magic.event.Events;
import dev.judgecall.magic.event.InherentReplacements;
import dev.judgecall.magic.event.Replacements;
import dev.judgecall.magic.event.Results;
import dev.judgecall.magic.instruction.Decks;
import dev.judgecall.magic.instruction.LastingEffects;
import dev.judgecall.magic.instruction.Performer;
import dev.judgecall.magic.layers.Layers;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.play.CastOutcomes;
import dev.judgecall.magic.play.Casting;
import dev.judgecall.magic.play.Drafts;
import dev.judgecall.magic.play.EffectCasts;
import dev.judgecall.magic.play.LegalPlays;
import dev.judgecall.magic.play.Plays;
import dev.judgecall.magic.pool.ManaProduction;
import dev.judgecall.magic.position.ObjectState;
import dev.judgecall.magic.stack.Legality;
import dev.judgecall.magic.stack.Resolution;
import dev.judgecall.magic.stack.Stacking;
import dev.judgecall.magic.trigger.Triggers;
import dev.judgecall.magic.trigger.UnreadWatch;
import dev.judgecall.magic.turn.AutoPass;
import dev.judgecall.magic.turn.CombatDamage;
import dev.judgecall.magic.turn.Declarations;
import dev.judgecall.magic.turn.TurnActions;
import dev.judgecall.magic.turn.Turns;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One session of Magic: the board, and the mechanics that the rules call on. */
final class Mechanics {
    final Session session;
    final Board board;
    final Function<ObjectState, @Nullable Card> cards;
    final Resolution resolution;
    final Layers layers;
    final UnreadWatch unreadWatch;
    final Triggers triggers;
    final Events events;
    final LastingEffects lasting;
    final Performer performer;
    final Drafts drafts;
    final Plays plays;
    final LegalPlays legalPlays;
    final Casting casting;
    final Turns turns;
    final Declarations declarations;
    final Refresh refresh;

    Mechanics(Session session, Board board, Function<ObjectState, @Nullable Card> cards) {
        this.cards = cards;
        this.session = session;
        this.board = board;
        layers = new Layers(board);
        unreadWatch = new UnreadWatch(board);
        triggers = new Triggers(session, board, unreadWatch);
        events = new Events(session, board, layers, triggers, unreadWatch);
        lasting = new LastingEffects(session, board, layers, unreadWatch);
        Legality legality = new Legality(session, board);
        Decks decks = new Decks(session, board, triggers);
        Stacking stacking = new Stacking(
                session,
                board,
                layers,
                triggers,
                unreadWatch,
                legality,
                name -> cards.apply(ObjectState.of(name).build()));
        drafts = new Drafts(board, layers, unreadWatch);
        plays = new Plays(session, board, unreadWatch, legality);
        legalPlays = new LegalPlays(session, board, drafts, plays);
        casting = new Casting(session, board, events, triggers, unreadWatch, this::perform);
        performer = new Performer(
                session,
                board,
                events,
                triggers,
                lasting,
                stacking,
                new EffectCasts(session, board, drafts, plays, casting),
                decks);
        InherentReplacements inherent = new InherentReplacements(session, board, events);
        Replacements replacements =
                new Replacements(session, board, events, inherent, performer::perform, lasting::end);
        turns = new Turns(session, board, triggers, unreadWatch);
        declarations = new Declarations(session, board, events, triggers, unreadWatch, legality);
        refresh = new Refresh(session, board, layers, triggers, lasting, new AbilityFacts(session, board, unreadWatch));

        session.global("refresh", refresh);
        session.global("triggers", triggers);
        session.global("events", events);
        session.global("results", new Results(board, events));
        session.global("replacements", replacements);
        session.global("inherent", inherent);
        session.global("outcomes", new CastOutcomes(session, board, events, triggers, inherent, performer::perform));
        session.global("performer", performer);
        session.global("pools", new ManaProduction(session, board, unreadWatch));
        session.global("lasting", lasting);
        session.global("legality", legality);
        session.global("decks", decks);
        session.global("stacking", stacking);
        resolution = new Resolution(session, board, triggers, events, unreadWatch, legality, performer, lasting);
        session.global("resolution", resolution);
        session.global("turns", turns);
        session.global("turnActions", new TurnActions(session, board, events));
        session.global("declarations", declarations);
        session.global("combatDamage", new CombatDamage(session, board, events, unreadWatch));
        session.global("autoPasser", new AutoPass(legalPlays, declarations, legality, turns));
        session.global("check", new Check(session, board, events, unreadWatch, decks));
        session.global("endings", new Endings(session, board, events));
        session.global("consequences", new Consequences(session, board, unreadWatch));
    }

    /** Casting follows instructions, and instructions cast. */
    private void perform(List<Instruction> instructions, Scope scope) {
        performer.perform(instructions, scope);
    }
}
