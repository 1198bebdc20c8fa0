package dev.judgecall.magic.program;

import dev.judgecall.kernel.Session;
import dev.judgecall.magic.ability.Instruction;
import dev.judgecall.magic.ability.Understanding;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.meaning.Scope;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.ZoneObject;
import dev.judgecall.magic.report.Prose;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Whose turn it is in a "for each" that can't be followed for all at once, and what its turns put by (608.2f). */
public record LoopTurns(Session session, Board board) {
    /** Returns whether there is a first turn. */
    public boolean begin(Instruction.Loop loop, Scope scope) {
        List<Player> players = new ArrayList<>(board.apnap());
        if (loop.pace() == Instruction.Pace.YOU_FIRST) {
            Collections.rotate(players, -Math.max(0, players.indexOf(scope.you())));
        }
        List<Entity> all = known(scope.list(loop.among()), scope);
        List<Entity> members = new ArrayList<>();
        for (Player player : players) {
            members.addAll(ordered(
                    all.stream().filter(member -> member.controller() == player).toList(), loop, scope));
        }
        scope.bindings().members = List.copyOf(members);
        return !members.isEmpty();
    }

    /** The order among one player's objects is for the controller of the spell or ability to choose. */
    private List<Entity> ordered(List<Entity> members, Instruction.Loop loop, Scope scope) {
        if (members.size() > 1
                && Understanding.find(loop.instructions(), Instruction.Keep.class)
                        .isEmpty()) {
            Entity source = Objects.requireNonNullElse(scope.source(), scope.you());
            board.assumed()
                    .add(
                            source.id(),
                            "608.2f",
                            source.label() + " is taken to deal with one after another, in this order: "
                                    + Prose.labels(members));
        }
        return members;
    }

    /** Returns whether there is another turn. */
    public boolean advance(Scope scope) {
        session.loops().countPart();
        List<Entity> members = scope.bindings().members;
        scope.bindings().members = members.isEmpty() ? members : members.subList(1, members.size());
        return members.size() > 1;
    }

    public static void keep(Instruction.Keep keep, Scope scope) {
        Map<Entity, Entity> former = new HashMap<>();
        for (GameObject object : scope.bindings().followed) {
            if (keep.asTheyWere() && !(object instanceof ZoneObject) && object.successor() != null) {
                former.put(object.successor(), object);
            }
        }
        Set<Entity> kept = new LinkedHashSet<>(scope.bindings().gathered);
        for (Entity entity : known(scope.list(keep.things()), scope)) {
            kept.add(keep.asTheyWere() ? former.getOrDefault(entity, entity) : scope.follow(entity));
        }
        scope.bindings().gathered = List.copyOf(kept);
    }

    /** A position can't name an unknown card, and so could not store it. */
    private static List<Entity> known(List<Entity> entities, Scope scope) {
        List<Entity> known = new ArrayList<>();
        for (Entity entity : entities) {
            if (entity instanceof GameObject card && card.unknown()) {
                scope.unread("what the unknown cards in " + card.owner().id() + "'s " + card.zone() + " are");
            } else {
                known.add(entity);
            }
        }
        return known;
    }
}
