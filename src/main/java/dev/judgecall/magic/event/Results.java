package dev.judgecall.magic.event;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.Face;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Permanent;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The results that rules give to settled changes, where they are more than another plain change. */
public final class Results {
    private final Board board;
    private final Events events;

    public Results(Board board, Events events) {
        this.board = board;
        this.events = events;
    }

    public void life(ProposedEvent damage, Player player, long change, String rule) {
        events.result(damage, ProposedEvent.life(player, change).citing(rule));
    }

    public void counters(ProposedEvent cause, Entity on, String kind, long change, String rule) {
        ProposedEvent counters = ProposedEvent.counters(on, kind, change).citing(rule);
        events.result(cause, cause.combat() ? counters.asCost() : counters);
    }

    public void markDamage(ProposedEvent damage, Permanent creature) {
        events.result(damage, ProposedEvent.records(creature, () -> {
            creature.damage(Numbers.add(creature.damage(), damage.amount()));
            board.stale().changed(creature);
        }));
    }

    public void markDeathtouch(ProposedEvent damage, Permanent creature) {
        events.result(damage, ProposedEvent.records(creature, () -> {
            creature.deathtouched(true);
            board.stale().changed(creature);
        }));
    }

    public void tally(ProposedEvent damage, Player player, GameObject commander) {
        events.result(damage, ProposedEvent.records(player, () -> {
            player.commanderDamage().merge(commander.id(), damage.amount(), Numbers::add);
            board.stale().changed(player);
        }));
    }

    public void toGraveyard(ProposedEvent destruction) {
        events.result(destruction, ProposedEvent.move((GameObject) destruction.subject(), Zone.GRAVEYARD));
    }

    public void drawTop(ProposedEvent draw, Player player) {
        events.result(draw, ProposedEvent.move(player.pile(Zone.LIBRARY).top(1).get(0), Zone.HAND));
    }

    public void drawFromEmpty(ProposedEvent draw, Player player) {
        player.drewFromEmptyLibrary(true);
        board.stale().changed(player);
        events.forbid(draw, "121.4", player.id() + "'s library is empty");
    }

    /** Has a permanent enter with counters that the rules give it. */
    public void enterWith(ProposedEvent move, String kind, @Nullable Long number) {
        Destination destination = Objects.requireNonNull(move.destination);
        if (number != null && destination.settledCounters.add(kind)) {
            destination.counters.merge(kind, number, Numbers::add);
        }
    }

    /** A printed loyalty of X is the X that was paid (107.3m). */
    public @Nullable Long printedLoyalty(ProposedEvent move) {
        Face face = Objects.requireNonNull(move.arrival()).characteristics().face();
        return Long.valueOf(0).equals(face.loyalty()) && face.cost().contains("{X}")
                ? Long.valueOf(move.x())
                : face.loyalty();
    }
}
