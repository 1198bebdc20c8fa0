package dev.judgecall.magic.instruction;

import dev.judgecall.magic.ability.Amount;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Placement;
import dev.judgecall.magic.ability.Subject;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.Deeds;
import dev.judgecall.magic.card.CopyExceptions;
import dev.judgecall.magic.event.Destination;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.event.TokenBatch;
import dev.judgecall.magic.layers.FixedAmounts;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.CopyEffect;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Identity;
import dev.judgecall.magic.object.ObjectLimit;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Until;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.text.build.Build;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;

/** The instructions that create tokens (701.7), or make permanents into copies. */
final class TokenCreation {
    private final Board board;
    private final LastingEffects lasting;

    TokenCreation(Board board, LastingEffects lasting) {
        this.board = board;
        this.lasting = lasting;
    }

    void create(Instruction.CreateTokens tokens, Execution execution) {
        Face face = tokens.size() == null
                ? tokens.token()
                : CopyExceptions.applied(FixedAmounts.fixed(List.of(tokens.size()), execution.scope), tokens.token());
        propose(
                tokens.players(),
                tokens.amount(),
                destination(tokens.placement(), execution.scope),
                execution,
                face,
                owner -> Tokens.of(board, face, owner));
        if (tokens.placement().has(Placement.Flag.INVESTIGATED)) {
            for (Player player : execution.scope.live(tokens.players(), Player.class)) {
                long times = Instructions.quantity(tokens.amount(), execution.scope.forEach(player));
                ObjectLimit.requireRoom(times);
                LongStream.range(0, times).forEach(time -> board.deeds().did(player, Deeds.INVESTIGATE));
            }
        }
        execution.introduces(execution::outcome);
    }

    void copy(Instruction.CreateCopies copies, Execution execution) {
        for (Entity original : execution.scope.list(copies.original())) {
            if (original instanceof GameObject object && object.unknown()) {
                execution.scope.unread("what the unknown card that is copied is");
            } else if (original instanceof GameObject object) {
                Destination destination = destination(copies.placement(), execution.scope);
                if (object.backFace() && Tokens.copiesBothFaces(object)) {
                    destination.with(Placement.Flag.TRANSFORMED);
                }
                propose(
                        copies.players(),
                        copies.amount(),
                        destination,
                        execution,
                        CopyExceptions.applied(copies.except(), object.copiableFace()),
                        owner -> Tokens.copyOf(board, object, copies.except(), owner));
            }
        }
        execution.introduces(execution::outcome);
    }

    void becomeCopy(Instruction.BecomeCopy copy, Execution execution) {
        for (Entity entity : execution.scope.list(copy.original())) {
            if (!(entity instanceof GameObject original) || original.unknown()) {
                execution.scope.unread("what the unknown card that is copied is");
                continue;
            }
            CopyEffect.doubt(original).ifPresent(execution.scope::unread);
            CopyEffect effect = new CopyEffect(
                    CopyExceptions.applied(copy.except(), original.copiableFace()),
                    copy.until(),
                    execution.scope.you());
            for (Permanent permanent : execution.scope.live(copy.subject(), Permanent.class)) {
                execution.propose(ProposedEvent.records(permanent, () -> {
                            // An effect without end hides all earlier ones for good.
                            permanent.copies(
                                    copy.until() == Until.FOREVER
                                            ? List.of(effect)
                                            : Build.join(permanent.copies(), List.of(effect)));
                            permanent.chosen(Map.of());
                            board.stale().altered(permanent);
                        })
                        .told("707.2", permanent.label() + " becomes a copy of " + original.label()));
            }
        }
    }

    private Destination destination(Placement placement, Scope scope) {
        return placement.has(Placement.Flag.PURSUING_IT)
                ? lasting.pursuing(scope.bindings().it.get(0).controller(), scope)
                : lasting.destination(Zone.BATTLEFIELD, placement, scope);
    }

    private void propose(
            Subject players,
            Amount amount,
            Destination destination,
            Execution execution,
            Face face,
            Function<Player, Identity> token) {
        for (Player player : execution.scope.live(players, Player.class)) {
            long number = Instructions.quantity(amount, execution.scope.forEach(player));
            execution.propose(ProposedEvent.tokens(
                            player,
                            new TokenBatch(face, number, () -> token.apply(player)),
                            other -> Tokens.of(board, other, player),
                            destination.copy())
                    .citing("701.7a"));
        }
    }
}
