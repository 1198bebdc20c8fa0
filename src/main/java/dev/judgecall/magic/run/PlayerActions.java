package dev.judgecall.magic.run;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.card.Card;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.stack.Play;
import dev.judgecall.magic.stack.Plays;
import dev.judgecall.magic.turn.IllegalDeclaration;
import dev.judgecall.magic.turn.TurnMoment;
import dev.judgecall.magic.turn.Turns;
import dev.judgecall.magic.type.CardType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts what a player does. The rules say whether it is legal, and what follows. */
final class PlayerActions {
    private final Mechanics mechanics;
    private final Board board;
    private final LiveReferences references;
    private final Consumer<Attempt.Refusal> refuse;

    PlayerActions(Mechanics mechanics, LiveReferences references, Consumer<Attempt.Refusal> refuse) {
        this.mechanics = mechanics;
        this.references = references;
        this.refuse = refuse;
        board = mechanics.board;
    }

    void perform(Action action) {
        Plays plays = mechanics.plays;
        if (action instanceof Action.Pass pass) {
            play(plays.pass(references.player(pass.player())), List.of());
        } else if (action instanceof Action.Cast cast) {
            play(
                    plays.cast(
                            references.player(cast.player()),
                            references.object(cast.object()),
                            !cast.targets().isEmpty(),
                            x(cast.x())),
                    cast.targets());
        } else if (action instanceof Action.Activate use) {
            play(
                    plays.activate(
                            references.player(use.player()),
                            references.object(use.object()),
                            use.ability(),
                            x(use.x())),
                    use.targets());
        } else if (action instanceof Action.PlayLand land) {
            play(plays.playLand(references.player(land.player()), references.object(land.object())), List.of());
        } else if (action instanceof Action.TurnFaceUp up) {
            play(plays.turnFaceUp(references.player(up.player()), references.object(up.object())), List.of());
        } else if (action instanceof Action.Concede concede) {
            concede(references.player(concede.player()));
        } else {
            passAlong(action);
        }
    }

    private long x(long value) {
        if (value < 0 || value > Numbers.LIMIT) {
            throw references.fault("X can't be " + value + ". Use a number from 0 to " + Numbers.LIMIT + ".");
        }
        return value;
    }

    private void play(Play play, List<String> targets) {
        List<String> ids = targets.stream()
                .map(target -> Optional.ofNullable(references.one(target))
                        .map(Entity::id)
                        .orElse(target))
                .toList();
        mechanics.plays.examine(play, ids, references.all(targets), () -> {
            Attempt.Refusal refusal = play.refusal();
            if (refusal != null) {
                reportOtherFace(play);
                refuse.accept(refusal);
            } else if (play.kind() == Play.Kind.PASS) {
                mechanics.turns.pass(play.player(), "");
            } else {
                mechanics.casting.carryOut(play);
                mechanics.turns.reach(TurnMoment.Kind.ACTED, play.player());
            }
        });
    }

    /** An action can't say which face is cast, so the spell on the other one might have been legal. */
    private void reportOtherFace(Play play) {
        GameObject object = play.object();
        Card card = object == null || play.kind() != Play.Kind.CAST
                ? null
                : object.identity().card();
        Face other = card == null || (card.layout() != Card.Layout.ADVENTURE && card.layout() != Card.Layout.MODAL)
                ? null
                : card.back();
        if (other != null && !other.type().types().contains(CardType.LAND)) {
            board.unread().report(object, "casting it as " + other.name());
        }
    }

    private void concede(Player player) {
        if (player.lost()) {
            refuse.accept(new Attempt.Refusal("104.5", player.id() + " has already left the game."));
        } else {
            mechanics.events.propose(ProposedEvent.concede(player).told("104.3a", player.id() + " concedes"));
        }
    }

    private void passAlong(Action action) {
        Turns turns = mechanics.turns;
        if (action instanceof Action.Resolve resolve) {
            resolve(resolve.all());
        } else if (action instanceof Action.Advance advance) {
            advance(advance.turn() == null ? turns.nextTurnWith(advance.step()) : advance.turn(), advance.step());
        } else if (action instanceof Action.Attack attack) {
            mechanics.declarations.planAttack(() -> attackers(attack));
            turns.passUntil(turns.nextTurnWith(Step.DECLARE_ATTACKERS), Step.DECLARE_ATTACKERS, () -> {});
        } else if (action instanceof Action.Block block) {
            mechanics.declarations.planBlock(() -> blockers(block));
            turns.passUntil(
                    turns.nextTurnWith(Step.DECLARE_BLOCKERS),
                    Step.DECLARE_BLOCKERS,
                    mechanics.declarations::requireBlockDeclared);
        } else {
            throw references.fault("This is not an action that the referee knows. Use one of the records in Action.");
        }
    }

    private void resolve(boolean all) {
        if (all || !board.stack().isEmpty()) {
            mechanics.turns.passUntilResolved(
                    all ? null : board.stack().get(board.stack().size() - 1));
        } else {
            refuse.accept(new Attempt.Refusal("117.4", "The stack is empty, so there is nothing to resolve."));
        }
    }

    private void advance(long turn, Step step) {
        int order = mechanics.turns.compare(turn, step);
        if (order > 0 || (order == 0 && step != Step.CLEANUP)) {
            refuse.accept(new Attempt.Refusal(
                    "500.1",
                    "The " + step + " step of turn " + turn + " has already begun, and steps only go forward."));
            return;
        }
        mechanics.turns.passUntil(turn, step, () -> {
            if (mechanics.turns.compare(turn, step) > 0) {
                mechanics
                        .session
                        .log()
                        .add(
                                "note",
                                "117.3a",
                                "",
                                "Nobody received priority in a " + step + " step of turn " + turn
                                        + ", so play stops at the next chance.");
            }
        });
    }

    private Map<GameObject, Entity> attackers(Action.Attack attack) {
        Map<GameObject, Entity> attackers = new LinkedHashMap<>();
        attack.attackers()
                .forEach((attacker, defender) -> attackers.put(
                        inGame(references.object(attacker), attacker, "508.1a"),
                        inGame(references.one(defender), defender, "508.1b")));
        return attackers;
    }

    private Map<GameObject, List<GameObject>> blockers(Action.Block block) {
        Map<GameObject, List<GameObject>> blockers = new LinkedHashMap<>();
        block.blockers()
                .forEach((blocker, attackers) -> blockers.put(
                        inGame(references.object(blocker), blocker, "509.1a"),
                        attackers.stream()
                                .distinct()
                                .map(attacker -> inGame(references.object(attacker), attacker, "509.1a"))
                                .toList()));
        return blockers;
    }

    private static <T> T inGame(@Nullable T found, String reference, String rule) {
        if (found == null) {
            throw new IllegalDeclaration(rule, "\"" + reference + "\" is no longer in the game.");
        }
        return found;
    }
}
