package dev.judgecall.magic.run;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.object.ActivatedList;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.play.Announcement;
import dev.judgecall.magic.play.Drafts;
import dev.judgecall.magic.play.Play;
import dev.judgecall.magic.position.Action;
import dev.judgecall.magic.position.Step;
import dev.judgecall.magic.stack.Attempt;
import dev.judgecall.magic.turn.IllegalDeclaration;
import dev.judgecall.magic.turn.TurnMoment;
import dev.judgecall.magic.turn.Turns;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
        Drafts drafts = mechanics.drafts;
        if (action instanceof Action.Pass pass) {
            play(drafts.pass(references.player(pass.player())), List.of());
        } else if (action instanceof Action.Cast cast) {
            Announcement said = new Announcement(
                    cast.face(), cast.with(), cast.modes(), ids(cast.targets()), cast.divide(), x(cast.x()));
            play(drafts.cast(references.player(cast.player()), references.object(cast.object()), said), cast.targets());
        } else if (action instanceof Action.Activate use) {
            GameObject source = references.object(use.object());
            int number =
                    use.words() == null || source == null ? use.ability() : ActivatedList.numberOf(source, use.words());
            Announcement said =
                    new Announcement(null, List.of(), use.modes(), ids(use.targets()), use.divide(), x(use.x()));
            play(drafts.activate(references.player(use.player()), source, number, said), use.targets());
        } else if (action instanceof Action.PlayLand land) {
            play(
                    drafts.playLand(references.player(land.player()), references.object(land.object()), land.face()),
                    List.of());
        } else if (action instanceof Action.TurnFaceUp up) {
            Announcement said =
                    Announcement.plain(null, Stream.ofNullable(up.with()).toList(), x(up.x()));
            play(drafts.turnFaceUp(references.player(up.player()), references.object(up.object()), said), List.of());
        } else if (action instanceof Action.Special special) {
            Announcement said = Announcement.plain(special.face(), List.of(), x(special.x()));
            play(
                    drafts.special(
                            references.player(special.player()),
                            references.object(special.object()),
                            kind(special),
                            said),
                    List.of());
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

    private Play.Kind kind(Action.Special special) {
        return switch (special.kind()) {
            case "suspend" -> Play.Kind.SUSPEND;
            case "foretell" -> Play.Kind.FORETELL;
            case "plot" -> Play.Kind.PLOT;
            case "unlock" -> Play.Kind.UNLOCK;
            default ->
                throw references.fault(
                        "\"" + special.kind() + "\" is no special action. Use suspend, foretell, plot or unlock.");
        };
    }

    private List<String> ids(List<String> targets) {
        return targets.stream()
                .map(target -> Optional.ofNullable(references.one(target))
                        .map(Entity::id)
                        .orElse(target))
                .toList();
    }

    private void play(Play play, List<String> targets) {
        mechanics.plays.examine(play, references.all(targets), () -> {
            Attempt.Refusal refusal = play.refusal();
            if (refusal != null) {
                refuse.accept(refusal);
            } else if (play.kind() == Play.Kind.PASS) {
                mechanics.turns.pass(play.player(), "");
            } else {
                mechanics.casting.carryOut(play);
                mechanics.turns.reach(TurnMoment.Kind.ACTED, play.player());
            }
        });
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
        } else if (action instanceof Action.Attack) {
            plan(action);
            turns.passUntil(turns.nextTurnWith(Step.DECLARE_ATTACKERS), Step.DECLARE_ATTACKERS, () -> {});
        } else if (action instanceof Action.Block) {
            plan(action);
            turns.passUntil(
                    turns.nextTurnWith(Step.DECLARE_BLOCKERS),
                    Step.DECLARE_BLOCKERS,
                    mechanics.declarations::requireBlockDeclared);
        } else {
            throw references.fault("This is not an action that the referee knows. Use one of the records in Action.");
        }
    }

    void plan(Action declaration) {
        if (declaration instanceof Action.Attack attack) {
            mechanics.declarations.planAttack(() -> attackers(attack));
        } else if (declaration instanceof Action.Block block) {
            mechanics.declarations.planBlock(() -> blockers(block));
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
