package dev.judgecall.magic.board;

import dev.judgecall.kernel.Numbers;
import dev.judgecall.magic.ability.EventKind;
import dev.judgecall.magic.object.Characteristics;
import dev.judgecall.magic.object.Entity;
import dev.judgecall.magic.object.GameObject;
import dev.judgecall.magic.object.Player;
import dev.judgecall.magic.object.StackObject;
import dev.judgecall.magic.position.Color;
import dev.judgecall.magic.position.Zone;
import dev.judgecall.magic.type.TypeLine;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has happened in this turn and the last, and the little that text asks of the whole game. Like events are counted together, so a long turn holds little. */
public final class History {
    private static final int MOST_KINDS = 1_000;

    private Map<Past, Count> thisTurn = new LinkedHashMap<>();
    private Map<Past, Count> lastTurn = Map.of();
    private final Map<Past, Count> game = new LinkedHashMap<>(0);
    private boolean overflowed;
    private boolean anyDamageMarked;
    private boolean read;
    private int turnsUnstated;
    private boolean gameUnstated;

    /** A party to an event, as it was then. A player has no {@code values}. */
    public record Party(Player player, @Nullable Values values) {
        public static Party of(Entity entity) {
            if (!(entity instanceof GameObject object)) {
                return new Party(entity.controller(), null);
            }
            Characteristics is = object.characteristics();
            return new Party(
                    object.controller(),
                    new Values(
                            is.face().name(),
                            is.type(),
                            is.face().cost(),
                            is.colors(),
                            is.power(),
                            is.toughness(),
                            object.owner(),
                            object.token(),
                            object.commander(),
                            object instanceof StackObject ? object.castFrom() : null));
        }
    }

    /** What is remembered of an object. */
    public record Values(
            String name,
            TypeLine type,
            String cost,
            Set<Color> colors,
            long power,
            long toughness,
            Player owner,
            boolean token,
            boolean commander,
            @Nullable Zone castFrom) {}

    /** One kind of event. */
    public record Past(
            EventKind kind,
            Party subject,
            @Nullable Party other,
            @Nullable Zone from,
            @Nullable Zone to,
            boolean combat,
            @Nullable String counter) {}

    /** How often it happened, and how much that came to. */
    public record Count(long times, long amount) {
        Count plus(Count more) {
            return new Count(Numbers.add(times, more.times), Numbers.add(amount, more.amount));
        }
    }

    public void add(Past event, Count count, boolean last) {
        if (last) {
            lastTurn = new LinkedHashMap<>(lastTurn);
            lastTurn.merge(event, count, Count::plus);
        } else if (thisTurn.size() < MOST_KINDS || thisTurn.containsKey(event)) {
            thisTurn.merge(event, count, Count::plus);
        } else {
            overflowed = true;
        }
    }

    public Map<Past, Count> of(boolean last) {
        return last ? lastTurn : thisTurn;
    }

    /** Returns the casts, in any turn, of the spells that ask about their namesakes. */
    public Map<Past, Count> ofGame() {
        return game;
    }

    public void addToGame(Past event, Count count) {
        game.merge(event, count, Count::plus);
    }

    /** Returns whether the position told nothing of the past. */
    public boolean gameUnstated() {
        return gameUnstated;
    }

    /** Returns how many spells those players cast. */
    public long spellsCast(Collection<Player> players, boolean last) {
        return times(EventKind.CAST, players, last);
    }

    /** Returns how often that happened to those players, or to what they controlled. */
    public long times(EventKind kind, Collection<Player> players, boolean last) {
        return of(last).entrySet().stream()
                .filter(past -> past.getKey().kind == kind && players.contains(past.getKey().subject.player))
                .mapToLong(past -> past.getValue().times)
                .sum();
    }

    /** Of the last turn, only what text asks about is kept. */
    public void nextTurn() {
        lastTurn = thisTurn;
        lastTurn.keySet().removeIf(past -> past.kind != EventKind.CAST && past.kind != EventKind.LOSE_LIFE);
        thisTurn = new LinkedHashMap<>();
        overflowed = false;
        anyDamageMarked = false;
        turnsUnstated--;
    }

    /** Says that an object may be marked with what damaged it. */
    public void damageMarked() {
        anyDamageMarked = true;
    }

    public boolean anyDamageMarked() {
        return anyDamageMarked;
    }

    public boolean overflowed() {
        return overflowed;
    }

    /** Says that the position states nothing of this turn so far, or of the last. */
    public void unstated() {
        turnsUnstated = 2;
        gameUnstated = true;
    }

    /** Notes that the past is asked about, and returns whether it is only assumed to be known. */
    public boolean ask(boolean last) {
        read = true;
        return turnsUnstated > (last ? 0 : 1);
    }

    /** Returns whether anything has asked, so that what happens may bear on an effect. */
    public boolean read() {
        return read;
    }
}
