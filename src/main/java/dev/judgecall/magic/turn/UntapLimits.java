package dev.judgecall.magic.turn;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.RuleChange;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.choice.PickAmong;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.RuleInForce;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The effects that let a player untap only so many permanents of a kind in their untap step (502.3). */
record UntapLimits(Board board, Player player) {
    /** Has the player choose what untaps, which must be all that the limits leave room for, and returns the rest. */
    List<Entity> beyond(List<Permanent> untapping, Session session) {
        if (!player.under(RuleChange.UNTAP_LIMIT)) {
            return List.of();
        }
        List<Entity> limited = untapping.stream()
                .filter(permanent ->
                        permanent.controller() == player && limits().anyMatch(limit -> covers(limit, permanent)))
                .map(Entity.class::cast)
                .toList();
        if (within(limited)) {
            return List.of();
        }
        List<Entity> first = new ArrayList<>();
        for (Entity permanent : limited) {
            if (roomFor(permanent, first)) {
                first.add(permanent);
            }
        }
        List<Entity> chosen = session.ask(PickAmong.fitting(
                player,
                "as many as can untap",
                limited,
                first,
                some -> within(some)
                        && limited.stream().allMatch(other -> some.contains(other) || !roomFor(other, some))));
        return limited.stream().filter(permanent -> !chosen.contains(permanent)).toList();
    }

    private boolean roomFor(Entity permanent, List<Entity> others) {
        return within(Stream.concat(others.stream(), Stream.of(permanent)).toList());
    }

    private boolean within(List<Entity> permanents) {
        return limits().allMatch(limit -> permanents.stream()
                        .filter(permanent -> covers(limit, permanent))
                        .count()
                <= limit.number());
    }

    private Stream<RuleInForce> limits() {
        return player.characteristics().rules(RuleChange.UNTAP_LIMIT).stream();
    }

    private boolean covers(RuleInForce limit, Entity permanent) {
        return Scope.of(board, limit)
                .matches(Objects.requireNonNull(limit.rule().filter()), (GameObject) permanent);
    }
}
