package dev.judgecall.magic.check;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Entity;
import dev.judgecall.magic.board.GameObject;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.event.Change;
import dev.judgecall.magic.position.Zone;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The findings of house rules. A built-in rule excepts what can't happen in its own conditions. A house rule need not:
 * these do, since an action that fails would be found again for ever.
 */
public final class HouseActions {
    private HouseActions() {}

    public static StateAction loses(String rule, Object subject, String because) {
        return inGame(
                subject,
                player -> unless(
                        player.cantLose() ? "can't lose the game" : null,
                        "101.2",
                        rule,
                        Change.of(EventKind.LOSE_GAME, player),
                        because));
    }

    public static StateAction concedes(String rule, Object subject, String because) {
        return inGame(subject, player -> action(rule, Change.concede(player).told(rule, "concedes"), because));
    }

    public static StateAction wins(String rule, Object subject, String because) {
        return inGame(
                subject,
                player -> unless(
                        player.sideUnder(RuleChange.CANT_WIN) ? "can't win the game" : null,
                        "101.2",
                        rule,
                        Change.of(EventKind.WIN_GAME, player),
                        because));
    }

    public static StateAction destroyed(String rule, Object subject, String because) {
        Permanent permanent = (Permanent) subject;
        return unless(
                permanent.indestructible() ? "is indestructible" : null,
                "702.12b",
                rule,
                Change.of(EventKind.DESTROY, permanent),
                because);
    }

    public static StateAction moves(String rule, Object subject, Zone to, String because) {
        GameObject object = (GameObject) subject;
        if (Objects.requireNonNull(to, "the zone is null") == Zone.STACK) {
            throw new IllegalArgumentException("nothing can be moved onto the stack");
        }
        boolean stays = object.zone() == to || (object.token() && object.zone() != Zone.BATTLEFIELD);
        return stays ? StateAction.none(object) : action(rule, Change.move(object, to), because);
    }

    private static StateAction inGame(Object subject, Function<Player, StateAction> action) {
        Player player = (Player) subject;
        return player.lost() ? StateAction.none(player) : action.apply(player);
    }

    private static StateAction unless(
            @Nullable String obstacle, String obstacleRule, String rule, Change change, String because) {
        Entity subject = change.subject();
        return obstacle == null
                ? action(rule, change, because)
                : StateAction.spared(obstacleRule, subject, because + ", but " + obstacle);
    }

    private static StateAction action(String rule, Change change, String because) {
        if (rule.isBlank() || because.isBlank()) {
            throw new IllegalArgumentException("a finding needs a rule number and a reason");
        }
        return StateAction.of(rule, change, because);
    }
}
