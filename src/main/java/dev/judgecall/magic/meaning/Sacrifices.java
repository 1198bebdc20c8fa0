package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import java.util.Comparator;
import java.util.List;

/** What a player can choose to sacrifice. */
public final class Sacrifices {
    private Sacrifices() {}

    /** Returns whether the player is safe from a sacrifice that the scope's spell or ability calls for. */
    public static boolean spared(Scope scope, Player player) {
        return player.opponentOf(scope.you()) && player.under(RuleChange.NO_FORCED_SACRIFICE);
    }

    public static List<Permanent> candidates(Scope scope, Player player, Filter filter) {
        if (spared(scope, player)) {
            return List.of();
        }
        return scope.board().permanents().stream()
                .filter(permanent -> permanent.controller() == player
                        && !permanent.under(RuleChange.CANT_BE_SACRIFICED)
                        && scope.matches(filter, permanent))
                .sorted(Comparator.comparingLong(Permanent::order))
                .toList();
    }
}
