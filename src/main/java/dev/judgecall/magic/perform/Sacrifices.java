package dev.judgecall.magic.perform;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Permanent;
import dev.judgecall.magic.board.Player;
import dev.judgecall.magic.meaning.Scope;
import java.util.Comparator;
import java.util.List;

/** What a player can choose to sacrifice. */
public final class Sacrifices {
    private Sacrifices() {}

    public static List<Permanent> candidates(Scope scope, Player player, Filter filter) {
        return scope.board().permanents().stream()
                .filter(permanent -> permanent.controller() == player
                        && !permanent.under(RuleChange.CANT_BE_SACRIFICED)
                        && scope.matches(filter, permanent))
                .sorted(Comparator.comparingLong(Permanent::order))
                .toList();
    }
}
