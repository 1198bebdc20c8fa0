package dev.judgecall.magic.trigger;

import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.board.Board;
import dev.judgecall.magic.board.History;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.position.Zone;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Writes events into the game's history, and marks the objects that took part. */
final class Chronicle {
    private static final Map<EventKind, String> MARKS = new EnumMap<>(Map.of(
            EventKind.ATTACKS,
            "attacked",
            EventKind.BLOCKS,
            "blocked",
            EventKind.BECOMES_BLOCKED,
            "was blocked",
            EventKind.DAMAGE,
            "damaged",
            EventKind.DEALS_DAMAGE,
            "dealt damage",
            EventKind.DISCARD,
            "discarded",
            EventKind.TARGETED,
            "targeted",
            EventKind.TAP,
            "tapped",
            EventKind.ADD_COUNTERS,
            "got counters",
            EventKind.CAST,
            "cast"));
    private static final Set<EventKind> COUNTED = EnumSet.of(
            EventKind.SACRIFICE,
            EventKind.DISCARD,
            EventKind.DRAW,
            EventKind.DAMAGE,
            EventKind.GAIN_LIFE,
            EventKind.LOSE_LIFE,
            EventKind.ADD_COUNTERS,
            EventKind.CAST,
            EventKind.ATTACKS,
            EventKind.CREATE_TOKENS,
            EventKind.KEYWORD_ACTION);

    private final Board board;

    Chronicle(Board board) {
        this.board = board;
    }

    void record(TriggerEvent event) {
        if (event.kind() == EventKind.ZONE_CHANGE ? moveCounts(event) : COUNTED.contains(event.kind())) {
            Entity other = event.other();
            History.Past past = new History.Past(
                    event.kind(),
                    History.Party.of(event.subject()),
                    other == null || event.kind() == EventKind.ZONE_CHANGE ? null : History.Party.of(other),
                    event.kind() == EventKind.ZONE_CHANGE ? event.from() : null,
                    event.kind() == EventKind.ZONE_CHANGE ? event.to() : null,
                    event.combat(),
                    event.counter());
            board.history().add(past, new History.Count(1, event.kind() == EventKind.CAST ? 1 : event.amount()), false);
            if (board.history().read()) {
                board.stale().gameAltered();
            }
        }
        if (event.kind() == EventKind.CAST && event.subject() instanceof GameObject spell && spell.castWith("warp")) {
            record(new TriggerEvent(EventKind.KEYWORD_ACTION, spell.controller(), null, event.cause()).naming("warp"));
        }
        if (event.subject() instanceof GameObject object && !object.unknown()) {
            mark(object, event);
        }
    }

    /** A move that is shown twice, before and after, counts once. A draw and a spell's way to the stack count as such. */
    private static boolean moveCounts(TriggerEvent move) {
        boolean looksBack =
                move.from() == Zone.BATTLEFIELD || (move.from() == Zone.GRAVEYARD && move.to() != Zone.BATTLEFIELD);
        return looksBack
                ? move.lookBack()
                : !move.lookBack() && (move.to() == Zone.BATTLEFIELD || move.to() == Zone.GRAVEYARD);
    }

    private void mark(GameObject object, TriggerEvent event) {
        String mark = event.kind() != EventKind.ZONE_CHANGE
                ? MARKS.get(event.kind())
                : event.lookBack()
                        ? null
                        : event.to() == Zone.BATTLEFIELD
                                ? "entered"
                                : event.to() != Zone.GRAVEYARD
                                        ? null
                                        : event.from() == Zone.BATTLEFIELD ? "died" : "put there";
        if (mark == null) {
            return;
        }
        if (mark.equals("entered") && !object.token()) {
            // 400.7: it has not dealt the damage that it dealt before it left.
            String earlier = "damaged by " + object.id();
            for (GameObject permanent : board.battlefield()) {
                if (permanent.unmark(earlier)) {
                    board.stale().altered(permanent);
                }
            }
        }
        object.mark(mark);
        Entity other = event.other();
        if (event.kind() == EventKind.TARGETED && other != null && other.controller() == object.controller()) {
            object.mark("targeted by its controller");
        }
        if (other != null
                && (event.kind() == EventKind.DAMAGE
                        || (event.kind() == EventKind.DEALS_DAMAGE && other instanceof Player))) {
            object.mark((event.kind() == EventKind.DAMAGE ? "damaged by " : "dealt damage to ") + other.id());
        }
        if (board.history().read() && !object.gone()) {
            board.stale().altered(object);
        }
    }
}
