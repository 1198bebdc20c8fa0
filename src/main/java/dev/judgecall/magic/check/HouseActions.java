package dev.judgecall.magic.check;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.event.ProposedEvent;
import dev.judgecall.magic.house.spi.FindingMaker;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The findings of house rules. A built-in rule excepts what can't happen in its own conditions. A house rule need not:
 * these do, since an action that fails would be found again for ever.
 */
public final class HouseActions implements FindingMaker {

    @Override
    public StateAction loses(String rule, Object subject, String because) {
        return inGame(
                subject,
                player -> unless(
                        player.cantLose() ? "can't lose the game" : null,
                        "101.2",
                        rule,
                        ProposedEvent.of(EventKind.LOSE_GAME, player),
                        because));
    }

    @Override
    public StateAction concedes(String rule, Object subject, String because) {
        return inGame(
                subject, player -> action(rule, ProposedEvent.concede(player).told(rule, "concedes"), because));
    }

    @Override
    public StateAction wins(String rule, Object subject, String because) {
        return inGame(
                subject,
                player -> unless(
                        player.sideUnder(RuleChange.CANT_WIN) ? "can't win the game" : null,
                        "101.2",
                        rule,
                        ProposedEvent.of(EventKind.WIN_GAME, player),
                        because));
    }

    @Override
    public StateAction destroyed(String rule, Object subject, String because) {
        Permanent permanent = (Permanent) subject;
        return unless(
                permanent.indestructible() ? "is indestructible" : null,
                "702.12b",
                rule,
                ProposedEvent.of(EventKind.DESTROY, permanent),
                because);
    }

    @Override
    public StateAction moves(String rule, Object subject, Zone to, String because) {
        GameObject object = (GameObject) subject;
        if (Objects.requireNonNull(to, "the zone is null") == Zone.STACK) {
            throw new IllegalArgumentException("nothing can be moved onto the stack");
        }
        boolean stays = object.zone() == to || (object.token() && object.zone() != Zone.BATTLEFIELD);
        return stays ? StateAction.none(object) : action(rule, ProposedEvent.move(object, to), because);
    }

    private static StateAction inGame(Object subject, Function<Player, StateAction> action) {
        Player player = (Player) subject;
        return player.lost() ? StateAction.none(player) : action.apply(player);
    }

    private static StateAction unless(
            @Nullable String obstacle, String obstacleRule, String rule, ProposedEvent change, String because) {
        Entity subject = change.subject();
        return obstacle == null
                ? action(rule, change, because)
                : StateAction.spared(obstacleRule, subject, because + ", but " + obstacle);
    }

    private static StateAction action(String rule, ProposedEvent change, String because) {
        if (rule.isBlank() || because.isBlank()) {
            throw new IllegalArgumentException("a finding needs a rule number and a reason");
        }
        return StateAction.of(rule, change, because);
    }
}
