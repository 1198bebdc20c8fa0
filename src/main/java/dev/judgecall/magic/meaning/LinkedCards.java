package dev.judgecall.magic.meaning;

import dev.judgecall.magic.ability.Filter;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.position.Zone;
import java.util.ArrayList;
import java.util.List;

/** The cards that a source's linked ability exiled (607.2a). */
final class LinkedCards {
    private LinkedCards() {}

    /** Any exiled card whose history the position does not state could be meant, unless one is meant and found. */
    static List<Entity> list(Scope scope, boolean one) {
        List<Entity> linked = new ArrayList<>();
        boolean doubt = false;
        for (Player player : scope.board().players()) {
            for (ZoneObject card : player.pile(Zone.EXILE).objects()) {
                if (!card.unknown() && scope.matches(Filter.Quality.LINKED, card)) {
                    linked.add(card);
                } else {
                    doubt |= card.unknown()
                            || (scope.matches(Filter.Quality.CARD, card)
                                    && !scope.matches(Filter.Quality.ACCOUNTED_FOR, card)
                                    && scope.board().lasting().stream().noneMatch(effect -> effect.links(card)));
                }
            }
        }
        if (doubt && (!one || linked.isEmpty())) {
            scope.unread("which of the cards in exile it exiled (an effect \"is linked to the source\" states that)");
        }
        return linked;
    }
}
